export { QuickSearch, type QuickSearchProps } from './quick-search.js';
