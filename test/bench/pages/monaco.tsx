import Monaco, { loader } from '@monaco-editor/react';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/register.all';
// Colouring only: the other editors run no TypeScript service either.
import 'monaco-editor/languages/definitions/javascript/register';
import type { Handle } from './adapter.js';
import { offer } from './harness.js';

Object.assign(globalThis, { MonacoEnvironment: { getWorker: () => new EditorWorker() } });
loader.config({ monaco });

const options: monaco.editor.IStandaloneEditorConstructionOptions = {
  fontFamily: 'monospace',
  fontSize: 14,
  lineHeight: 19,
  minimap: { enabled: false },
  quickSuggestions: false,
  stickyScroll: { enabled: false },
  occurrencesHighlight: 'off',
  // It scrolls 50 px for a notch of the wheel, where the others scroll 100.
  mouseWheelScrollSensitivity: 2,
};
const wrapping = { ...options, wordWrap: 'on' } as const;

function handleOf(editor: monaco.editor.IStandaloneCodeEditor): Handle {
  const model = editor.getModel()!;
  return {
    getText: () => model.getValue(),
    placeCaret(offset) {
      editor.focus();
      editor.setPosition(model.getPositionAt(offset));
      editor.revealPosition(model.getPositionAt(offset));
    },
    caretLine: () => editor.getPosition()!.lineNumber - 1,
    selection: () => ({
      anchor: model.getOffsetAt(editor.getSelection()!.getSelectionStart()),
      head: model.getOffsetAt(editor.getPosition()!),
    }),
    viewport: () => ({ left: editor.getScrollLeft(), width: editor.getLayoutInfo().width }),
    findAll: (text) => model.findMatches(text, false, false, true, null, false, 2 ** 30).length,
    async replaceAll(searchString, replaceString) {
      const finder: any = editor.getContribution('editor.contrib.findController');
      await finder.start({ seedSearchStringFromSelection: 'none' }, { searchString, replaceString, matchCase: true });
      finder.replaceAll();
    },
  };
}

let bind: ((editor: monaco.editor.IStandaloneCodeEditor) => unknown) | undefined;

offer({
  async preload(_setup, room) {
    if (!room) return;
    const { MonacoBinding } = await import('y-monaco');
    bind = (editor) => new MonacoBinding(room.text, editor.getModel()!, new Set([editor]), room.awareness);
  },
  rows: '.view-line',
  Editor: ({ text, onChange, onReady, setup }) => (
    <Monaco
      {...(onChange ? { value: text, onChange: (value) => onChange(value!) } : { defaultValue: text })}
      language={setup.text ? 'plaintext' : 'javascript'}
      options={setup.wrap ? wrapping : options}
      onMount={(editor) => (bind?.(editor), onReady(handleOf(editor)))}
    />
  ),
});
