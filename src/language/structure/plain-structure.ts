import { findPartner, pairOf } from '../brackets.js';
import { deeper, indentOfLine, leadingSpace, MAX_READ_LENGTH, shallower } from '../indentation.js';
import type { Highlighting } from '../spec.js';
import type { LineSyntax, Structure } from './structure.js';

/** The structure of text without a language: its indentation, and brackets at the ends of lines. */
export function plainStructure(highlighter: Highlighting): Structure {
  const { doc, language } = highlighter;
  const textBefore = (offset: number) =>
    doc.slice(Math.max(doc.lineStart(doc.lineAt(offset)), offset - MAX_READ_LENGTH), offset);
  const textAfter = (offset: number) =>
    doc.slice(offset, Math.min(doc.lineEnd(doc.lineAt(offset)), offset + MAX_READ_LENGTH));
  function line(at: number): LineSyntax {
    const text = textAfter(doc.lineStart(at));
    return { text, first: text.search(/\S/), tokens: [], closers: [], openers: [] };
  }
  return {
    line,
    fromTop: () => line,
    newLine(from, to, style) {
      const indent = indentOfLine(doc, doc.lineAt(from));
      const last = textBefore(from).trimEnd().at(-1);
      const pair = language.brackets.find(([open]) => open === last);
      if (!pair) return { indent };
      return { indent: deeper(indent, style), closing: textAfter(to).trim()[0] === pair[1] ? indent : undefined };
    },
    indentOnTyping(offset, typed, style) {
      if (pairOf(language, typed)?.[1] !== typed) return undefined;
      const before = textBefore(offset);
      if (before !== leadingSpace(before)) return undefined;
      const partner = findPartner(highlighter, typed, offset) ?? -1;
      return partner < 0 ? shallower(before, style) : indentOfLine(doc, doc.lineAt(partner));
    },
  };
}
