import { EditorState } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';
import { offer } from './feed.js';

const MAX_LINES = 100_000;

// It gets no colours, which it would need an extension for, and one transaction for each chunk.
offer(async () => {
  const theme = EditorView.theme({ '&': { height: '860px' }, '.cm-scroller': { font: '14px/19px monospace' } });
  const extensions = [lineNumbers(), EditorState.readOnly.of(true), theme];
  const view = new EditorView({ extensions, parent: document.getElementById('root')! });
  return {
    append(text, lines) {
      const { doc } = view.state;
      const excess = doc.lines + lines.length - MAX_LINES;
      const dropped = excess > 0 ? doc.line(excess + 1).from : 0;
      view.dispatch({
        changes: [
          { from: 0, to: dropped },
          { from: doc.length, insert: text },
        ],
        effects: EditorView.scrollIntoView(doc.length + text.length - dropped),
      });
    },
  };
});
