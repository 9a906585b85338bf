import type { Resolution } from '../merge/conflicts.js';
import { counted } from '../parts/messages.js';

export interface MergeMessages {
  label: string;
  merging: string;
  conflictsLeft: (count: number) => string;
  /** Numbers count from 1. */
  conflict: (number: number, count: number) => string;
  accept: (resolution: Resolution) => string;
  nextConflict: string;
  previousConflict: string;
}

declare module '../../index.js' {
  interface Messages {
    merge: MergeMessages;
  }
}

export const mergeMessages: MergeMessages = {
  label: 'Merge result',
  merging: 'Merging…',
  conflictsLeft: (count) => (count ? `${counted(count, 'conflict')} left` : 'No conflicts left'),
  conflict: (number, count) => `Conflict ${number} of ${count}`,
  accept: (resolution) => `Accept ${resolution}`,
  nextConflict: 'Next conflict',
  previousConflict: 'Previous conflict',
};
