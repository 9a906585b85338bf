import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { isLineHidden } from '../../state/rows/hidden-lines.js';
import { ifLoaded } from '../../text/page.js';
import type { EditorView } from '../../view/editor-view.js';
import { listen } from '../../view/listen.js';
import { colouredText } from '../controls/coloured-text.js';
import { lineLabels } from '../line-number-margin/line-number-margin.js';

/** A longer document is printed from the top of the view on, as far as these allow. */
const MAX_LINES = 20_000;
const MAX_LENGTH = 2_000_000;

function printedLines(view: EditorView): ReactNode[] {
  const state = view.getState();
  const { doc } = state;
  const first = doc.lineCount <= MAX_LINES && doc.length <= MAX_LENGTH ? 0 : view.getScrollPosition().line;
  const lines: ReactNode[] = [];
  let [line, room] = [first, MAX_LENGTH];
  for (; line < Math.min(doc.lineCount, first + MAX_LINES) && room > 0; line++) {
    const at = line;
    if (isLineHidden(state, at)) continue;
    const content = ifLoaded(() => colouredText(state, at, 0, room));
    if (!content) break;
    room -= doc.lineEnd(at) - doc.lineStart(at);
    lines.push(
      <div key={at} data-number={lineLabels.get(view)?.(at)}>
        <div>{content}</div>
      </div>,
    );
  }
  return line < doc.lineCount || room < 0 ? [...lines, '…'] : lines;
}

/** While the page is printed, it stands in for the view, which holds only the rows on screen. */
export function Printout({ view }: { view: EditorView }) {
  const [lines, setLines] = useState<ReactNode[]>();
  useEffect(() => {
    const window = view.elements?.root.ownerDocument.defaultView;
    const listeners = {
      beforeprint: () => flushSync(() => setLines(printedLines(view))),
      afterprint: () => setLines(undefined),
    };
    return window ? listen(window, listeners) : undefined;
  }, [view]);
  return (
    lines && (
      <div
        className="rw-printout"
        data-part="printout"
        style={{ tabSize: view.getState().options.tabSize }}
        children={lines}
      />
    )
  );
}
