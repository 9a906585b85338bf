import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import { CodeEditor, EditorProvider, ShortcutEditor, useCreateEditorStore, type KeymapInput } from 'ropewalk';
import { samples } from './samples/index.js';

const meta = { title: 'Parts/ShortcutEditor', component: ShortcutEditor } satisfies Meta<typeof ShortcutEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

const columns = { display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(320px, 1fr))', gap: 12 };

/** Under a provider it edits that store's keymap. Change a key, and try it in the editor. */
export const Default: Story = {
  render: function Beside(props) {
    const store = useCreateEditorStore({ text: samples.java, language: 'java' });
    return (
      <EditorProvider store={store}>
        <div style={columns}>
          <ShortcutEditor {...props} />
          <CodeEditor aria-label="Source" style={{ height: 440 }} />
        </div>
      </EditorProvider>
    );
  },
};

/** With no editor at all, as on a page of settings. The keymap is JSON. */
export const Controlled: Story = {
  render: function Settings(props) {
    const [keymap, setKeymap] = useState<KeymapInput>({ extends: 'classic', keys: { 'Mod+D': 'deleteLine' } });
    return (
      <div style={columns}>
        <ShortcutEditor {...props} value={keymap} onChange={setKeymap} />
        <CodeEditor
          readOnly
          value={JSON.stringify(keymap, null, 2)}
          language="json"
          aria-label="Keymap"
          style={{ height: 440 }}
        />
      </div>
    );
  },
};

const schemes = {
  Team: { extends: 'vscode', keys: { 'Mod+;': 'insertDate' } },
  classic: 'classic',
  vscode: 'vscode',
} as const;

/** A scheme and a command of the app's own. */
export const YourOwnSchemesAndCommands: Story = {
  render: function Own(props) {
    const store = useCreateEditorStore({ text: 'Released on ', keymap: schemes.Team });
    useEffect(
      () => store.registerCommand('insertDate', () => store.run('insertText', new Date().toISOString().slice(0, 10))),
      [store],
    );
    return (
      <EditorProvider store={store}>
        <div style={columns}>
          <ShortcutEditor {...props} schemes={schemes} commands={{ insertDate: 'Insert today’s date' }} />
          <CodeEditor aria-label="Notes" style={{ height: 440 }} />
        </div>
      </EditorProvider>
    );
  },
};
