export { StickyScroll, type StickyScrollProps } from './sticky-scroll.js';
