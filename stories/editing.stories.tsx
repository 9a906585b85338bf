import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect } from 'react';
import {
  CodeEditor,
  EditorProvider,
  formatKey,
  keymapField,
  LineNumberMargin,
  resolveKeymap,
  StatusBar,
  useCreateEditorStore,
  useEditorStore,
  type Command,
} from 'ropewalk';
import { samples } from './samples/index.js';

const meta = {
  title: 'Guides/Editing',
  component: CodeEditor,
  args: { defaultValue: samples.java, language: 'java', 'aria-label': 'Source', style: { height: 360 } },
  render: (props) => (
    <CodeEditor {...props}>
      <LineNumberMargin />
      <StatusBar />
    </CodeEditor>
  ),
} satisfies Meta<typeof CodeEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Type `if (x) {` and Enter. Brackets and quotes close, lines indent, and the bracket at the caret shows its partner. */
export const TypingAids: Story = {
  args: { closeBrackets: true, autoIndent: true, matchBrackets: true, insertSpaces: true, tabSize: 4 },
};

/** Drag with Alt or Ctrl, then type, delete, copy or paste. Alt+click adds a caret. */
export const ColumnSelection: Story = {
  args: {
    language: 'plaintext',
    tabSize: 8,
    defaultValue: 'city\tcode\tzone\nLisbon\tLIS\t+0\n東京\tHND\t+9\nOslo\tOSL\t+1\nZürich\tZRH\t+1\n',
  },
};

/** Click or move past the end of a line. Spaces are added only when you type there. */
export const VirtualSpace: Story = { args: { virtualSpace: true } };

/** Ctrl+D selects the next occurrence, Ctrl+Shift+K deletes the line, and Ctrl+Y redoes. */
export const VisualStudioCodeKeys: Story = { args: { keymap: 'vscode' } };

/** You can move, select and copy. Tab moves the focus on. */
export const ReadOnly: Story = { args: { readOnly: true } };

function CommandButton({ id, children, disabled }: { id: string; children: string; disabled?: boolean }) {
  const store = useEditorStore();
  const keymap = useEditorStore(keymapField.read);
  const key = [...resolveKeymap(keymap)].find(([, bound]) => bound === id)?.[0];
  function run() {
    store.run(id);
    store.focus();
  }
  return (
    <button type="button" title={key && formatKey(key)} disabled={disabled} onClick={run}>
      {children}
    </button>
  );
}

function Toolbar() {
  const canUndo = useEditorStore((state) => state.canUndo);
  const canRedo = useEditorStore((state) => state.canRedo);
  return (
    <div role="group" aria-label="Commands" style={{ display: 'flex', flexWrap: 'wrap', gap: 6, marginBottom: 8 }}>
      <CommandButton id="undo" disabled={!canUndo}>
        Undo
      </CommandButton>
      <CommandButton id="redo" disabled={!canRedo}>
        Redo
      </CommandButton>
      <CommandButton id="clipboardCut">Cut</CommandButton>
      <CommandButton id="clipboardCopy">Copy</CommandButton>
      <CommandButton id="clipboardPaste">Paste</CommandButton>
      <CommandButton id="lineComments">Comment</CommandButton>
      <CommandButton id="duplicateSelection">Duplicate</CommandButton>
      <CommandButton id="moveLineUp">Move up</CommandButton>
      <CommandButton id="moveLineDown">Move down</CommandButton>
    </div>
  );
}

/** Buttons run the same commands as keys do, and take their tooltips from the keymap. */
export const CommandsFromButtons: Story = {
  render: function Render() {
    const store = useCreateEditorStore({ text: samples.java, language: 'java' });
    return (
      <EditorProvider store={store}>
        <Toolbar />
        <CodeEditor aria-label="Source" style={{ height: 360 }} />
      </EditorProvider>
    );
  },
};

const reverseLines: Command = (store) => {
  const { doc, selection } = store.getState();
  const from = doc.lineStart(doc.lineAt(selection.main.from));
  const to = doc.lineEnd(doc.lineAt(selection.main.to));
  const text = doc.slice(from, to);
  const lineBreak = /\r\n?|\n/.exec(text)?.[0];
  if (!lineBreak) return false;
  return store.dispatch({ edits: { from, to, insert: text.split(lineBreak).reverse().join(lineBreak) } });
};

function ReverseLines() {
  const store = useEditorStore();
  useEffect(() => store.registerCommand('reverseLines', reverseLines), [store]);
  return null;
}

/** Select some lines and press F6 to reverse them. */
export const OwnCommand: Story = {
  args: { defaultValue: 'pear\napple\nquince\nfig', language: 'plaintext', keymap: { keys: { F6: 'reverseLines' } } },
  render: (props) => (
    <CodeEditor {...props}>
      <LineNumberMargin />
      <ReverseLines />
    </CodeEditor>
  ),
};
