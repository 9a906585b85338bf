import type { SemanticTokensLegend } from 'vscode-languageserver-protocol';
import {
  defineRangeKind,
  tokenKindFallbacks,
  type Extension,
  type Rope,
  type TextRange,
  type TokenKind,
} from '../../core.js';
import { isIndex, listOf, recordOf, textOf } from '../connection/untrusted.js';
import { rangeOf } from '../documents/positions.js';
import { moveRange } from '../documents/synced-document.js';
import { keepFresh } from './keep-fresh.js';
import { replaceRanges } from './replace-ranges.js';
import type { Answer, Session } from './session.js';

/** The kind of token whose colour each of the protocol's types takes. The grammar colours all others well enough. */
const KINDS: Partial<Record<TokenKind, string>> = {
  type: 'namespace type class enum interface struct typeParameter',
  function: 'function method member',
  property: 'property event',
  variable: 'parameter',
  constant: 'enumMember',
  directive: 'macro decorator',
  plain: 'variable',
  keyword: 'keyword modifier',
  comment: 'comment',
};

const MAX_TOKENS = 20_000;

type Look = Omit<ReturnType<NonNullable<Extension['decorations']>>[number], 'from' | 'to'>;

const tokenKind = /* @__PURE__ */ defineRangeKind<{ owner: string; look: Look }>({
  accept: ({ owner, look }) => ({ owner, look }),
});

function colorOf(kind: TokenKind): string {
  return kind === 'plain' ? 'var(--rw-foreground)' : `var(--rw-token-${kind}, ${colorOf(tokenKindFallbacks[kind])})`;
}

function lookOf(type: string, modifiers: readonly string[]): Look {
  const [kind] = Object.entries(KINDS).find(([, types]) => types.split(' ').includes(type)) ?? [];
  const classes = [kind && 'rw-semantic', modifiers.includes('deprecated') && 'rw-deprecated'];
  return {
    className: classes.filter(Boolean).join(' ') || undefined,
    style: kind ? { '--rw-semantic': colorOf(kind as TokenKind) } : undefined,
    attributes: { 'data-semantic': [type, ...modifiers].join(' ') },
  };
}

/** Calls `found` for each token of an answer that starts within `part`. Numbers that make no sense end the reading. */
function decode(
  doc: Rope,
  result: unknown,
  part: TextRange,
  found: (range: TextRange, look: [number, number]) => void,
) {
  const data = listOf(recordOf(result).data) as readonly number[];
  const [first, last] = [doc.lineAt(part.from), doc.lineAt(part.to)];
  for (let at = 0, line = 0, column = 0, start = 0, end = 0; at + 4 < data.length; at += 5) {
    const down = data[at]!;
    if (!isIndex(down) || !isIndex(data[at + 1]) || !isIndex(data[at + 2]) || (line += down) > last) return;
    column = (down > 0 ? 0 : column) + data[at + 1]!;
    if (line < first) continue;
    if (down > 0 || at === 0) [start, end] = [doc.lineStart(line), doc.lineEnd(line)];
    const [from, to] = [start + column, Math.min(end, start + column + data[at + 2]!)];
    if (from < to) found({ from, to }, [data[at + 3]!, data[at + 4]!]);
  }
}

/** Colours names by what they are, in and near the lines in view. */
export function semanticTokens(session: Session): Extension {
  const { store, document, owner } = session;
  const looks = new Map<string, Look>();
  /** The last answer of a server that colours only whole documents, which serves again after scrolling. */
  let whole: Answer | undefined;

  function lookFor(type: number, bits: number): Look | undefined {
    const key = `${type} ${bits}`;
    if (!looks.has(key) && isIndex(type) && isIndex(bits)) {
      const legend = recordOf<SemanticTokensLegend>(session.provider('semanticTokensProvider')?.legend);
      const modifiers = listOf(legend.tokenModifiers).filter((_, bit) => bit < 31 && bits & (1 << bit));
      looks.set(key, lookOf(textOf(listOf(legend.tokenTypes)[type]), modifiers.map(textOf)));
    }
    return looks.get(key);
  }

  async function update(signal: AbortSignal, parts: readonly TextRange[], hasOnlyScrolled: boolean) {
    const method = 'textDocument/semanticTokens';
    const byRange = session.provider('semanticTokensProvider')!.range;
    if (!byRange && !(whole && hasOnlyScrolled)) {
      whole = undefined;
      whole = await session.ask(`${method}/full`, () => ({}), signal);
    }
    const askAbout = (part: TextRange) =>
      session.ask(`${method}/range`, (doc) => ({ range: rangeOf(doc, part) }), signal);
    const answers = await Promise.all(parts.map((part) => (byRange ? askAbout(part) : whole!)));
    if (signal.aborted) return;
    const wanted: (TextRange & { owner: string; look: Look })[] = [];
    for (const [index, { result, revision }] of answers.entries()) {
      const since = document.since(revision);
      if (!since) return;
      decode(revision.doc, result, parts[index]!, (range, [type, bits]) => {
        const [place, look] = [moveRange(range, since), lookFor(type, bits)];
        if (place && look && wanted.length < MAX_TOKENS) wanted.push({ ...place, owner, look });
      });
    }
    replaceRanges(store, tokenKind, {
      wanted,
      isOwn: (token) => token.owner === owner,
      isSame: (token, { look }) => token.look === look,
    });
  }

  return {
    // This runs for every name in view at every key.
    decorations(state, start, end) {
      const found = [];
      for (const { from, to, value } of tokenKind.tree(state).between(start, end)) {
        const { className, style, attributes } = value.look;
        if (value.owner === owner) found.push({ from, to, className, style, attributes, resizes: false });
      }
      return found;
    },
    start: () =>
      keepFresh(session, {
        capability: 'semanticTokensProvider',
        refresh: 'workspace/semanticTokens/refresh',
        delay: 300,
        followsView: true,
        dependsOnOthers: () => true,
        update,
        clear() {
          whole = undefined;
          looks.clear();
          store.ranges(tokenKind).clear((token) => token.owner === owner);
        },
      }),
  };
}
