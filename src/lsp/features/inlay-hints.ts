import type { InlayHint, InlayHintLabelPart } from 'vscode-languageserver-protocol';
import { defineRangeKind, type Extension, type TextRange } from '../../core.js';
import { recordsOf, textOf } from '../connection/untrusted.js';
import { rangeOf } from '../documents/positions.js';
import { keepFresh } from './keep-fresh.js';
import { replaceRanges } from './replace-ranges.js';
import type { Session } from './session.js';

const MAX_HINTS = 5000;
const MAX_LABEL_LENGTH = 60;

interface HintData {
  readonly owner: string;
  readonly text: string;
  /** A type follows its name, and the name of a parameter comes before its value. */
  readonly kind: 'type' | 'parameter';
}

export const inlayHintKind = /* @__PURE__ */ defineRangeKind<HintData>({
  accept: ({ owner, text, kind }) => ({ owner, text, kind }),
});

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
          const data: HintData = { owner, text, kind: hint.kind === 2 ? 'parameter' : 'type' };
          return place && text ? { ...place, ...data } : [];
        });
    });
    replaceRanges(store, inlayHintKind, { wanted, isOwn, isSame: (a, b) => a.text === b.text && a.kind === b.kind });
  }

  return {
    start: () =>
      keepFresh(session, {
        capability: 'inlayHintProvider',
        refresh: 'workspace/inlayHint/refresh',
        delay: 400,
        followsView: true,
        dependsOnOthers: () => true,
        update,
        clear: () => store.ranges(inlayHintKind).clear(isOwn),
      }),
  };
}
