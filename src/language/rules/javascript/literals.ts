import { close, endOf, Open, take, type Scan } from './scan.js';

const escapeSequence = /\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]{1,6}\}|[\ud800-\udbff]?[^]?)/iy;
const regexLiteral = /\/(?:[^\\/[]|\\[^]?|\[(?:[^\\\]]|\\[^]?)*\]?)*\/?[a-z]*/y;

/** Reads on in a block comment whose token starts at `from`. */
export function scanBlockComment(scan: Scan, from: number, isDoc: boolean): void {
  const end = scan.text.indexOf('*/', scan.position);
  take(scan, from, end < 0 ? scan.text.length : end + 2, isDoc ? 'docComment' : 'comment');
  if (end >= 0) close(scan);
}

/** Reads a comment if the slash at `from` opens one. */
export function scanComment(scan: Scan, from: number): boolean {
  const { text } = scan;
  const next = text[from + 1];
  if (next === '/') take(scan, from, text.length, 'comment');
  else if (next === '*') {
    const isDoc = text[from + 2] === '*' && text[from + 3] !== '/';
    const isChild = text[from - 1] === '{' && scan.stack.endsWith(Open.children + Open.brace);
    scan.stack += isDoc ? Open.docComment : isChild ? Open.childComment : Open.comment;
    scan.position = from + 2;
    scanBlockComment(scan, from, isDoc);
  } else return false;
  return true;
}

/** Reads on in a string or template whose token starts at `from`. Its quote is put on the stack only if it stays open. */
export function scanString(scan: Scan, from: number, quote: string): void {
  const { text } = scan;
  const quoteCode = quote.charCodeAt(0);
  const isTemplate = quote === Open.template;
  let staysOpen = isTemplate;
  let position = scan.position;
  scan.afterValue = true;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (code === quoteCode) return take(scan, from, position + 1, 'string');
    if (code === 92 /* \ */) {
      if (position === text.length - 1) staysOpen = true;
      take(scan, from, position, 'string');
      take(scan, position, endOf(escapeSequence, text, position), 'escape');
      from = position = scan.position;
    } else if (code === 36 /* $ */ && isTemplate && text[position + 1] === '{') {
      take(scan, from, position, 'string');
      take(scan, position, position + 2, 'escape');
      scan.stack += Open.template + Open.substitution;
      scan.afterValue = false;
      return;
    } else position++;
  }
  take(scan, from, position, 'string');
  if (staysOpen) scan.stack += quote;
}

/** Reads a regular expression. One that is not closed takes the rest of its line. */
export function scanRegex(scan: Scan, from: number): void {
  take(scan, from, endOf(regexLiteral, scan.text, from), 'regex');
  scan.afterValue = true;
}
