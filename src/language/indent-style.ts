import type { IndentStyle } from './indentation.js';

/** The widths of a level, the usual ones first, since they win a tie. */
const WIDTHS = [2, 4, 3, 8];

/** The style in which most lines of a text are indented, if any is. For tabs, the width is not the text's to say. */
export function guessIndentStyle(text: string): Partial<IndentStyle> | undefined {
  const votes = new Map<number, number>();
  let [withTabs, withSpaces] = [0, 0];
  let above = { indent: '', text: '' };
  for (const [line, indent = ''] of text.matchAll(/^([ \t]*)\S.*/gm)) {
    // The stars of a comment are off by one, and a line under an open bracket's text may stand anywhere.
    if (line[indent.length] === '*' && indent.replaceAll('\t', '').length % 2 === 1) continue;
    const isAligned = /[([{]/.test(above.text[indent.length - 1] ?? '') && above.text.length > indent.length;
    if (indent[0] === '\t') withTabs++;
    else if (indent.length > 1 && !isAligned) withSpaces++;
    const step = indent.length - above.indent.length;
    if (step > 0 && !isAligned && !indent.includes('\t')) votes.set(step, (votes.get(step) ?? 0) + 1);
    above = { indent, text: line };
  }
  if (withTabs > withSpaces) return { insertSpaces: false };
  const tabSize = WIDTHS.reduce((best, width) => ((votes.get(width) ?? 0) > (votes.get(best) ?? 0) ? width : best));
  return votes.has(tabSize) ? { insertSpaces: true, tabSize } : undefined;
}
