import { areInseparable } from '../text/line-breaks.js';
import { firstIndexWhere, type TextRange } from '../text/positions.js';
import { LineFeedText } from './line-feed-text.js';
import type { Pattern } from './pattern.js';
import type { Template } from './template.js';

/** What holds for a whole search of one document. Offsets are the document's. */
export interface ScanRules {
  readonly pattern: Pattern;
  /** Matches lie within these, though a pattern sees the text around them. In order, and not overlapping. */
  readonly ranges: readonly TextRange[];
  /** No match starts in one of these. */
  readonly except?: readonly TextRange[];
  readonly template?: Template;
  /** The break that a replacement uses. Without it, that of the match's line. */
  readonly lineBreak?: string;
  /** Give `output` even where nothing matches. */
  readonly copy?: boolean;
}

/** One window of the document. A scan keeps no state, so it can run on any thread and be run again. */
export interface ScanRequest extends ScanRules {
  readonly text: string;
  /** The offset of the window. What lies before `from` is context. */
  readonly start: number;
  readonly from: number;
  /** No match starts here or later. */
  readonly until: number;
  /** Whether the window reaches the end of the document. */
  readonly last: boolean;
  /** How far the pattern is assumed to look on either side of a match. */
  readonly reach: number;
  /** The most matches to find, and the most of them to list. */
  readonly limit: number;
  readonly keep: number;
}

export interface ScanReply {
  readonly count: number;
  /** `from` and `to` of each listed match. */
  readonly matches: Float64Array | Uint32Array;
  /** The length of each replacement. */
  readonly lengths: Uint32Array;
  /** The text from `from` to `next`, with its matches replaced. Empty if there are none. */
  readonly output: string;
  /** Where the search goes on. */
  readonly next: number;
  /** The end of this window, with which the next one must start. */
  readonly carry: string;
}

const insideWord = /(?<=[\p{L}\p{N}\p{M}_])[\p{L}\p{N}\p{M}_]/uy;

export function scan(request: ScanRequest): ScanReply {
  const { text: raw, pattern, ranges, except, template, start, last, reach, limit, keep } = request;
  const { literalLength, wholeWord } = pattern;
  const view = new LineFeedText(raw);
  const { text } = view;
  const indexOf = (offset: number) => view.fromRaw(offset - start);
  // An offset inside CRLF counts as its start for `indexOf`, and as its end here.
  const indexAfter = (offset: number) => indexOf(offset - 1) + 1;
  const splitsPair = (at: number) => areInseparable(text.charCodeAt(at - 1), text.charCodeAt(at));
  const splitsWord = (at: number) => ((insideWord.lastIndex = at), insideWord.test(text));

  // What comes after the window cannot change a match that ends by `settled`.
  const lineCut = pattern.multiline || literalLength ? 0 : text.lastIndexOf('\n') + 1;
  let settled = last ? text.length + 1 : Math.max(lineCut, text.length - reach);
  if (splitsPair(settled)) settled--;
  const until = Math.min(settled, indexAfter(request.until));

  const needsIndices = view.converted && template?.some((piece) => typeof piece !== 'string');
  const regexp = new RegExp(pattern.source, pattern.flags + (needsIndices ? 'd' : ''));
  const expand = template && createExpander(template, raw, view, request.lineBreak);
  const matches: number[] = [];
  const lengths: number[] = [];
  let output = '';
  let copied = request.from - start;
  let count = 0;
  let position = indexAfter(request.from);
  let rangeIndex = firstIndexWhere(ranges.length, (index) => ranges[index]!.to >= request.from);

  search: for (; rangeIndex < ranges.length && position < until; rangeIndex++) {
    const rangeFrom = indexOf(ranges[rangeIndex]!.from);
    const rangeTo = indexOf(ranges[rangeIndex]!.to);
    position = Math.max(position, Math.min(rangeFrom, until));
    // Once a match has run past the range, the rest of the range is searched as if the text ended with it.
    let subject = text;
    while (position <= rangeTo && position < until) {
      regexp.lastIndex = position;
      let match: RegExpExecArray | null = null;
      const found = literalLength ? regexp.test(subject) : (match = regexp.exec(subject));
      const to = regexp.lastIndex;
      const from = match ? match.index : to - literalLength;
      if (!found || from >= rangeTo + (from === to ? 1 : 0)) {
        position = Math.min(until, subject !== text ? rangeTo : found ? from : until);
        break;
      }
      if (from >= until || (to > settled && rangeTo >= settled)) {
        position = Math.min(from, until);
        break search;
      }
      if (to > rangeTo) {
        subject = text.slice(0, rangeTo);
        position = from;
        continue;
      }
      const afterStart = splitsPair(from + 1) ? from + 2 : from + 1;
      if ((from === to && splitsPair(from)) || (wholeWord && (splitsWord(from) || splitsWord(to)))) {
        position = afterStart;
        continue;
      }
      position = Math.max(to, afterStart);
      // A selection of whole lines does not take in the start of the next.
      if (from === rangeTo && rangeFrom < from && text[from - 1] === '\n') break;
      const rawFrom = view.toRaw(from);
      if (except?.some((range) => range.from <= start + rawFrom && start + rawFrom < range.to)) {
        position = afterStart;
        continue;
      }
      const rawTo = view.toRaw(to);
      if (count++ < keep) matches.push(start + rawFrom, start + rawTo);
      if (expand) {
        const insert = expand(match, rawFrom);
        output += raw.slice(copied, rawFrom) + insert;
        copied = rawTo;
        lengths.push(insert.length);
      }
      if (count >= limit) break search;
    }
  }

  if (rangeIndex === ranges.length) position = Math.max(position, until);
  const next = view.toRaw(position);
  if (count > 0 ? expand : request.copy) output += raw.slice(copied, next);
  const behind = position > 0 && position === lineCut ? 1 : reach;
  return {
    count,
    matches: new Float64Array(matches),
    lengths: new Uint32Array(lengths),
    output,
    next: start + next,
    carry: last ? '' : raw.slice(view.toRaw(Math.max(0, position - behind))),
  };
}

/** Gives the function that makes one match's replacement. A group keeps the very breaks that it matched. */
function createExpander(template: Template, raw: string, view: LineFeedText, lineBreak: string | undefined) {
  const hasBreak = template.some((piece) => typeof piece === 'string' && piece.includes('\n'));
  const nextBreak = /\r\n?|\n/g;
  let breakOfLine = lineBreak ?? '\n';
  let breakAt = -1;

  function groupOf(match: RegExpExecArray, group: number | string): string {
    if (!match.indices) return (typeof group === 'number' ? match[group] : match.groups?.[group]) ?? '';
    const range = typeof group === 'number' ? match.indices[group] : match.indices.groups?.[group];
    return range ? raw.slice(view.toRaw(range[0]), view.toRaw(range[1])) : '';
  }

  return (match: RegExpExecArray | null, at: number): string => {
    if (hasBreak && !lineBreak && at > breakAt) {
      nextBreak.lastIndex = at;
      const found = nextBreak.exec(raw);
      breakAt = found?.index ?? Infinity;
      breakOfLine = found?.[0] ?? '\n';
    }
    let insert = '';
    for (const piece of template) {
      if (typeof piece !== 'string') insert += groupOf(match!, piece.group);
      else insert += hasBreak ? piece.replaceAll('\n', breakOfLine) : piece;
    }
    return insert;
  };
}
