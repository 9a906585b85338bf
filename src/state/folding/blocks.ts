import { findBlocksAround, type Block } from '../../language/structure/blocks.js';
import { checkIndex } from '../../text/positions.js';
import type { EditorState } from '../store/state.js';

/**
 * The blocks that a line is in, outermost first: those whose header is above it and whose last line is not.
 * Looks at most 10,000 lines each way, and no further than the pages in memory.
 */
export function blocksAround({ doc, highlighter, options }: EditorState, line: number): Block[] {
  checkIndex('Line', line, doc.lineCount - 1);
  return findBlocksAround(highlighter, options.tabSize, line);
}
