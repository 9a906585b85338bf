import { createPause, type Rope } from '../../core.js';
import { splitLines } from '../lines/compare-lines.js';
import { checkText, diffAtOnce, diffLater, readText } from '../lines/diff-lines.js';
import type { Hunk } from '../lines/hunk.js';
import { runAtOnce, runInSlices, type Steps } from '../lines/steps.js';

export interface MergeSides<Value> {
  readonly base: Value;
  readonly ours: Value;
  readonly theirs: Value;
}

export interface MergeOptions {
  /** The names that follow the conflict markers. @default "base", "ours" and "theirs" */
  readonly labels?: Partial<MergeSides<string>>;
  /** Stops the work. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface MergeResult {
  /** The merged text, with each conflict between markers, as `git merge-file --diff3` writes it. */
  readonly text: string;
  readonly conflicts: number;
  /** The length of the markers: 7, or more where the texts have lines that would pass for such markers. */
  readonly markerSize: number;
}

export const MARKER_SIZE = 7;

/** The changes of one side, and how far they have been taken in. */
interface Branch {
  readonly lines: readonly string[];
  readonly hunks: readonly Hunk[];
  next: number;
  growth: number;
}

function* freeMarkerSize(sides: readonly (readonly string[])[]): Steps<number> {
  const taken = new Set<number>();
  for (const lines of sides) {
    yield;
    for (const line of lines) {
      if (line[0] === line[MARKER_SIZE - 1]) taken.add(/^([<=>|])\1*(?=\s|$)/.exec(line)?.[0].length ?? 0);
    }
  }
  let size = MARKER_SIZE;
  while (taken.has(size)) size++;
  return size;
}

/** Changes of the two sides that overlap or touch in the base conflict, unless they give the same text. */
function* combine(texts: MergeSides<string>, hunks: [Hunk[], Hunk[]], { labels }: MergeOptions): Steps<MergeResult> {
  const base = yield* splitLines(texts.base);
  const ours: Branch = { lines: yield* splitLines(texts.ours), hunks: hunks[0], next: 0, growth: 0 };
  const theirs: Branch = { lines: yield* splitLines(texts.theirs), hunks: hunks[1], next: 0, growth: 0 };
  const markerSize = yield* freeMarkerSize([base, ours.lines, theirs.lines]);
  const lineBreak = /\r\n?|\n/.exec(ours.lines[0]! + theirs.lines[0]! + base[0]!)?.[0] ?? '\n';
  const marker = (sign: string, side?: keyof MergeSides<string>) =>
    sign.repeat(markerSize) + (side ? ` ${(labels?.[side] ?? side).replace(/[\r\n]+/g, ' ')}` : '') + lineBreak;
  const ended = (text: string) => (text === '' || /[\r\n]/.test(text.at(-1)!) ? text : text + lineBreak);
  const startOf = (branch: Branch) => branch.hunks[branch.next]?.fromA ?? Infinity;

  const parts: string[] = [];
  let [to, conflicts] = [0, 0];
  for (let from; (from = Math.min(startOf(ours), startOf(theirs))) < Infinity; yield) {
    parts.push(base.slice(to, from).join(''));
    const [fromOurs, fromTheirs] = [from + ours.growth, from + theirs.growth];
    to = from;
    for (let branch; (branch = [ours, theirs].find((one) => startOf(one) <= to));) {
      const hunk = branch.hunks[branch.next++]!;
      branch.growth = hunk.toB - hunk.toA;
      to = Math.max(to, hunk.toA);
    }
    const old = base.slice(from, to).join('');
    const mine = ours.lines.slice(fromOurs, to + ours.growth).join('');
    const other = theirs.lines.slice(fromTheirs, to + theirs.growth).join('');
    if (mine === other || other === old) parts.push(mine);
    else if (mine === old) parts.push(other);
    else {
      conflicts++;
      parts.push(marker('<', 'ours'), ended(mine), marker('|', 'base'), ended(old));
      parts.push(marker('='), ended(other), marker('>', 'theirs'));
    }
  }
  parts.push(base.slice(to).join(''));
  return { text: parts.join(''), conflicts, markerSize };
}

/** The merge, if it can be had in a few milliseconds. */
export function mergeAtOnce(texts: MergeSides<string>, options: MergeOptions): MergeResult | undefined {
  const ours = diffAtOnce({ a: texts.base, b: texts.ours, slideDown: true });
  const theirs = ours && diffAtOnce({ a: texts.base, b: texts.theirs, slideDown: true });
  return ours && theirs && runAtOnce(combine(texts, [ours, theirs], options));
}

/** Merges the changes that `ours` and `theirs` each made to `base`. It works as `diffLines` does, with its limits. */
export async function mergeTexts(sides: MergeSides<string | Rope>, options: MergeOptions = {}): Promise<MergeResult> {
  const { signal } = options;
  for (const side of ['base', 'ours', 'theirs'] as const) checkText(sides?.[side], `The text "${side}"`);
  const texts = {
    base: await readText(sides.base, signal),
    ours: await readText(sides.ours, signal),
    theirs: await readText(sides.theirs, signal),
  };
  const changesOf = (b: string) => diffLater({ a: texts.base, b, slideDown: true }, signal);
  const hunks: [Hunk[], Hunk[]] = [await changesOf(texts.ours), await changesOf(texts.theirs)];
  return runInSlices(combine(texts, hunks, options), createPause(signal));
}
