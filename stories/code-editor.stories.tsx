import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  CodeEditor,
  EditorProvider,
  FindReplacePanel,
  FoldingMargin,
  LineNumberMargin,
  MarkerArea,
  restoreSnapshot,
  saveSnapshot,
  StatusBar,
  useCreateEditorStore,
  useEditorStore,
} from 'ropewalk';
import { samples } from './samples/index.js';

const meta = {
  title: 'Parts/CodeEditor',
  component: CodeEditor,
  subcomponents: { EditorProvider },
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

function SplitEditors() {
  const store = useCreateEditorStore({ text: samples.java, language: 'java' });
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(min(300px, 100%), 1fr))', gap: 8 }}>
      <CodeEditor store={store} ownSelection aria-label="Left view" style={{ height: 320 }} />
      <CodeEditor store={store} ownSelection wrap aria-label="Right view" style={{ height: 320 }} />
    </div>
  );
}

/** With `ownSelection` each editor keeps its own carets. Each also wraps and scrolls for itself. */
export const OwnSelection: Story = { render: () => <SplitEditors /> };

function ProductCode() {
  const [code, setCode] = useState('ROPE_12');
  const onChange = (text: string) => /^\w*$/.test(text) && setCode(text.toUpperCase());
  return <CodeEditor strictValue value={code} onChange={onChange} singleLine aria-label="Product code" />;
}

/** The parent refuses all but letters, digits and underscores, and turns letters into capitals. */
export const StrictValue: Story = { render: () => <ProductCode /> };

/** Typed and pasted text is cut to fit. */
export const MaxLength: Story = {
  args: { maxLength: 60, minRows: 3, language: 'sql', defaultValue: '-- At most 60 characters\nselect * from orders' },
};

function SwitchedDocuments() {
  const [language, setLanguage] = useState<'java' | 'python' | 'sql'>('java');
  return (
    <>
      <p style={{ display: 'flex', gap: 6 }}>
        {(['java', 'python', 'sql'] as const).map((name) => (
          <button key={name} type="button" aria-pressed={name === language} onClick={() => setLanguage(name)}>
            {name}
          </button>
        ))}
      </p>
      <CodeEditor
        documentKey={language}
        defaultValue={samples[language]}
        language={language}
        aria-label="Source"
        style={{ height: 280 }}
      >
        <LineNumberMargin />
        <FoldingMargin />
      </CodeEditor>
    </>
  );
}

/** One editor, three documents. Each keeps its text, undo, caret, folds and scroll position. */
export const DocumentKey: Story = { render: () => <SwitchedDocuments /> };

function SnapshotEditor() {
  const store = useCreateEditorStore({ text: samples.java, language: 'java' });
  const [json, setJson] = useState<string>();
  return (
    <>
      <CodeEditor store={store} aria-label="Source" style={{ height: 280 }}>
        <LineNumberMargin />
        <FoldingMargin />
      </CodeEditor>
      <p>
        <button type="button" onClick={() => setJson(JSON.stringify(saveSnapshot(store)))}>
          Save a snapshot
        </button>{' '}
        <button type="button" disabled={!json} onClick={() => restoreSnapshot(store, json!)}>
          Restore it
        </button>{' '}
        <output>{json && `${json.length} characters of JSON`}</output>
      </p>
    </>
  );
}

/** Edit, fold and scroll, then save. Restoring brings all of it back, with the undo history. */
export const Snapshots: Story = { render: () => <SnapshotEditor /> };
