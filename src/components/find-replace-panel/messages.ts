import { groupDigits } from '../controls/group-digits.js';
import type { SkippedDocument } from '../../search/results.js';
import { useMessages } from '../../view/react/messages.js';

const matches = (count: number) => (count === 1 ? '1 match' : `${groupDigits(count)} matches`);
const reasons = { readOnly: 'read-only', unreadable: 'unreadable', changed: 'kept changing', refused: 'refused' };

const defaults = {
  panel: 'Find and replace',
  quickSearch: 'Quick search',
  searchBar: 'Search bar',
  results: 'Find results',
  find: 'Find',
  replaceWith: 'Replace with',
  toggleReplace: 'Toggle replace',
  recentQueries: 'Recent searches',
  recentReplacements: 'Recent replacements',
  insertPiece: 'Insert a pattern',
  insertGroup: 'Insert into the replacement',
  next: 'Next match',
  previous: 'Previous match',
  findAll: 'Find all',
  replace: 'Replace',
  replaceAll: 'Replace all',
  skip: 'Skip',
  all: 'All',
  cancel: 'Cancel',
  close: 'Close',
  clear: 'Clear',
  searchIn: 'Search in',
  matchCase: 'Match case',
  wholeWord: 'Whole word',
  regex: 'Regular expression',
  wildcard: 'Wildcards',
  wrap: 'Wrap around',
  backward: 'Search backward',
  highlightAll: 'Highlight all',
  searching: 'Searching…',
  cancelled: 'Cancelled',
  notFound: 'No matches',
  retry: 'Retry',
  wrapped: 'Wrapped around',
  end: 'No more matches',
  noSearches: 'The results of “Find all” appear here.',
  matches,
  position: (position: number, count: number) => `${groupDigits(position)} of ${groupDigits(count)}`,
  replaced: (count: number) => `Replaced ${matches(count)}`,
  truncated: (kept: number) => `Only the first ${groupDigits(kept)} are listed`,
  skipped: (skipped: readonly SkippedDocument[]) =>
    `skipped ${skipped.map(({ name, reason }) => `${name} (${reasons[reason]})`).join(', ')}`,
  /** The name of a target of the kit's own, or of any other. */
  target: (name: string) => name,
  error: (error: Error) => error.message,
  /** The label of an item in the menus of patterns, given in English. */
  piece: (label: string) => label,
};

export type FindMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    find: FindMessages;
  }
}

export const useFindMessages = (): FindMessages => useMessages('find', defaults);
