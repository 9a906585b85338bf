import type { BoundaryCost } from './slide.js';

const BLANK = -1;
const MAX_INDENT = 200;
const MAX_BLANK_LINES = 20;

function indentOf(line: string): number {
  let indent = 0;
  for (let at = 0; at < line.length && indent < MAX_INDENT; at++) {
    if (line[at] === ' ') indent++;
    else if (line[at] === '\t') indent += 8 - (indent % 8);
    else return line[at] === '\n' || line[at] === '\r' ? BLANK : indent;
  }
  return indent < MAX_INDENT ? BLANK : indent;
}

/** People see a block as starting after a blank line, at a shallow indentation, and not on a line that closes another. */
export function lineBoundaryCost(lines: readonly string[]): BoundaryCost {
  function nearestText(start: number, step: 1 | -1) {
    let blanks = 0;
    for (let at = start; at >= 0 && at < lines.length && blanks < MAX_BLANK_LINES; at += step, blanks++) {
      const indent = indentOf(lines[at]!);
      if (indent !== BLANK) return { blanks, indent, line: lines[at]! };
    }
    return { blanks, indent: 0, line: '' };
  }
  return (index) => {
    const [above, below] = [nearestText(index - 1, -1), nearestText(index, 1)];
    const isApart = above.blanks + below.blanks > 0 || index === 0;
    const closes = /^\s*(?:[)\]}]|<\/|\*|end\b)/.test(below.line.slice(0, MAX_INDENT));
    const goesOn = below.indent > above.indent;
    return below.indent * 2 + (isApart ? 0 : 8) + below.blanks + (closes ? 6 : 0) + (goesOn ? 2 : 0);
  };
}
