import { scanComment, scanRegex, scanString } from './literals.js';
import { scanElementStart } from './markup.js';
import { close, endOf, isDigit, isNameStart, Open, take, type Scan } from './scan.js';
import { hashStep, type Word } from './words.js';

export interface Dialect {
  readonly words: ReadonlyMap<number, Word>;
  readonly jsx: boolean;
}

const numberLiteral = /0[box]\w*|[\d_]*(?:\.[\d_]*)?(?:e[+-]?[\d_]+)?n?/iy;
const decorator = /@[\w$.]*/y;
const afterContextualKeyword = /\s+(?!(?:in|of|as|instanceof)\b)[\w$'"`{[(*#\xa1-\uffff]|\s*\*\s?\w+\(/y;
const afterShortKeyword = /\s?[(<]|['"{[]/y;

function isKeywordHere(word: Word, text: string, from: number, to: number): boolean {
  if (word.text.length !== to - from || !text.startsWith(word.text, from)) return false;
  if (text[from - 1] === '.' && text[from - 2] !== '.') return false;
  if (text[to] === ':' || (text[to] === '?' && text[to + 1] === ':'))
    return word.kind === 'constant' || word.text === 'default' || word.text === 'this';
  if (word.role !== 'contextual' || endOf(afterContextualKeyword, text, to) > to) return true;
  return word.text === 'async' ? endOf(afterShortKeyword, text, to) > to : word.text === 'from' && text[to] === '"';
}

/** Reads a name. Returns its word if it is one of the language's own. */
function scanName(scan: Scan, from: number, words: Dialect['words']): Word | undefined {
  const { text } = scan;
  const first = text.charCodeAt(from);
  let hash = first;
  let hasLowerCase = false;
  let to = from + 1;
  for (; to < text.length; to++) {
    const code = text.charCodeAt(to);
    if (code >= 97 && code <= 122) hasLowerCase = true;
    else if (!isNameStart(code) && !isDigit(code)) break;
    hash = hashStep(hash, code);
  }
  const word = words.get(hash);
  if (word && isKeywordHere(word, text, from, to)) {
    take(scan, from, to, word.kind);
    scan.afterValue = word.role !== 'prefix';
    return word;
  }
  scan.afterValue = true;
  if (first >= 65 && first <= 90) take(scan, from, to, hasLowerCase || to === from + 1 ? 'type' : 'constant');
  else if (text[to] === '(') take(scan, from, to, 'function');
  else scan.position = to;
  return undefined;
}

function isOperator(character: string | undefined): boolean {
  switch (character) {
    case '=':
    case '+':
    case '-':
    case '*':
    case '%':
    case '&':
    case '|':
    case '^':
    case '~':
    case '!':
    case '?':
    case '>':
      return true;
    default:
      return false;
  }
}

function scanOperator(scan: Scan, from: number): void {
  const { text } = scan;
  const first = text[from];
  let to = from + (first === '<' && text[from + 1] === '<' ? 2 : 1);
  while (isOperator(text[to])) to++;
  // `a++` and TypeScript's `a!` are still values.
  const isPostfix =
    first === '!' ? to === from + 1 : to === from + 2 && (first === '+' || first === '-') && text[from + 1] === first;
  scan.afterValue &&= isPostfix && from > 0 && text[from - 1] !== ' ';
  take(scan, from, to, 'operator');
}

/** Reads code up to the end of the line, or until something opens or closes. */
export function scanCode(scan: Scan, dialect: Dialect): void {
  const { text, stack } = scan;
  // A slash after the parenthesis of `if (a)` opens a regular expression; after any other it divides.
  let depth = 0;
  let conditionDepth = -1;
  while (scan.position < text.length && scan.stack === stack) {
    const from = scan.position;
    const code = text.charCodeAt(from);
    if (code === 32 || code === 9) scan.position++;
    else if (isNameStart(code)) {
      if (scanName(scan, from, dialect.words)?.role === 'condition') conditionDepth = depth;
    } else if (isDigit(code) || (code === 46 /* . */ && isDigit(text.charCodeAt(from + 1)) && text[from - 1] !== '.')) {
      take(scan, from, endOf(numberLiteral, text, from), 'number');
      scan.afterValue = true;
    } else {
      const character = text[from]!;
      scan.position++;
      if (character === '(') depth++;
      if (character !== ')') scanSymbol(scan, from, character, dialect);
      else {
        scan.afterValue = --depth !== conditionDepth || depth < 0;
        if (!scan.afterValue) conditionDepth = -1;
      }
    }
  }
}

function scanSymbol(scan: Scan, from: number, character: string, dialect: Dialect): void {
  switch (character) {
    case '"':
    case "'":
    case '`':
      return scanString(scan, from, character);
    case '/':
      if (scanComment(scan, from)) return;
      // `/>` at the start of a line ends a tag that began above where reading did.
      return scan.afterValue || (scan.text.endsWith('/>') && from === scan.text.length - 2)
        ? scanOperator(scan, from)
        : scanRegex(scan, from);
    case '<':
      if (!dialect.jsx || scan.afterValue || !scanElementStart(scan, from)) scanOperator(scan, from);
      return;
    case '@':
      return take(scan, from, endOf(decorator, scan.text, from), 'directive');
    case '#':
      if (from === 0 && scan.text[1] === '!') take(scan, 0, scan.text.length, 'comment');
      return;
    case '{':
      if (scan.stack) scan.stack += Open.brace;
      break;
    case '}':
      if (scan.stack.endsWith(Open.substitution)) take(scan, from, from + 1, 'escape');
      if (scan.stack) close(scan);
      break;
    default:
      if (isOperator(character)) return scanOperator(scan, from);
  }
  scan.afterValue = character === ']';
}
