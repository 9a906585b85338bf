import { throwIfAborted, untilAborted } from '../tasks/time-slices.js';
import { lineBreakOf, lineBreakText } from '../text/line-breaks.js';
import { checkRange } from '../text/positions.js';
import { Rope } from '../text/rope.js';
import type { Job } from './job.js';
import type { Pattern } from './pattern.js';
import type { SearchedText } from './results.js';
import type { ScanRules } from './scan.js';
import type { FindDocument } from './target.js';

export interface OpenDocument extends SearchedText {
  readonly rules: ScanRules;
}

/** Thrown for a document whose `read` failed, so that a search of several can go on. */
export class UnreadableError extends Error {}

export async function openDocument(job: Job, document: FindDocument, pattern: Pattern): Promise<OpenDocument> {
  const read = async () => document.read();
  const content = await untilAborted(read(), job.signal).catch((cause: unknown) => {
    throwIfAborted(job.signal);
    throw new UnreadableError(`${document.name} could not be read: ${(cause as Error)?.message}`, { cause });
  });
  const rope = content.text instanceof Rope ? content.text : Rope.from(content.text);
  content.ranges?.forEach(({ from, to }, index, ranges) => {
    checkRange(from, to, rope.length);
    if (from < (ranges[index - 1]?.to ?? 0)) throw new RangeError(`The ranges of ${document.name} are out of order.`);
  });
  const lineBreak = content.lineBreak ?? lineBreakOf(rope.summary) ?? 'lf';
  const decided = job.decisions?.get(document.id);
  const rules: ScanRules = {
    pattern,
    ranges: content.ranges?.map(({ from, to }) => ({ from, to })) ?? [{ from: 0, to: Infinity }],
    except: decided?.text === content.text ? decided.ranges : undefined,
    lineBreak: lineBreak === 'mixed' ? undefined : lineBreakText[lineBreak],
  };
  return { document, content, rope, rules };
}

/** Whether the document still holds the text that was searched. */
export async function isCurrent({ document, content }: SearchedText): Promise<boolean> {
  return (await document.read()).text === content.text;
}
