import { cellsIn } from '../../text/cells.js';
import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import { firstIndexWhere, type TextRange } from '../../text/positions.js';
import { LineReader } from '../highlighter-lines.js';
import type { Highlighting } from '../spec.js';

/** The indentation given to a line that looks like the heading of a section. */
export const HEADING = -1;

/** How far from a line its blocks are looked for. */
const MAX_BLOCK_LINES = 10_000;

const RUN_LINES = 128;
const MAX_RUNS = 400;
const HEAD_LENGTH = 256;

/** Some lines in a row. */
interface Run extends TextRange {
  readonly line: number;
  /** The indentation of each. That of a blank line is `NaN`, and that of an absent one `undefined`. */
  readonly cells: readonly (number | undefined)[];
  readonly least: number;
}

/** The runs that have been read of each document, in order. */
const knownRuns = /* @__PURE__ */ new WeakMap<Highlighting, { tabSize: number; runs: Run[] }>();

/** Passes the runs that a change does not touch to the next highlighter, so that a key press rereads only one run. */
export function carryDepths<Next extends Highlighting>(before: Highlighting, change: Change, after: Next): Next {
  const known = knownRuns.get(before);
  if (!known || change.empty) return after;
  const [start, end] = [change.section(0).from, change.section(change.sectionCount - 1).to];
  const [units, lines] = [after.doc.length - before.doc.length, after.doc.lineCount - before.doc.lineCount];
  const runs = known.runs.flatMap((run) => {
    if (run.to < start) return run;
    return run.from > end ? { ...run, from: run.from + units, to: run.to + units, line: run.line + lines } : [];
  });
  knownRuns.set(after, { ...known, runs });
  return after;
}

function runAt(highlighter: Highlighting, tabSize: number, line: number): Run {
  const { doc, language } = highlighter;
  let known = knownRuns.get(highlighter);
  if (known?.tabSize !== tabSize || known.runs.length > MAX_RUNS)
    knownRuns.set(highlighter, (known = { tabSize, runs: [] }));
  const { runs } = known;
  const index = firstIndexWhere(runs.length, (at) => runs[at]!.line > line);
  const above = runs[index - 1];
  const gapStart = above ? above.line + above.cells.length : 0;
  if (line < gapStart) return above!;

  const gapEnd = runs[index]?.line ?? doc.lineCount;
  // A small gap is filled whole, so that edits do not cut the runs ever shorter.
  const isSmall = gapEnd - gapStart < RUN_LINES * 2;
  const first = isSmall ? gapStart : Math.max(gapStart, line - (line % RUN_LINES));
  const length = (isSmall ? gapEnd : Math.min(gapEnd, first + RUN_LINES)) - first;
  const reader = new LineReader(doc, HEAD_LENGTH);
  let [from, to, least] = [Infinity, 0, Infinity];
  function read(at: number): number {
    const { head, ...range } = reader.read(at);
    [from, to] = [Math.min(from, range.from), range.to];
    const column = head.search(/\S/);
    if (column < 0) return NaN;
    const isHeading = language.sections && head.search(language.sections) >= 0;
    const cells = isHeading ? HEADING : cellsIn(head.slice(0, column), tabSize);
    least = Math.min(least, cells);
    return cells;
  }
  const cells = Array.from({ length }, (_, at) => ifLoaded(() => read(first + at)));
  const isWhole = !cells.includes(undefined);
  const run = { from, to, line: first, cells, least: isWhole ? least : -Infinity };
  if (isWhole) runs.splice(index, 0, run);
  return run;
}

/**
 * The first line from `from` on, in a direction, that is indented by at most `cells` and is not blank. It reads no
 * tokens. Gives the line beyond the document's edge if there is none, and `undefined` at an absent page or too far
 * from `origin`.
 */
export function findShallowLine(
  highlighter: Highlighting,
  tabSize: number,
  from: number,
  step: 1 | -1,
  cells: number,
  origin: number,
): number | undefined {
  const isNear = (line: number) => Math.abs(line - origin) <= MAX_BLOCK_LINES;
  for (let line = from; isNear(line);) {
    if (line < 0 || line >= highlighter.doc.lineCount) return line;
    const run = runAt(highlighter, tabSize, line);
    const beyond = step > 0 ? run.line + run.cells.length : run.line - 1;
    for (; run.least <= cells && line !== beyond; line += step) {
      const found = run.cells[line - run.line];
      if (found === undefined || !isNear(line)) return undefined;
      if (found <= cells) return line;
    }
    line = beyond;
  }
  return undefined;
}
