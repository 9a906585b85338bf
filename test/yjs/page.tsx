// A client of a real server. The address names the server, the editor and the person.
import { EditorView } from '@codemirror/view';
import { HocuspocusProvider } from '@hocuspocus/provider';
import { createRoot } from 'react-dom/client';
import { CodeEditor, createEditorStore } from 'ropewalk';
import 'ropewalk/styles.css';
import { fillYText, peersOf, SharedText } from 'ropewalk/yjs';
import { yCollab } from 'y-codemirror.next';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';

const { server, port, editor, name } = Object.fromEntries(new URLSearchParams(location.search));
const url = `ws://127.0.0.1:${port}`;
const doc = new Y.Doc();
const text = doc.getText('code');
const { awareness } =
  server === 'hocuspocus'
    ? new HocuspocusProvider({ name: 'room', document: doc, url, ...{ delay: 50, minDelay: 50, maxDelay: 200 } })
    : new WebsocketProvider(url, 'room', doc, { disableBc: true, maxBackoffTime: 200 });
// CodeMirror tells carets apart by their colours.
awareness.setLocalStateField('user', { name, color: `#${name.charCodeAt(0)}7ed6` });
fillYText(text, 'one\ntwo');

const parent = document.getElementById('root');
if (editor === 'codemirror') {
  const view = new EditorView({ parent, doc: text.toString(), extensions: yCollab(text, awareness) });
  const carets = () => [...parent.querySelectorAll('.cm-ySelectionCaret')];
  Object.assign(globalThis, {
    getText: () => view.state.doc.toString(),
    getCarets: () =>
      carets().map((caret) => `${caret.querySelector('.cm-ySelectionInfo').textContent} ${view.posAtDOM(caret)}`),
  });
} else {
  const store = createEditorStore();
  createRoot(parent).render(
    <CodeEditor store={store}>
      <SharedText text={text} awareness={awareness} />
    </CodeEditor>,
  );
  const isDrawn = ({ name }) => parent.querySelector(`[data-part="remote-caret"][data-name="${name}"]`);
  Object.assign(globalThis, {
    getText: () => store.getText(),
    getCarets: () =>
      peersOf(store.getState())
        .filter(isDrawn)
        .map(({ name, ranges }) => `${name} ${ranges[0]?.head}`),
  });
}
