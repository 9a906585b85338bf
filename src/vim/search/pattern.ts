import type { Adapter } from '../adapter/adapter.js';
import type { Pattern } from '../adapter/memory.js';
import { Refusal } from '../adapter/refusal.js';

const WORD = '[\\p{L}\\p{N}\\p{M}_]';
/** A line break of any style. It never matches half of a CRLF. */
const BREAK = '(?:\\r?\\n|\\r(?!\\n))';

const orBreak = (set: string) => `(?:${set}|${BREAK})`;

/** The members of Vim's classes. A capital letter means all others, except a line break. */
const CLASSES: Readonly<Record<string, string>> = {
  s: ' \\t',
  d: '0-9',
  w: '0-9A-Za-z_',
  h: 'A-Za-z_',
  a: 'A-Za-z',
  l: 'a-z',
  u: 'A-Z',
  x: '0-9A-Fa-f',
  o: '0-7',
};

const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alpha: 'A-Za-z',
  alnum: '0-9A-Za-z',
  digit: '0-9',
  xdigit: '0-9A-Fa-f',
  lower: '\\p{Ll}',
  upper: '\\p{Lu}',
  space: ' \\t\\f\\v',
  blank: ' \\t',
  punct: '!-\\/:-@\\[-`\\{-~',
};

const ESCAPES: Readonly<Record<string, string>> = {
  n: BREAK,
  t: '\\t',
  r: '\\r',
  e: '\\x1b',
  k: WORD,
  i: WORD,
};

/** The symbols that are special without a backslash, at each of Vim's levels. A backslash reverses that. */
const SPECIAL: Readonly<Record<string, string>> = { v: '^$.*[()|+?={@<>%', m: '^$.*[', M: '^$', V: '' };

const CLASS_BODY = /^(\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*)\]/;

const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function invalid(): never {
  throw new SyntaxError('The pattern cannot be translated.');
}

function translateClass(body: string, withBreak: boolean): string {
  const members = body.replace(/^\^|\[:(\w+):\]|\\[^]|[[\]\\]/g, (part, name?: string) => {
    if (part === '^') return '';
    if (name) return NAMED_CLASSES[name] ?? invalid();
    return /^\\[-\]^\\ntr]/.test(part) ? part : part === '\\e' ? '\\x1b' : escape(part);
  });
  const set = body[0] === '^' ? `[^\\r\\n${members.replace(/^-/, '\\-')}]` : `[${members}]`;
  return withBreak ? orBreak(set) : set;
}

