import { cellsIn } from '../text/cells.js';
import type { Rope } from '../text/rope.js';

export interface IndentStyle {
  readonly tabSize: number;
  readonly insertSpaces: boolean;
}

/** No more of a line is read for its indentation, and a language's rules see no more of a statement. */
export const MAX_READ_LENGTH = 1000;

export function leadingSpace(text: string): string {
  return /^[ \t]*/.exec(text)![0];
}

export function indentOfLine(doc: Rope, line: number): string {
  const from = doc.lineStart(line);
  return leadingSpace(doc.slice(from, Math.min(doc.lineEnd(line), from + MAX_READ_LENGTH)));
}

/** What takes text at a cell to the next tab stop. */
export function tabAt(cell: number, { tabSize, insertSpaces }: IndentStyle): string {
  return insertSpaces ? ' '.repeat(tabSize - (cell % tabSize)) : '\t';
}

/** An indentation one level deeper. One that is made of tabs goes on in tabs, whatever the style. */
export function deeper(indent: string, style: IndentStyle): string {
  return indent + (indent.endsWith('\t') ? '\t' : tabAt(0, style));
}

/** An indentation cut back to the previous tab stop. */
export function shallower(indent: string, { tabSize }: IndentStyle): string {
  const stop = Math.ceil(cellsIn(indent, tabSize) / tabSize - 1) * tabSize;
  let length = 0;
  for (let cell = 0; length < indent.length && (cell = cellsIn(indent[length]!, tabSize, cell)) <= stop;) length++;
  return indent.slice(0, length);
}
