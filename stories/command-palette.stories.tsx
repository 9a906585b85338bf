import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import {
  CodeEditor,
  CommandPalette,
  labelCommands,
  LineNumberMargin,
  Picker,
  useEditorStore,
  type Extension,
} from 'ropewalk';
import { samples } from './samples/index.js';

const stamp: Extension = {
  commands: { insertDate: (store) => store.run('insertText', new Date().toDateString()) },
  keys: { 'Mod+K Mod+D': 'insertDate' },
  start: (store) => labelCommands(store, { insertDate: "Insert today's date" }),
};

function Stamp() {
  const store = useEditorStore();
  useEffect(() => store.use(stamp), [store]);
  return null;
}

const meta = {
  title: 'Parts/CommandPalette',
  component: CommandPalette,
  subcomponents: { Picker },
  render: (props) => (
    <CodeEditor defaultValue={samples.java} language="java" aria-label="Source" style={{ height: 320 }}>
      <LineNumberMargin />
      <CommandPalette {...props} />
      <Stamp />
    </CodeEditor>
  ),
} satisfies Meta<typeof CommandPalette>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Press F1 in the editor. Type `date` to find the command that this story adds. */
export const Default: Story = {};

const symbols = [
  { label: 'Rope', kind: 'class' },
  { label: 'length', kind: 'field', detail: 'int' },
  { label: 'splice', kind: 'method', detail: '(Rope other)' },
];

/** `<Picker>` is the palette's list, for items of your own. */
export const OwnList: Story = {
  render: function Render() {
    const [isOpen, setOpen] = useState(false);
    const [chosen, setChosen] = useState('Choose a symbol');
    return (
      <>
        <button type="button" onClick={() => setOpen(true)}>
          {chosen}
        </button>
        {isOpen && (
          <Picker
            title="Symbols"
            items={symbols}
            onChoose={({ label }) => setChosen(label)}
            onClose={() => setOpen(false)}
          />
        )}
      </>
    );
  },
};
