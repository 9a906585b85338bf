import type { TextDecoration, TextStyle } from './decorations.js';
import { shallowEqual } from '../shallow-equal.js';

/** Text that is drawn in one way, as one element or, with no style, as a bare text node. */
export interface Run extends TextStyle {
  readonly text: string;
  /** Set where the element holds several runs, or one that is drawn over it. */
  readonly children?: readonly Run[];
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
  const boxes = givenMarks.filter(isBox).sort((a, b) => a.from - b.from || b.to - a.to);
  const marks = givenMarks.filter((mark) => !isBox(mark));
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
  let [at, tokenIndex, cutIndex, emptiesAt] = [0, 0, 0, -1];

  /** The runs from `at` to `limit`, which no box lies within. */
  function addFlat(runs: Run[], limit: number): void {
    for (;;) {
      for (const { from, to, ...style } of emptiesAt < at ? marks : []) {
        if (from === at && to === at)
          runs.push({ text: '', ...style, attributes: { ...style.attributes, 'data-empty': '' } });
      }
      emptiesAt = at;
      if (at >= limit) return;
      while (tokens[tokenIndex] && tokens[tokenIndex]!.to <= at) tokenIndex++;
      while (cuts[cutIndex]! <= at) cutIndex++;
      const token = tokens[tokenIndex];
      const isInToken = token && token.from <= at;
      const end = Math.min((isInToken ? token.to : token?.from) ?? Infinity, cuts[cutIndex] ?? Infinity, limit);
      let run: Run = { text: text.slice(at, end), className: isInToken ? token.className : undefined };
      let [top, isMarked]: [Run | undefined, boolean] = [undefined, false];
      for (const mark of marks) {
        if (mark.from > at || mark.to <= at) continue;
        if (mark.onTop) top = withStyle(top ?? { text: run.text }, mark);
        else [run, isMarked] = [withStyle(run, mark), true];
      }
      runs.push(!top ? run : isMarked ? { ...run, children: [top] } : { ...withStyle(run, top), onTop: true });
      at = end;
    }
  }

  /** A box that reaches past `limit` goes on in another element. */
  function nest(limit: number, open: readonly TextDecoration[]): Run[] {
    const runs: Run[] = [];
    for (
      let box;
      (box = boxes.find((other) => other.to > at && other.from < limit && at < limit && !open.includes(other)));
    ) {
      addFlat(runs, box.from);
      const start = at;
      const children = nest(Math.min(box.to, limit), [...open, box]);
      const only = children.length === 1 && !children[0]!.children && !children[0]!.onTop ? children[0] : undefined;
      const own = withStyle({ text: text.slice(start, at) }, box);
      runs.push(only ? withStyle(own, only) : { ...own, children });
    }
    addFlat(runs, limit);
    return runs;
  }
  return nest(text.length, []);
}

/** A decoration that may have padding or borders is one element, however many tokens it covers. */
function isBox({ from, to, className, style, resizes, onTop }: TextDecoration): boolean {
  return from < to && resizes !== false && !onTop && Boolean(className ?? style);
}

function withStyle(run: Run, { className, style, attributes }: TextStyle): Run {
  return {
    text: run.text,
    className: run.className && className ? `${run.className} ${className}` : (className ?? run.className),
    style: style ? { ...run.style, ...style } : run.style,
    attributes: attributes ? { ...run.attributes, ...attributes } : run.attributes,
  };
}

const NO_RUNS: readonly Run[] = [];

export function equalRuns(a: readonly Run[], b: readonly Run[]): boolean {
  if (a === b) return true;
  const same = (run: Run, other: Run) =>
    run.text === other.text &&
    run.className === other.className &&
    shallowEqual(run.style, other.style) &&
    shallowEqual(run.attributes, other.attributes) &&
    equalRuns(run.children ?? NO_RUNS, other.children ?? NO_RUNS);
  return a.length === b.length && a.every((run, index) => same(run, b[index]!));
}

export function isStyled({ className, style, attributes }: Run): boolean {
  return Boolean(className ?? style ?? attributes);
}
