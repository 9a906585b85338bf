import ace, { type Ace } from 'ace-builds';
import AceEditor from 'react-ace';
import type { Handle } from './adapter.js';
import { offer } from './harness.js';

// These need Ace's global, and the bundler would run static imports of them before it is set.
await import('ace-builds/src-noconflict/ext-searchbox');
await import('ace-builds/src-noconflict/mode-javascript');

const { Search } = ace.require('ace/search');
// No linting: the other editors do none. At this speed a notch of the wheel scrolls 100 px, as in the others.
const options = { useWorker: false, fontFamily: 'monospace', scrollSpeed: 10 / 3 };

function handleOf(editor: Ace.Editor): Handle {
  return {
    getText: () => editor.getValue(),
    placeCaret(offset) {
      editor.focus();
      const { row, column } = editor.session.doc.indexToPosition(offset, 0);
      editor.selection.moveTo(row, column);
      editor.renderer.scrollCursorIntoView();
    },
    caretLine: () => editor.getCursorPosition().row,
    selection: () => ({
      anchor: editor.session.doc.positionToIndex(editor.selection.getAnchor()),
      head: editor.session.doc.positionToIndex(editor.getCursorPosition()),
    }),
    viewport: () => ({
      left: editor.session.getScrollLeft(),
      width: (editor.renderer as any).$size.width,
    }),
    findAll: (needle) => new Search().set({ needle, caseSensitive: true }).findAll(editor.session).length,
    replaceAll: (needle, replacement) => editor.replaceAll(replacement, { needle, caseSensitive: true }),
  };
}

offer({
  rows: '.ace_line',
  Editor: ({ text, onChange, onReady, setup }) => (
    <AceEditor
      {...(onChange ? { value: text, onChange } : { defaultValue: text })}
      mode={setup.text ? 'text' : 'javascript'}
      wrapEnabled={setup.wrap}
      width="100%"
      height="100%"
      fontSize={14}
      lineHeight="19px"
      setOptions={options}
      onLoad={(editor: Ace.Editor) => onReady(handleOf(editor))}
    />
  ),
});
