import type { Typist } from './editors.js';

/** So many characters of a line are typed one by one, as is its last. Neither editor moves a line for those between. */
const SINGLE_KEYS = 16;

export interface Miss {
  readonly line: number;
  readonly got: string;
}

const indentOf = (text: string) => /^[ \t]*/.exec(text)![0];

/** Types lines without their indentation, and puts each right before the next. Returns those that came out wrong. */
export function retype(editor: Typist, lines: readonly string[]): Miss[] {
  const misses: Miss[] = [];
  lines.forEach((text, line) => {
    if (line > 0) editor.enter();
    // The star of a comment that Enter has put there is typed with its line.
    const given = editor.line().trim();
    if (given) editor.setLine(indentOf(editor.line()));
    const keys = text.trim();
    const rest = keys.slice(SINGLE_KEYS);
    for (const piece of [...keys.slice(0, SINGLE_KEYS).split(''), rest.slice(0, -1), rest.slice(-1)]) {
      if (piece) editor.type(piece);
    }
    const got = editor.line();
    if (got.trim() !== keys) throw new Error(`Typing ${JSON.stringify(keys)} gave ${JSON.stringify(got)}.`);
    if (keys && indentOf(got) !== indentOf(text)) misses.push({ line, got });
    if (got !== text) editor.setLine(text);
  });
  return misses;
}
