import { groupDigits } from '../controls/group-digits.js';
import { useMessages } from '../../view/react/messages.js';

const defaults = {
  bar: 'Filter lines',
  include: 'Filter',
  exclude: 'Exclude',
  moreTerms: 'Add terms',
  context: 'Lines of context',
  clear: 'Show all lines',
  stop: 'Stop',
  count: (count: number) => (count === 1 ? '1 line' : `${groupDigits(count)} lines`),
  /** Follows the count while the filter runs. */
  running: (percent: number) => `so far (${percent}%)`,
  stopped: 'before it was stopped',
};

export type FilterMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    filter: FilterMessages;
  }
}

export const useFilterMessages = (): FilterMessages => useMessages('filter', defaults);
