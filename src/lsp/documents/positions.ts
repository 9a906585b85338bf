import type { Position, Range } from 'vscode-languageserver-protocol';
import { areInseparable, type Rope, type TextRange } from '../../core.js';
import { isIndex, recordOf } from '../connection/untrusted.js';

/** Whether an offset lies within a CRLF or a surrogate pair. */
export function isInsidePair(doc: Rope, offset: number): boolean {
  return areInseparable(doc.charCodeAt(offset - 1), doc.charCodeAt(offset));
}

function positionOf(doc: Rope, offset: number): Position {
  const { line, column } = doc.positionAt(offset);
  return { line, character: column };
}

/** The parameters of a request about one offset, as `Session.ask` takes them. */
export const paramsAt = (offset: number, more?: object) => (doc: Rope) => ({
  position: positionOf(doc, offset),
  ...more,
});

export function rangeOf(doc: Rope, { from, to }: TextRange): Range {
  return { start: positionOf(doc, from), end: positionOf(doc, to) };
}

/** A position past the end of its line, or of the text, means that end, as the protocol says. */
export function readOffset(doc: Rope, position: unknown): number | undefined {
  const { line, character } = recordOf<Position>(position);
  if (!isIndex(line) || !isIndex(character)) return undefined;
  return line < doc.lineCount ? doc.offsetAt({ line, column: character }) : doc.length;
}

export function readRange(doc: Rope, range: unknown): TextRange | undefined {
  const { start, end } = recordOf<Range>(range);
  const [from, to] = [readOffset(doc, start), readOffset(doc, end)];
  return from === undefined || to === undefined || from > to ? undefined : { from, to };
}
