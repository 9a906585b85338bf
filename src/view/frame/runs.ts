import type { TextDecoration, TextStyle } from './decorations.js';
import { shallowEqual } from '../shallow-equal.js';

/** Text that is drawn in one way, as one element or, with no style, as a bare text node. */
export interface Run extends TextStyle {
  readonly text: string;
}

export interface Whitespace {
  readonly spaces?: boolean;
  readonly tabs?: boolean;
  readonly lineBreaks?: boolean;
}

/** Control characters, those that change the direction or have no width, and halves of surrogate pairs. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\0-\x08\n-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060\u2066-\u2069\ufeff\p{Cs}]/gu;

/** Each stand-in is one unit, as is what it stands for, so indexes into the text hold for what is drawn. */
function standIn(character: string): string {
  const code = character.charCodeAt(0);
  return code < 32 ? String.fromCharCode(0x2400 + code) : code >> 11 === 0x1b ? '\ufffd' : '•';
}

/**
 * Cuts a text into runs. `tokens` are in order and do not overlap; `marks` may, and later ones win. Both count from the
 * start of `source`.
 */
export function buildRuns(
  source: string,
  tokens: readonly TextDecoration[],
  givenMarks: readonly TextDecoration[],
  whitespace: Whitespace,
): Run[] {
  const marks = [...givenMarks];
  const text = source.replace(INVISIBLE, (character, from: number) => {
    const title = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
    marks.push({ from, to: from + 1, className: 'rw-invisible', attributes: { title } });
    return standIn(character);
  });
  for (const { 0: blank, index: from } of whitespace.spaces || whitespace.tabs ? text.matchAll(/ +|\t/g) : []) {
    const className = blank === '\t' ? whitespace.tabs && 'rw-tab' : whitespace.spaces && 'rw-spaces';
    if (className) marks.push({ from, to: from + blank.length, className });
  }

  const cuts = marks.flatMap(({ from, to }) => [from, to]).sort((a, b) => a - b);
  const runs: Run[] = [];
  for (let at = 0, tokenIndex = 0, cutIndex = 0; ;) {
    for (const { from, to, ...style } of marks) {
      if (from === at && to === at)
        runs.push({ text: '', ...style, attributes: { ...style.attributes, 'data-empty': '' } });
    }
    if (at >= text.length) return runs;
    while (tokens[tokenIndex] && tokens[tokenIndex]!.to <= at) tokenIndex++;
    while (cuts[cutIndex]! <= at) cutIndex++;
    const token = tokens[tokenIndex];
    const isInToken = token && token.from <= at;
    const end = Math.min((isInToken ? token.to : token?.from) ?? Infinity, cuts[cutIndex] ?? Infinity, text.length);
    let run: Run = { text: text.slice(at, end), className: isInToken ? token.className : undefined };
    for (const mark of marks) if (mark.from <= at && mark.to > at) run = withStyle(run, mark);
    runs.push(run);
    at = end;
  }
}

function withStyle(run: Run, { className, style, attributes }: TextStyle): Run {
  return {
    text: run.text,
    className: run.className && className ? `${run.className} ${className}` : (className ?? run.className),
    style: style ? { ...run.style, ...style } : run.style,
    attributes: attributes ? { ...run.attributes, ...attributes } : run.attributes,
  };
}

export function equalRuns(a: readonly Run[], b: readonly Run[]): boolean {
  const same = (run: Run, other: Run) =>
    run.text === other.text &&
    run.className === other.className &&
    shallowEqual(run.style, other.style) &&
    shallowEqual(run.attributes, other.attributes);
  return a.length === b.length && a.every((run, index) => same(run, b[index]!));
}

export function isStyled({ className, style, attributes }: Run): boolean {
  return Boolean(className ?? style ?? attributes);
}
