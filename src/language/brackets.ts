import { ifLoaded } from '../text/page.js';
import { firstIndexWhere } from '../text/positions.js';
import type { Highlighting, LanguageSpec } from './spec.js';
import type { TokenKind } from './tokenizer.js';

/** How far a partner is looked for, so that a caret beside a stray bracket stays cheap. */
const MAX_SCAN_LINES = 2000;
const MAX_SCAN_LENGTH = 200_000;

/** Whether brackets and quotes in a token of this kind are only text, as in a string or a comment. */
export function isLiteral(kind: TokenKind): boolean {
  return /omment|string|regex|escape/.test(kind);
}

/** The pair that a character opens or closes. */
export function pairOf({ brackets }: LanguageSpec, character: string) {
  return brackets.find((pair) => pair.includes(character));
}

/**
 * Finds the partner of `bracket`, taken to stand at `offset`, outside strings and comments. Gives its offset, -1 if
 * there is none, and `undefined` if the search met its bound or a page that is not in memory.
 */
export function findPartner(
  highlighter: Highlighting,
  bracket: string,
  offset: number,
  maxLines = MAX_SCAN_LINES,
): number | undefined {
  const { doc, language } = highlighter;
  const [open, close] = pairOf(language, bracket)!;
  const step = bracket === open ? 1 : -1;
  // Stop at the enclosing braces, so that the search for a newly typed bracket stays cheap and local.
  const [enter, leave] = open !== '{' && pairOf(language, '{') ? (step > 0 ? '{}' : '}{') : '';
  return ifLoaded(() => {
    let depth = 1;
    let blocks = 0;
    for (let line = doc.lineAt(offset); line >= 0 && line < doc.lineCount; line += step) {
      const [start, end] = [doc.lineStart(line), doc.lineEnd(line)];
      const from = Math.max(start, step > 0 ? offset + 1 : offset - MAX_SCAN_LENGTH);
      const to = Math.min(end, step > 0 ? offset + MAX_SCAN_LENGTH : offset);
      const text = from < to ? doc.slice(from, to) : '';
      for (let index = step > 0 ? 0 : text.length - 1, found; (found = text[index]); index += step) {
        if (found !== open && found !== close && found !== enter && found !== leave) continue;
        const tokens = highlighter.tokens(line);
        const column = from + index - start;
        if (isLiteral(tokens[firstIndexWhere(tokens.length, (at) => tokens[at]!.to > column)]!.kind)) continue;
        if (found === enter) blocks++;
        else if (found !== leave) depth += found === bracket ? 1 : -1;
        else if (--blocks < 0) return -1;
        if (depth === 0) return from + index;
      }
      if (--maxLines < 0 || (step > 0 ? to < end : from > start)) return undefined;
    }
    return -1;
  });
}

/** The bracket at an offset, unless it is in a string or a comment. */
export function bracketAt(highlighter: Highlighting, offset: number): string | undefined {
  const character = String.fromCharCode(highlighter.doc.charCodeAt(offset));
  return pairOf(highlighter.language, character) && !isLiteral(highlighter.kindAt(offset)) ? character : undefined;
}
