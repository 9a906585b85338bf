import { cellsIn } from '../../text/cells.js';
import { ifLoaded } from '../../text/page.js';
import { LineReader } from '../highlighter-lines.js';
import type { Highlighting } from '../spec.js';

/** The indentation given to a line that looks like the heading of a section. */
export const HEADING = -1;

/** How far from a line its blocks are looked for. */
export const MAX_BLOCK_LINES = 10_000;

const RUN_LINES = 128;
const HEAD_LENGTH = 256;

/** The indentation of each line of a run, in cells. That of a blank line is `NaN`, and that of an absent one `null`. */
type Run = readonly (number | null)[];

const runsOf = /* @__PURE__ */ new WeakMap<Highlighting, Map<string, Run>>();

function runAt(highlighter: Highlighting, tabSize: number, index: number): Run {
  const { doc, language } = highlighter;
  let runs = runsOf.get(highlighter);
  if (!runs || runs.size > (4 * MAX_BLOCK_LINES) / RUN_LINES) runsOf.set(highlighter, (runs = new Map()));
  const key = `${index} ${tabSize}`;
  const known = runs.get(key);
  if (known) return known;
  const reader = new LineReader(doc, HEAD_LENGTH);
  const first = index * RUN_LINES;
  function read(line: number): number {
    const { head } = reader.read(line);
    const column = head.search(/\S/);
    if (column < 0) return NaN;
    return language.sections && head.search(language.sections) >= 0 ? HEADING : cellsIn(head.slice(0, column), tabSize);
  }
  const length = Math.min(RUN_LINES, doc.lineCount - first);
  const run = Array.from({ length }, (_, at) =>
    doc.paged ? (ifLoaded(() => read(first + at)) ?? null) : read(first + at),
  );
  if (!run.includes(null)) runs.set(key, run);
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
  const { lineCount } = highlighter.doc;
  let run: Run = [];
  let index = -1;
  for (let line = from; Math.abs(line - origin) <= MAX_BLOCK_LINES; line += step) {
    if (line < 0 || line >= lineCount) return line;
    if (Math.floor(line / RUN_LINES) !== index)
      run = runAt(highlighter, tabSize, (index = Math.floor(line / RUN_LINES)));
    const found = run[line % RUN_LINES]!;
    if (found === null) break;
    if (found <= cells) return line;
  }
  return undefined;
}
