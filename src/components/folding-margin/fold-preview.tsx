import type { EditorState } from '../../state/store/state.js';
import { ifLoaded } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import { colouredText } from '../controls/coloured-text.js';

const MAX_LINES = 16;
const MAX_COLUMNS = 160;

/** The first lines of a collapsed span, in colour, less the indentation that they share. */
export function FoldPreview({ state, range }: { state: EditorState; range: TextRange }) {
  const { doc, options } = state;
  const content = ifLoaded(() => {
    const [first, last] = [doc.lineAt(range.from), doc.lineAt(range.to)];
    const lines = Array.from({ length: Math.min(last - first + 1, MAX_LINES) }, (_, index) => {
      const start = doc.lineStart(first + index);
      const skipped = range.from - start > MAX_COLUMNS / 2 ? range.from - start : 0;
      const text = doc.slice(start + skipped, Math.min(doc.lineEnd(first + index), start + skipped + MAX_COLUMNS));
      return { text, skipped };
    });
    const indent = Math.min(...lines.map(({ text }) => text.search(/\S/)).filter((column) => column >= 0));
    const rows = lines.map(({ skipped }, index) => (
      <div key={index}>
        {colouredText(state, first + index, skipped + indent, skipped + MAX_COLUMNS)}
        {'\n'}
      </div>
    ));
    return [...rows, last - first >= MAX_LINES && '…'];
  });
  return (
    <div className="rw-fold-preview" style={{ tabSize: options.tabSize }}>
      {content ?? '…'}
    </div>
  );
}
