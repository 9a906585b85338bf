import type { Rope, TextRange } from '../../core.js';

export interface Match extends TextRange {
  readonly groups: readonly (string | undefined)[];
}

/** The text is read in runs of whole lines of about this length. A match can reach this far past its run. */
const RUN_LENGTH = 16_384;

const lineStartAt = (doc: Rope, offset: number) => doc.lineStart(doc.lineAt(Math.max(0, offset)));
const lineEndAt = (doc: Rope, offset: number) => doc.lineEnd(doc.lineAt(Math.min(offset, doc.length)));

/** The matches that start from `from` to `to`, both included, in order. `regex` has the flags `gmu`. */
export function* matchesIn(doc: Rope, regex: RegExp, from: number, to: number): Generator<Match> {
  const reach = /\\[nsSWD]|\[\^/.test(regex.source.replaceAll('[^\\r\\n', '')) ? RUN_LENGTH : 0;
  const scanner = new RegExp(regex);
  let previousEnd = -1;
  for (let at = from; at <= to;) {
    const start = lineStartAt(doc, at);
    const end = lineEndAt(doc, Math.min(to, at + RUN_LENGTH));
    const text = doc.slice(start, lineEndAt(doc, end + reach));
    scanner.lastIndex = at - start;
    for (let match; (match = scanner.exec(text)) && start + match.index <= Math.min(end, to);) {
      const { index, 0: found } = match;
      if (!found) scanner.lastIndex += text.codePointAt(index)! > 0xffff ? 2 : 1;
      const partsBreak = text[index - 1] === '\r' && text[index] === '\n';
      if (partsBreak || (!found && start + index === previousEnd)) continue;
      previousEnd = start + index + found.length;
      yield { from: start + index, to: previousEnd, groups: match };
    }
    if (end >= doc.length) return;
    at = Math.max(previousEnd, doc.lineStart(doc.lineAt(end) + 1));
  }
}

/** The first match that starts after an offset, or the last that starts before it. It does not wrap. */
export function nextMatch(doc: Rope, regex: RegExp, offset: number, forward: boolean): Match | undefined {
  if (forward) {
    for (const match of matchesIn(doc, regex, lineStartAt(doc, offset), doc.length))
      if (match.from > offset) return match;
    return undefined;
  }
  for (let end = Math.min(offset - 1, doc.length); end >= 0;) {
    const start = lineStartAt(doc, end - RUN_LENGTH);
    const last = [...matchesIn(doc, regex, start, end)].at(-1);
    if (last) return last;
    end = start - 1;
  }
  return undefined;
}
