import type { LineBreak } from '../../core.js';
import type { LineEnding } from '../live/word-marks.js';

/** A change, as it is told to a screen reader. Numbers count from 1, and the texts are cut to a few lines. */
export interface ChangeDescription {
  readonly number: number;
  readonly count: number;
  readonly line: number;
  readonly removed: number;
  readonly added: number;
  readonly removedText: string;
  readonly addedText: string;
}

export interface DiffMessages {
  original: string;
  modified: string;
  comparing: string;
  noChanges: string;
  /** `number` is 0 while the caret is in no change. */
  position: (number: number, count: number) => string;
  totals: (added: number, removed: number) => string;
  describeChange: (change: ChangeDescription) => string;
  nextChange: string;
  previousChange: string;
  revertChange: string;
  showChange: string;
  close: string;
  showUnchanged: string;
  unchangedLines: (count: number) => string;
  showMoreAbove: string;
  showMoreBelow: string;
  lineEnding: (ending: LineEnding) => string;
  /** Shown where the two texts differ in their style of line breaks. */
  lineBreaks: (original: LineBreak | 'mixed', modified: LineBreak | 'mixed') => string;
  addedLine: string;
  removedLine: string;
}

declare module '../../index.js' {
  interface Messages {
    diff: DiffMessages;
  }
}

/** The first call of `toLocaleString` on a page would take longer than a frame. */
export const counted = (count: number, noun: string) =>
  `${`${count}`.replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;

export const diffMessages: DiffMessages = {
  original: 'Original',
  modified: 'Modified',
  comparing: 'Comparing…',
  noChanges: 'No changes',
  position: (number, count) => (number ? `Change ${number} of ${count}` : counted(count, 'change')),
  totals: (added, removed) => `${counted(added, 'line')} added, ${removed} removed`,
  describeChange: ({ number, count, line, removed, added, removedText, addedText }) =>
    `Change ${number} of ${count}, line ${line}.` +
    (removed ? ` ${counted(removed, 'line')} removed: ${removedText}` : '') +
    (added ? ` ${counted(added, 'line')} added: ${addedText}` : ''),
  nextChange: 'Next change',
  previousChange: 'Previous change',
  revertChange: 'Revert change',
  showChange: 'Show change',
  close: 'Close',
  showUnchanged: 'Show unchanged lines',
  unchangedLines: (count) => counted(count, 'unchanged line'),
  showMoreAbove: 'Show more lines above the next change',
  showMoreBelow: 'Show more lines below the previous change',
  lineEnding: (ending) => (ending === 'none' ? 'No line break at the end' : ending.toUpperCase()),
  lineBreaks: (...both) => `Line breaks: ${both.map((one) => (one === 'mixed' ? one : one.toUpperCase())).join(' → ')}`,
  addedLine: 'Added line',
  removedLine: 'Removed line',
};
