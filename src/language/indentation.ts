import { cellsIn } from '../text/cells.js';
import type { Rope } from '../text/rope.js';
import { bracketAt, findPartner, isLiteral, pairOf } from './brackets.js';
import type { Highlighting } from './spec.js';

export interface IndentStyle {
  readonly tabSize: number;
  readonly insertSpaces: boolean;
}

/** No more of a line is read for its indentation, and a longer line is not shown to a language's rules. */
const MAX_READ_LENGTH = 1000;
const MAX_BLANK_LINES = 100;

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

/** The indentation of a line that is broken at an offset, and whether the part before it opens a block. */
export function indentAt(highlighter: Highlighting, offset: number): { indent: string; opens: boolean } {
  const { doc, language } = highlighter;
  const line = doc.lineAt(offset);
  const from = doc.lineStart(line);
  const indent = indentOfLine(doc, line).slice(0, offset - from);
  const start = Math.max(from, offset - MAX_READ_LENGTH);
  const comment = highlighter.tokens(line).find((token) => token.to >= offset - from && /omment/.test(token.kind));
  const code = doc.slice(start, Math.max(start, Math.min(offset, from + (comment?.from ?? Infinity)))).trimEnd();
  const last = start + code.length - 1;
  const opens =
    code !== '' &&
    (language.brackets.some(([open]) => open === bracketAt(highlighter, last)) ||
      (start === from && !isLiteral(highlighter.kindAt(last)) && matches(language.indentation.increase, code)));
  return { indent, opens };
}

/** Whether a line of this text goes one level back. */
export function closesBlock({ language }: Highlighting, text: string): boolean {
  const first = text.trimStart()[0];
  return language.brackets.some(([, close]) => close === first) || matches(language.indentation.decrease, text);
}

/** The new text for the start of a line, up to `offset`, where typing `typed` there changes its indentation. */
export function reindented(highlighter: Highlighting, offset: number, typed: string, style: IndentStyle) {
  const { doc, language } = highlighter;
  const line = doc.lineAt(offset);
  const from = doc.lineStart(line);
  if (line === 0 || offset - from > MAX_READ_LENGTH) return undefined;
  const before = doc.slice(from, offset);
  const indent = leadingSpace(before);
  const closes = closesBlock(highlighter, before + typed);
  if (closes === closesBlock(highlighter, before) || isLiteral(highlighter.kindAt(offset - 1))) return undefined;
  if (before === indent && pairOf(language, typed)) {
    const partner = findPartner(highlighter, typed, offset) ?? -1;
    return {
      from,
      old: indent,
      indent: partner < 0 ? shallower(indent, style) : indentOfLine(doc, doc.lineAt(partner)),
    };
  }
  let above = line - 1;
  while (above > Math.max(0, line - MAX_BLANK_LINES) && isBlank(doc, above)) above--;
  const context = indentAt(highlighter, doc.lineEnd(above));
  const inner = context.opens ? deeper(context.indent, style) : context.indent;
  const outer = shallower(inner, style);
  // A line that the user has indented by hand stays. One that only began like a closer (`end`, `endpoint`) goes back.
  return indent === (closes ? inner : outer) ? { from, old: indent, indent: closes ? outer : inner } : undefined;
}

function isBlank(doc: Rope, line: number): boolean {
  return indentOfLine(doc, line).length === doc.lineEnd(line) - doc.lineStart(line);
}

function matches(rule: RegExp | undefined, text: string): boolean {
  // Unlike `test`, `search` keeps no position in a rule that has the `g` flag.
  return !!rule && text.search(rule) >= 0;
}
