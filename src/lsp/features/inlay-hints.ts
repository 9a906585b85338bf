import type { InlayHint, InlayHintLabelPart } from 'vscode-languageserver-protocol';
import { defineRangeKind, type Bias, type EditorState, type Extension, type TextRange } from '../../core.js';
import { recordsOf, textOf } from '../connection/untrusted.js';
import { rangeOf } from '../documents/positions.js';
import { moveRange } from '../documents/synced-document.js';
import { keepFresh } from './keep-fresh.js';
import { replaceRanges } from './replace-ranges.js';
import type { Session } from './session.js';

const MAX_HINTS = 5000;
const MAX_LABEL_LENGTH = 60;

interface HintData {
  readonly owner: string;
  readonly text: string;
}

/** A hint stays with the text on one side of it. `side` is where it stands from a caret at its offset. */
function defineHints(name: string, side: Bias) {
  const kind = defineRangeKind<HintData>({
    accept: ({ owner, text }) => ({ owner, text }),
    relocate(range, change) {
      const from = change.mapOffset(range.from, side);
      return moveRange(range, change) && { from, to: from };
    },
  });
  return {
    kind,
    look: {
      side,
      className: 'rw-inlay-hint',
      resizes: false,
      attributes: { 'data-part': 'inlay-hint', 'data-kind': name },
    },
  };
}

const types = /* @__PURE__ */ defineHints('type', 'after');
const parameters = /* @__PURE__ */ defineHints('parameter', 'before');
const PARAMETER = 2;

function labelOf({ label, paddingLeft, paddingRight }: Record<string, unknown>): string {
  const parts = recordsOf<InlayHintLabelPart>(label).map(({ value }) => textOf(value));
  const whole = (textOf(label) || parts.join('')).replace(/\s+/g, ' ');
  const text =
    whole.length > MAX_LABEL_LENGTH ? `${[...whole.slice(0, MAX_LABEL_LENGTH)].slice(0, -1).join('')}…` : whole;
  return text && `${paddingLeft ? ' ' : ''}${text}${paddingRight ? ' ' : ''}`;
}

/** Shows types and the names of parameters within the lines in and near the view. */
export function inlayHints(session: Session): Extension {
  const { store, owner } = session;
  const isOwn = (hint: HintData) => hint.owner === owner;
  let stopShowing: (() => void) | undefined;

  async function update(signal: AbortSignal, parts: readonly TextRange[]) {
    const answers = await Promise.all(
      parts.map((part) => session.ask('textDocument/inlayHint', (doc) => ({ range: rangeOf(doc, part) }), signal)),
    );
    const wanted = answers.flatMap(({ result, revision }) => {
      const locate = session.locator(revision);
      return recordsOf<InlayHint>(result)
        .slice(0, MAX_HINTS)
        .flatMap((hint) => {
          const [place, text] = [locate({ start: hint.position, end: hint.position }), labelOf(hint)];
          return place && text ? { ...place, owner, text, group: hint.kind === PARAMETER ? parameters : types } : [];
        });
    });
    store.batch(() => {
      // Rows cost less to lay out while there is no source of inline content at all.
      if (wanted[0]) stopShowing ??= store.use({ inlines });
      for (const group of [types, parameters]) {
        const own = wanted.filter((hint) => hint.group === group);
        replaceRanges(store, group.kind, { wanted: own, isOwn, isSame: (a, b) => a.text === b.text });
      }
    });
  }

  // This runs for every row at every key.
  function inlines(state: EditorState, from: number, to: number) {
    const found = [];
    for (const { kind, look } of [types, parameters]) {
      for (const { from: at, value } of kind.tree(state).between(from, to)) {
        if (isOwn(value)) found.push({ from: at, to: at, text: value.text, ...look });
      }
    }
    return found;
  }

  function clear() {
    if (!stopShowing) return;
    stopShowing = void stopShowing();
    for (const { kind } of [types, parameters]) store.ranges(kind).clear(isOwn);
  }

  return {
    start: () =>
      keepFresh(session, {
        capability: 'inlayHintProvider',
        refresh: 'workspace/inlayHint/refresh',
        delay: 300,
        followsView: true,
        dependsOnOthers: () => true,
        update,
        clear,
      }),
  };
}
