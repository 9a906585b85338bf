export { FilterBar, type FilterBarProps } from './filter-bar.js';
export type { FilterMessages } from './messages.js';
