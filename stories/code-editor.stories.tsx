import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  CodeEditor,
  EditorProvider,
  FindReplacePanel,
  FoldingMargin,
  LineNumberMargin,
  MarkerArea,
  StatusBar,
  useCreateEditorStore,
  useEditorStore,
} from 'ropewalk';
import { samples } from './samples/index.js';

const meta = {
  title: 'Parts/CodeEditor',
  component: CodeEditor,
  args: { defaultValue: samples.java, language: 'java', 'aria-label': 'Source' },
} satisfies Meta<typeof CodeEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

/** With no children the editor shows line numbers. Try its props in the controls. */
export const Basic: Story = {
  args: {
    wrap: false,
    readOnly: false,
    disabled: false,
    showWhitespace: false,
    highlightCurrentLine: true,
    tabSize: 4,
    placeholder: 'Write some code',
    style: { height: 360 },
  },
};

/** Children are parts. Each finds its own place. */
export const WithParts: Story = {
  args: { style: { height: 360 } },
  render: (props) => (
    <CodeEditor {...props}>
      <LineNumberMargin />
      <FoldingMargin />
      <MarkerArea />
      <FindReplacePanel />
      <StatusBar />
    </CodeEditor>
  ),
};

function ControlledEditor() {
  const [code, setCode] = useState('select name, total\nfrom orders\nwhere total > 100\norder by name;');
  const shout = () => setCode(code.replace(/\b(select|from|where|order by)\b/g, (word) => word.toUpperCase()));
  return (
    <>
      <CodeEditor value={code} onChange={setCode} language="sql" aria-label="Query" minRows={6} />
      <p>
        <button type="button" onClick={shout}>
          Keywords in capitals
        </button>{' '}
        <output>{code.length} characters</output>
      </p>
    </>
  );
}

/** The parent holds the text. A new value leaves the caret in its place, and can be undone. */
export const Controlled: Story = { render: () => <ControlledEditor /> };

/** Long lines break at the editor's width and hang from their indentation. Drag the corner to resize it. */
export const Wrap: Story = {
  args: {
    wrap: true,
    language: 'markdown',
    defaultValue: `# Laying a rope

A ropewalk is a long, narrow building in which yarns are stretched out side by side and twisted into strands, and the strands into rope.

- Spinning
    - Fibres are drawn out and twisted to the right, which makes a yarn that would come apart again if it were let go.
- Laying
    - Three strands are twisted against their own twist, so that each holds the others in place as it tries to unwind.
`,
  },
  render: (props) => (
    <div style={{ width: 480, height: 320, maxWidth: '100%', resize: 'both', overflow: 'hidden' }}>
      <CodeEditor {...props} style={{ height: '100%' }} />
    </div>
  ),
};

/** With no height of its own, the editor is as high as its text, between `minRows` and `maxRows`. */
export const GrowingHeight: Story = {
  args: { minRows: 3, maxRows: 8, language: 'python', defaultValue: '# Press Enter a few times.' },
};

/** For a query or a formula. Enter and Tab are left to the page, and pasted breaks become spaces. */
export const SingleLine: Story = {
  args: {
    singleLine: true,
    closeBrackets: true,
    language: 'sql',
    defaultValue: "status = 'open' and total > 100",
    placeholder: 'Filter the orders',
    'aria-label': 'Filter',
  },
};

/** Spaces, tabs and line breaks, and guides after two columns. */
export const WhitespaceAndGuides: Story = { args: { showWhitespace: true, columnGuides: [40, 80], maxRows: 16 } };

function CaretLine() {
  const line = useEditorStore((state) => state.doc.positionAt(state.selection.main.head).line);
  return <p>The caret is in line {line + 1}.</p>;
}

function SharedEditors() {
  const store = useCreateEditorStore({ text: samples.java, language: 'java' });
  return (
    <EditorProvider store={store}>
      <CodeEditor aria-label="Upper view" style={{ height: 180, marginBottom: 8 }} />
      <CodeEditor aria-label="Lower view" style={{ height: 180 }} />
      <CaretLine />
    </EditorProvider>
  );
}

/** Two editors and a part of the app's own, on one store. */
export const SharedStore: Story = { render: () => <SharedEditors /> };
