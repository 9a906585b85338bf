import { lineBoundaryCost } from './line-boundaries.js';
import { matchSequences, type Budget, type Matching } from './match-sequences.js';
import { boundsOf, slideBlocks } from './slide.js';
import { LINES_PER_STEP, type Steps } from './steps.js';

/** What counts as a difference. */
export interface CompareOptions {
  /**
   * Which white space to ignore: that at the end of a line, that at both its edges, or all of it, which `true` means
   * too. Each also ignores the style of line breaks. @default false
   */
  readonly ignoreWhitespace?: boolean | 'trailing' | 'edges' | 'all';
  /** Takes LF, CRLF and CR for the same. A missing last break is still a difference. @default false */
  readonly ignoreLineBreaks?: boolean;
}

export interface LineComparison extends CompareOptions {
  readonly a: string;
  readonly b: string;
  /** Leaves each block as far down as it goes, which is where git has it when it merges. */
  readonly slideDown?: boolean;
}

/** One search takes some 20 ms, so a page that refuses workers stays responsive. All of them take about a second. */
const fullBudget = (lines: number): Budget => ({ search: 3_000_000, total: 100_000_000 + lines * 100 });

/** The lines of a text as `lineCount` counts them, each with its break. */
export function* splitLines(text: string): Steps<string[]> {
  const lines: string[] = [];
  const after = (sign: string, from: number) => text.indexOf(sign, from) + 1 || text.length + 1;
  for (let from = 0, feed = 0, carriageReturn = 0; from <= text.length;) {
    if (feed <= from) feed = after('\n', from);
    if (carriageReturn <= from) carriageReturn = after('\r', from);
    const isPair = feed === carriageReturn + 1 && feed <= text.length;
    const to = isPair ? feed : Math.min(feed, carriageReturn);
    if (lines.push(text.slice(from, to)) % LINES_PER_STEP === 0) yield;
    from = to;
  }
  return lines;
}

/** What is compared of a line. The last line has no break, so it can only ever match the other last line. */
function keyFunction({ ignoreWhitespace, ignoreLineBreaks }: CompareOptions): (line: string) => string {
  if (!ignoreWhitespace && !ignoreLineBreaks) return (line) => line;
  return (line) => {
    const ending = line.endsWith('\r\n') ? 2 : line.endsWith('\n') || line.endsWith('\r') ? 1 : 0;
    let text = line.slice(0, line.length - ending);
    if (ignoreWhitespace === 'trailing') text = text.trimEnd();
    else if (ignoreWhitespace === 'edges') text = text.trim();
    else if (ignoreWhitespace) text = text.replace(/\s+/g, '');
    return ending ? `${text}\n` : text;
  };
}

/** Gives equal texts the same number. `numbers` is shared by the sequences that are compared. */
export function* numberTexts(
  texts: readonly string[],
  numbers: Map<string, number>,
  keyOf: (text: string) => string = (text) => text,
): Steps<Int32Array> {
  const items = new Int32Array(texts.length);
  for (let at = 0; at < texts.length; at++) {
    const key = keyOf(texts[at]!);
    let number = numbers.get(key);
    if (number === undefined) numbers.set(key, (number = numbers.size));
    items[at] = number;
    if (at % LINES_PER_STEP === 0) yield;
  }
  return items;
}

export interface ComparedLines extends Pick<Matching, 'shortest' | 'complete'> {
  readonly bounds: Int32Array;
}

export function* compareLines(request: LineComparison, budget?: Budget): Steps<ComparedLines> {
  const [linesA, linesB] = [yield* splitLines(request.a), yield* splitLines(request.b)];
  const [numbers, keyOf] = [new Map<string, number>(), keyFunction(request)];
  const [a, b] = [yield* numberTexts(linesA, numbers, keyOf), yield* numberTexts(linesB, numbers, keyOf)];
  budget ??= fullBudget(a.length + b.length);
  const { changedA, changedB, shortest, complete } = yield* matchSequences(a, b, numbers.size, budget);
  yield;
  slideBlocks(a, changedA, changedB, request.slideDown ? undefined : lineBoundaryCost(linesA));
  yield;
  slideBlocks(b, changedB, changedA, request.slideDown ? undefined : lineBoundaryCost(linesB));
  yield;
  return { bounds: boundsOf(changedA, changedB), shortest, complete };
}
