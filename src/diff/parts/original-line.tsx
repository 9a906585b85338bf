import { useEffect, useReducer, type ReactNode } from 'react';
import { ifLoaded, useEditorStore, useMessages, type LanguageSpec, type Rope } from '../../index.js';
import type { Hunk } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import { decorateLine } from './change-decorations.js';
import { diffMessages } from './messages.js';

type Highlighting = ReturnType<LanguageSpec['highlight']>;

/** These lines are drawn whole, so a longer one is cut. */
export const MAX_SHOWN_LENGTH = 10_000;
const SLICE_MILLISECONDS = 6;

/** The colours of a text that no editor shows, with the background work that an editor would do for them. */
class Colouring {
  readonly listeners = new Set<() => void>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly highlighting: Highlighting) {}

  resume(): void {
    if (!this.highlighting.pending || this.#timer) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.listeners.size === 0) return;
      if (this.highlighting.work(SLICE_MILLISECONDS)) for (const listener of this.listeners) listener();
      this.resume();
    });
  }
}

const colourings = /* @__PURE__ */ new WeakMap<Rope, Colouring>();

function useHighlighting(doc: Rope): Highlighting {
  const store = useEditorStore();
  const language = useEditorStore((state) => state.language);
  if (colourings.get(doc)?.highlighting.language !== language) {
    colourings.set(doc, new Colouring(language.highlight(doc, language, (error) => store.reportError(error))));
  }
  const colouring = colourings.get(doc)!;
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    colouring.listeners.add(renderAgain);
    colouring.resume();
    return () => void colouring.listeners.delete(renderAgain);
  });
  return colouring.highlighting;
}

interface OriginalLineProps {
  readonly comparison: Comparison;
  readonly hunk: Hunk;
  readonly line: number;
  /** The part of the line to draw, counted from its start. @default all of it */
  readonly from?: number;
  readonly to?: number;
}

/** The content of a removed line, with its colours and changed words, for an editor that shows the modified text. */
export function OriginalLine({
  comparison,
  hunk,
  line,
  from: first = 0,
  to: end = Infinity,
}: OriginalLineProps): ReactNode {
  const { a } = comparison;
  const highlighting = useHighlighting(a);
  const messages = useMessages('diff', diffMessages);
  const read = ifLoaded(() => {
    const [start, lineEnd] = [a.lineStart(line), a.lineEnd(line)];
    const text = a.slice(start, Math.min(lineEnd, start + MAX_SHOWN_LENGTH));
    return { start, text, isCut: lineEnd > start + text.length, tokens: highlighting.tokens(line) };
  });
  if (!read) return null;
  const { start, text, isCut, tokens } = read;

  function coloured(from: number, to: number): ReactNode[] {
    [from, to] = [Math.max(from, first), Math.min(to, end)];
    return tokens.flatMap((token) => {
      const piece =
        token.from < to && token.to > from && text.slice(Math.max(from, token.from), Math.min(to, token.to));
      if (!piece || token.kind === 'plain') return piece || [];
      return (
        <span key={Math.max(from, token.from)} className={`rw-token-${token.kind}`}>
          {piece}
        </span>
      );
    });
  }

  const content: ReactNode[] = [];
  let at = 0;
  for (const { from, to, attributes } of decorateLine(comparison, hunk, 'a', line, messages)) {
    if (from - start > end || to - start < first) continue;
    content.push(
      ...coloured(at, from - start),
      <span key={`mark ${from}`} {...attributes}>
        {coloured(from - start, to - start)}
      </span>,
    );
    at = to - start;
  }
  return [...content, ...coloured(at, text.length), isCut && end === Infinity && '…'];
}
