import type { TextRange } from '../../text/positions.js';
import { hiddenLines } from '../rows/hidden-lines.js';
import type { LineRange } from '../rows/projection.js';
import type { EditorState } from '../store/state.js';

/** The runs of shown lines in a range, and the offset within the range at which a line starts. */
export function shownRuns(state: EditorState, owner: unknown, { from, to }: TextRange) {
  const { doc } = state;
  const within = { from: doc.lineAt(from), to: doc.lineAt(to) + 1 };
  const runs: LineRange[] = [];
  let line = within.from;
  for (const hidden of [...hiddenLines(state, owner, within), { from: within.to, to: within.to }]) {
    if (hidden.from > line) runs.push({ from: line, to: hidden.from });
    line = hidden.to;
  }
  const startOf = (start: number) => (start === within.from ? from : start === within.to ? to : doc.lineStart(start));
  return { runs, startOf };
}
