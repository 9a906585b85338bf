import { isLiteral } from '../language/brackets.js';
import { blocksAround } from '../state/folding/blocks.js';
import { SelectionRange } from '../state/selection/selection.js';
import type { EditorState } from '../state/store/state.js';
import type { Command } from '../state/store/store-types.js';
import type { TextRange } from '../text/positions.js';
import { wordAt } from '../text/words.js';
import { rowAround } from './line-blocks.js';
import { blockRange, selectEach } from './selection-commands.js';

/** How much white space is passed at either end of a range, and how many lines of a comment or string are followed. */
const REACH = 1000;

function trimmed({ doc }: EditorState, from: number, to: number): TextRange {
  const start = from + /^\s*/.exec(doc.slice(from, Math.min(to, from + REACH)))![0].length;
  const tail = doc.slice(Math.max(start, to - REACH), to);
  return { from: start, to: to - tail.length + tail.trimEnd().length };
}

/** The string or comment at an offset, over its escapes and its further lines. */
function literalAt({ doc, highlighter }: EditorState, offset: number): TextRange | undefined {
  function edge(step: 1 | -1): number | undefined {
    let found: number | undefined;
    for (let line = doc.lineAt(offset), left = REACH; left-- > 0; line += step) {
      const start = doc.lineStart(line);
      const tokens = highlighter
        .tokens(line)
        .filter(({ from, to }) => (step > 0 ? start + to > offset : start + from <= offset));
      for (const { from, to, kind } of step > 0 ? tokens : tokens.reverse()) {
        if (!isLiteral(kind)) return found;
        found = start + (step > 0 ? to : from);
      }
      const lower = step > 0 ? line + 1 : line;
      if (lower >= doc.lineCount || !highlighter.structure.line(lower).within) break;
    }
    return found;
  }
  const [from, to] = [edge(-1), edge(1)];
  return from === undefined || to === undefined ? undefined : { from, to };
}

/** The smallest word, string, bracket, line or block that holds more than a range. */
function expanded(range: SelectionRange, state: EditorState): SelectionRange {
  const { doc, language } = state;
  const word = wordAt(doc, range.from, language.wordCharacters);
  const literal = literalAt(state, range.from);
  const pairs = [blockRange(range, state), blockRange(range, state, false)];
  const row = rowAround(state, range.from);
  const lines = (top: number, bottom: number) => trimmed(state, doc.lineStart(top), doc.lineEnd(bottom));
  const line = doc.lineAt(range.from);
  const { openers, closers } = state.highlighter.structure.line(line);
  // The blocks around the next line take in the one that this line opens.
  const blocks = [line, line + 1].flatMap((at) => (at < doc.lineCount ? blocksAround(state, at) : []));
  const isQuoted = literal && language.quotes.includes(doc.slice(literal.from, literal.from + 1));
  const candidates = [
    word.kind === 'word' && word,
    isQuoted && { from: literal.from + 1, to: literal.to - 1 },
    literal,
    ...pairs.flatMap((pair) => (pair === range ? [] : [trimmed(state, pair.from + 1, pair.to - 1), pair])),
    // A line that opens or closes something on another line is no unit.
    !openers[0] && !closers[0] && trimmed(state, row.from, row.to),
    ...blocks.flatMap(({ line: header, lastLine }) => (lastLine === undefined ? [] : lines(header, lastLine))),
  ];
  let best: TextRange = { from: 0, to: doc.length };
  for (const candidate of candidates) {
    if (!candidate || candidate.from > range.from || candidate.to < range.to) continue;
    // One that reaches out of a string or a comment must hold all of it.
    if (literal && (candidate.from - literal.from) * (candidate.to - literal.to) > 0) continue;
    const length = candidate.to - candidate.from;
    if (length > range.to - range.from && length < best.to - best.from) best = candidate;
  }
  return new SelectionRange(best.from, best.to);
}

export const expandSelection: Command = (store) => selectEach(store, expanded);
