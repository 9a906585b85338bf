import { render } from '@testing-library/react';
import { CodeEditor, createEditorStore, EditorSelection, useEditorView } from 'ropewalk';
import { nextFrame } from '../../support/input.js';

/** Ways to look at the editor inside `container`, all through the DOM. */
export function inspect(container) {
  const part = (name) => container.querySelector(`[data-part="${name}"]`);
  const parts = (name) => [...container.querySelectorAll(`[data-part="${name}"]`)];
  const row = (line) => container.querySelector(`[data-part="row"][data-line="${line}"]`);

  /** The rectangle that the browser gives to a character of a row. */
  function characterRect(line, column, length = 1) {
    const walker = document.createTreeWalker(row(line), NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode()); column -= node.length) {
      if (column >= node.length) continue;
      const range = new Range();
      range.setStart(node, column);
      range.setEnd(node, column + length);
      // Where the text changes direction, WebKit adds a rectangle of no width at the far end of the run.
      const [only, another] = [...range.getClientRects()].filter(({ width }) => width > 0);
      return only && !another ? only : range.getBoundingClientRect();
    }
    throw new Error(`Line ${line} is too short.`);
  }

  /** A point just inside the left edge of a character. */
  function pointAt(line, column) {
    const { left, top, width, height } = characterRect(line, column);
    return [left + width / 4, top + height / 2];
  }

  function isInView(rect) {
    const scroller = part('scroller');
    const { left, top } = scroller.getBoundingClientRect();
    const fitsAcross = rect.left >= left - 1 && rect.right <= left + scroller.clientWidth + 1;
    return fitsAcross && rect.top >= top - 1 && rect.bottom <= top + scroller.clientHeight + 1;
  }

  const caretX = () => {
    const { left, width } = part('caret').getBoundingClientRect();
    return left + width / 2;
  };
  const lines = () => parts('row').map((element) => Number(element.dataset.line));
  return { part, parts, row, lines, characterRect, pointAt, isInView, caretX };
}

/** Mounts a focused editor. In `text`, `‸` marks the caret and `«` the anchor. */
export async function mountEditor(text, { children, wrapper, ...props } = {}) {
  const head = text.replace('«', '').indexOf('‸');
  const anchor = text.replace('‸', '').indexOf('«');
  const store = createEditorStore({ text: head < 0 ? text : text.replace(/[‸«]/g, '') });
  if (head >= 0) store.dispatch({ selection: EditorSelection.single(anchor < 0 ? head : anchor, head) });
  const mounted = {};
  function Probe() {
    const view = useEditorView();
    return <span hidden ref={() => void (mounted.view = view)} />;
  }
  const editor = (changes) => (
    <CodeEditor store={store} autoFocus style={{ height: 300, width: 600 }} {...props} {...changes}>
      {changes?.children ?? children}
      <Probe />
    </CodeEditor>
  );
  const { container, rerender, unmount } = render(editor(), { wrapper });
  await store.whenIdle();
  await nextFrame();

  function marked() {
    const { head, anchor } = store.getState().selection.main;
    const marks =
      head === anchor
        ? [[head, '‸']]
        : [
            [head, '‸'],
            [anchor, '«'],
          ].sort((a, b) => b[0] - a[0]);
    return marks.reduce((result, [at, mark]) => result.slice(0, at) + mark + result.slice(at), store.getText());
  }
  return {
    store,
    view: mounted.view,
    container,
    unmount,
    marked,
    update: (changes) => rerender(editor(changes)),
    ...inspect(container),
  };
}

export function numberedLines(count) {
  return Array.from({ length: count }, (_, index) => `line ${index}`).join('\n');
}
