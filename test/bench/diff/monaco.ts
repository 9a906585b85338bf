import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/javascript/register';
import { offer } from './harness.js';

Object.assign(globalThis, { MonacoEnvironment: { getWorker: () => new EditorWorker() } });

let editor: monaco.editor.IStandaloneDiffEditor;

offer({
  mount(parent, { original, modified }) {
    editor = monaco.editor.createDiffEditor(parent, {
      fontFamily: 'monospace',
      fontSize: 14,
      lineHeight: 19,
      minimap: { enabled: false },
      stickyScroll: { enabled: false },
      hideUnchangedRegions: { enabled: true },
      maxComputationTime: 0,
    });
    const modelOf = (text: string) => monaco.editor.createModel(text, 'javascript');
    editor.setModel({ original: modelOf(original), modified: modelOf(modified) });
  },
  showsChange: () => !!document.querySelector('.line-insert'),
  markedLines() {
    const count = (first: number, last: number) => (last === 0 ? 0 : last - first + 1);
    return editor
      .getLineChanges()!
      .reduce(
        (sum, change) =>
          sum +
          count(change.originalStartLineNumber, change.originalEndLineNumber) +
          count(change.modifiedStartLineNumber, change.modifiedEndLineNumber),
        0,
      );
  },
});
