export { FindResultTree, type FindResultTreeProps } from './find-result-tree.js';
