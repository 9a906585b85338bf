export type LineBreak = 'lf' | 'crlf' | 'cr';

export const lineBreakText: Readonly<Record<LineBreak, string>> = { lf: '\n', crlf: '\r\n', cr: '\r' };

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;

/** The length and line break counts of a text, which are known without reading it. */
export interface TextSummary {
  /** In UTF-16 units. */
  readonly length: number;
  /** Line breaks of all three kinds. */
  readonly breaks: number;
  /** How many of the breaks are a CR alone. */
  readonly crBreaks: number;
  /** How many of the breaks are CRLF. */
  readonly crlfBreaks: number;
}

export function countLineFeeds(text: string): number {
  let count = 0;
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) count++;
  return count;
}

export function summarize(text: string): TextSummary {
  let crBreaks = 0;
  let crlfBreaks = 0;
  for (let index = text.indexOf('\r'); index >= 0; index = text.indexOf('\r', index + 1)) {
    if (text.charCodeAt(index + 1) === LINE_FEED) crlfBreaks++;
    else crBreaks++;
  }
  return { length: text.length, breaks: countLineFeeds(text) + crBreaks, crBreaks, crlfBreaks };
}

/** The one kind of break that a text uses, `mixed` for several, and `undefined` for a text of one line. */
export function lineBreakOf({ breaks, crBreaks, crlfBreaks }: TextSummary): LineBreak | 'mixed' | undefined {
  if (breaks === 0) return undefined;
  if (crlfBreaks === breaks) return 'crlf';
  if (crBreaks === breaks) return 'cr';
  return crBreaks + crlfBreaks === 0 ? 'lf' : 'mixed';
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

export function convertLineBreaks(text: string, lineBreak: LineBreak): string {
  return text.replace(/\r\n?|\n/g, lineBreakText[lineBreak]);
}

/** Whether two neighbouring UTF-16 units form a CRLF or a surrogate pair. Chunks and carets must not split these. */
export function areInseparable(first: number, second: number): boolean {
  return (first === CARRIAGE_RETURN && second === LINE_FEED) || (first >> 10 === 0x36 && second >> 10 === 0x37);
}
