export { BookmarkMargin, type BookmarkMarginProps } from './bookmark-margin.js';
