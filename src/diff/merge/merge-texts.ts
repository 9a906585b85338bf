import { createPause, type Rope } from '../../core.js';
import { splitLines } from '../lines/compare-lines.js';
import { AT_ONCE_LENGTH, checkText, diffLater, readText } from '../lines/diff-lines.js';
import type { Hunk } from '../lines/hunk.js';
import { runAtOnce, runInSlices, type Steps } from '../lines/steps.js';
import { diffLikeGit } from './diff-like-git.js';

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

/** This many comparisons take a few milliseconds. */
const AT_ONCE_COMPARISONS = 200_000;

type Lines = MergeSides<readonly string[]>;

/** The changes of one side, and how far they have been taken in. */
interface Branch {
  readonly lines: readonly string[];
  readonly hunks: readonly Hunk[];
  next: number;
  growth: number;
}

function* splitSides({ base, ours, theirs }: MergeSides<string>): Steps<Lines> {
  return { base: yield* splitLines(base), ours: yield* splitLines(ours), theirs: yield* splitLines(theirs) };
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
function* combine(lines: Lines, hunks: [Hunk[], Hunk[]], { labels }: MergeOptions): Steps<MergeResult> {
  const { base } = lines;
  const ours: Branch = { lines: lines.ours, hunks: hunks[0], next: 0, growth: 0 };
  const theirs: Branch = { lines: lines.theirs, hunks: hunks[1], next: 0, growth: 0 };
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
  if (texts.base.length + Math.max(texts.ours.length, texts.theirs.length) > AT_ONCE_LENGTH) return undefined;
  const lines = runAtOnce(splitSides(texts));
  const ours = runAtOnce(diffLikeGit(lines.base, lines.ours, AT_ONCE_COMPARISONS));
  const theirs = ours && runAtOnce(diffLikeGit(lines.base, lines.theirs, AT_ONCE_COMPARISONS));
  return ours && theirs && runAtOnce(combine(lines, [ours, theirs], options));
}

/** Merges the changes that `ours` and `theirs` each made to `base`, as git does. It has the limits of `diffLines`. */
export async function mergeTexts(sides: MergeSides<string | Rope>, options: MergeOptions = {}): Promise<MergeResult> {
  const { signal } = options;
  for (const side of ['base', 'ours', 'theirs'] as const) checkText(sides?.[side], `The text "${side}"`);
  const texts = {
    base: await readText(sides.base, signal),
    ours: await readText(sides.ours, signal),
    theirs: await readText(sides.theirs, signal),
  };
  const pause = createPause(signal);
  const lines = await runInSlices(splitSides(texts), pause);
  const ours = await runInSlices(diffLikeGit(lines.base, lines.ours), pause);
  const theirs = ours && (await runInSlices(diffLikeGit(lines.base, lines.theirs), pause));
  // Both sides are compared in the same way, so that a change which both have made gives the same hunks.
  const changesOf = (b: string) => diffLater({ a: texts.base, b, slideDown: true }, signal);
  const hunks: [Hunk[], Hunk[]] =
    ours && theirs ? [ours, theirs] : [await changesOf(texts.ours), await changesOf(texts.theirs)];
  return runInSlices(combine(lines, hunks, options), pause);
}