/** One of Vim's patterns as the source of a regular expression with the flags `mu`. Throws if there is no equivalent. */
function translatePattern(pattern: string): string {
  let [rest, level, atStart] = [pattern, 'm', true];
  let atoms: string[] = [];
  const outer: string[][] = [];
  const take = (form: RegExp) => {
    const match = form.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0);
    return match;
  };
  const need = (form: RegExp) => take(form) ?? invalid();
  const open = (opener: string) => {
    outer.push(atoms);
    atoms = [opener];
  };
  let closers = '';

  while (rest) {
    const [, backslash, symbol = ''] = take(/^(\\?)([^])/u)!;
    const wasAtStart: boolean = atStart;
    atStart = false;
    if (backslash && /\w/.test(symbol)) {
      const [name, withBreak] = symbol === '_' ? [need(/^[.[a-zA-Z]/)[0], true] : [symbol, false];
      const members = CLASSES[name.toLowerCase()];
      if (name === '.') atoms.push(orBreak('[^\\r\\n]'));
      else if (name === '[') atoms.push(translateClass(need(CLASS_BODY)[1]!, true));
      else if (members) {
        const set = name in CLASSES ? `[${members}]` : `[^${members}\\r\\n]`;
        atoms.push(withBreak ? orBreak(set) : set);
      } else if (/[vmMVcC]/.test(name)) {
        if (name in SPECIAL) level = name;
        atStart = wasAtStart;
      } else if (/[1-9]/.test(name)) atoms.push(`(?:\\${name})`);
      else if (name === 'z' && outer.length === 0) {
        if (need(/^[se]/)[0] === 's') atoms = [`(?<=${atoms.join('')})`];
        else closers += (atoms.push('(?='), ')');
      } else {
        atoms.push(ESCAPES[name] ?? invalid());
        atStart = name === 'n';
      }
      continue;
    }
    const isSpecial = SPECIAL.v!.includes(symbol) && SPECIAL[level]!.includes(symbol) !== !!backslash;
    const members = isSpecial && symbol === '[' && take(CLASS_BODY);
    const repeat = (count: string) => atoms.push(`(?:${atoms.pop()})${count}`);
    if (!isSpecial) atoms.push(escape(symbol));
    else if (members) atoms.push(translateClass(members[1]!, false));
    else if (symbol === '(' || (symbol === '%' && need(/^\(/)) || symbol === '|') {
      if (symbol === '|') atoms.push('|');
      else open(symbol === '(' ? '(' : '(?:');
      atStart = true;
    } else if (symbol === ')') {
      const group = `${atoms.join('')})`;
      (atoms = outer.pop() ?? invalid()).push(group);
    } else if (symbol === '{') {
      const [, lazy, least, comma, most] = need(/^(-?)(\d*)(,?)(\d*)\\?\}/);
      repeat(`{${least || 0}${comma || !least ? `,${most}` : ''}}${lazy && '?'}`);
    } else if (symbol === '@') atoms.push(`(?${need(/^<?[=!]/)[0]}${atoms.pop()})`);
    else if ('*+?='.includes(symbol) && !wasAtStart && atoms.at(-1) !== '^') repeat(symbol === '=' ? '?' : symbol);
    else if (symbol === '<') atoms.push(`(?<!${WORD})(?=${WORD})`);
    else if (symbol === '>') atoms.push(`(?<=${WORD})(?!${WORD})`);
    else if (symbol === '^') atoms.push(wasAtStart || level === 'v' ? '^' : '\\^');
    else if (symbol === '$') atoms.push(level === 'v' || /^(?:$|\\[|)ncC])/.test(rest) ? '$' : '\\$');
    else atoms.push(symbol === '.' ? '.' : escape(symbol));
  }
  if (outer.length > 0) invalid();
  return atoms.join('') + closers;
}

/** `ignoresCase` overrides the options, though not `\c` and `\C`. An empty text stands for the last pattern. */
export function compilePattern(cm: Adapter, text: string, ignoresCase?: boolean): Pattern {
  const { search } = cm.memory;
  if (!text && !search) throw new Refusal(cm.messages.noPattern);
  if (!text && ignoresCase === undefined) return search!;
  text ||= search!.text;
  const isJavaScript = cm.option('pcre');
  const forced = isJavaScript ? undefined : text.match(/\\./g)?.find((part) => /c/i.test(part));
  const hasCapital = /\p{Lu}/u.test(text.replace(/\\./g, ''));
  ignoresCase ??= cm.option('ignorecase') && !(cm.option('smartcase') && hasCapital);
  try {
    const flags = (forced ? forced === '\\c' : ignoresCase) ? 'gimu' : 'gmu';
    return { text, regex: new RegExp(isJavaScript ? text : translatePattern(text), flags) };
  } catch {
    throw new Refusal(cm.messages.badPattern(text));
  }
}

/** The pattern that finds a text as it is, or only as a whole word. */
export function literalPattern(cm: Adapter, text: string, isWord: boolean): string {
  if (cm.option('pcre')) return isWord ? `(?<!${WORD})${escape(text)}(?!${WORD})` : escape(text);
  const escaped = text.replace(/[\\^$.*[/]/g, '\\$&');
  return isWord ? `\\<${escaped}\\>` : escaped;
}

/** Splits off a pattern or a replacement at the first delimiter without a backslash. The rest is absent if none follows. */
export function splitAtDelimiter(text: string, delimiter: string): [part: string, rest?: string] {
  let part = '';
  for (let index = 0; index < text.length; index++) {
    if (text[index] === delimiter) return [part, text.slice(index + 1)];
    if (text[index] === '\\' && text[index + 1] === delimiter) part += text[++index];
    else part += text[index] === '\\' ? text.slice(index, ++index + 1) : text[index];
  }
  return [part];
}
