import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useRef, useState } from 'react';
import {
  CodeEditor,
  createFindAndReplace,
  FindReplacePanel,
  LineNumberMargin,
  MarkerArea,
  searchOf,
  textFieldTarget,
  useCreateEditorStore,
  type FindQuery,
  type FindReplacePanelProps,
} from 'ropewalk';
import { project } from './samples/project.js';

interface Scene {
  readonly text?: string;
  readonly query?: FindQuery;
  readonly replacement?: string;
  readonly width?: number;
}

function Editor({ scene, ...props }: FindReplacePanelProps & { scene: Scene }) {
  const store = useCreateEditorStore({ text: scene.text ?? project[0].text, language: 'typescript' });
  useEffect(() => searchOf(store).configure({ query: scene.query, replacement: scene.replacement }), [store, scene]);
  return (
    <CodeEditor store={store} aria-label="Source" style={{ height: 420, maxWidth: scene.width }}>
      <LineNumberMargin />
      <MarkerArea />
      <FindReplacePanel {...props} />
    </CodeEditor>
  );
}

const meta = {
  title: 'Parts/FindReplacePanel',
  component: FindReplacePanel,
  args: { defaultOpen: true },
  argTypes: { search: { control: { disable: true } } },
  parameters: { scene: { query: { text: 'strand' } } },
  render: (props, { parameters }) => <Editor {...props} scene={parameters.scene} />,
} satisfies Meta<typeof FindReplacePanel>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Ctrl+F opens it and Escape closes it. Enter and F3 go to the next match, and Alt+Enter lists them all. */
export const Docked: Story = {};

/** In 400 pixels. Replace asks match by match. The plus in a field inserts pieces of a pattern. */
export const Replacing: Story = {
  args: { defaultReplacing: true },
  parameters: { scene: { query: { text: '(\\w+)\\.metres', mode: 'regex' }, replacement: 'lengthOf($1)', width: 400 } },
};

/** Click in the text and press Ctrl+F. */
export const InADialog: Story = { args: { placement: 'dialog', defaultOpen: false } };

/** Switch on "Regular expression". The pattern would run for hours: go on typing in the text, cancel it, or wait. */
export const StalledPattern: Story = {
  parameters: { scene: { text: `${'a'.repeat(40)}!\n`, query: { text: '(a+)+$' } } },
};

function TextFields() {
  const [search] = useState(() => createFindAndReplace({ query: { text: 'rope' }, replacement: 'cord' }));
  const [notes, setNotes] = useState('Coil the rope with the sun.\nA wet rope shrinks, so slacken it at night.');
  const title = useRef<HTMLInputElement>(null);
  const body = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    search.configure({ targets: [textFieldTarget(body.current!), textFieldTarget(title.current!)] });
  }, [search]);
  return (
    <div style={{ display: 'grid', gap: 8, maxWidth: 620 }}>
      <input ref={title} aria-label="Title" defaultValue="The care of rope" />
      <textarea
        ref={body}
        aria-label="Notes"
        rows={5}
        value={notes}
        onChange={({ target }) => setNotes(target.value)}
      />
      <FindReplacePanel search={search} />
    </div>
  );
}

/** No editor at all: the targets are a controlled `<textarea>` and an `<input>`. */
export const InTextFields: Story = { render: () => <TextFields /> };
