/**
 * Opening, paging and the encodings other than UTF-8 load together, so that a file that could be opened can be saved
 * with the network gone. Nothing is remembered here, so the next call after a failure tries again.
 */
export const loadFileActions = () => import('./file-actions.js');
