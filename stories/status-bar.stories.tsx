import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  CodeEditor,
  DefaultStatusItems,
  EditableStatus,
  EditorProvider,
  LanguageStatus,
  LineBreakStatus,
  LineNumberMargin,
  listLanguages,
  ModelPositionStatus,
  OffsetStatus,
  OverwriteStatus,
  PendingKeysStatus,
  SelectionStatus,
  StatusBar,
  StatusItem,
  StatusSpacer,
  useActiveStore,
  useCreateEditorStore,
  useEditorStore,
  ViewPositionStatus,
} from 'ropewalk';
import { samples } from './samples/index.js';

const meta = {
  title: 'Parts/StatusBar',
  component: StatusBar,
  subcomponents: {
    StatusItem,
    ModelPositionStatus,
    ViewPositionStatus,
    OffsetStatus,
    SelectionStatus,
    PendingKeysStatus,
    OverwriteStatus,
    EditableStatus,
    LanguageStatus,
    LineBreakStatus,
  },
  render: (props) => (
    <CodeEditor defaultValue={samples.java} language="java" aria-label="Source" style={{ height: 320 }}>
      <LineNumberMargin />
      <StatusBar {...props} />
    </CodeEditor>
  ),
} satisfies Meta<typeof StatusBar>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Click the position to go to a line, and the line break to convert it. */
export const Default: Story = {};

/** With tabs and wide characters, the three ways to tell where the caret is come apart. */
export const EveryItem: Story = {
  render: () => (
    <CodeEditor
      defaultValue={'\tname = "日本語"\r\n\tsize = 3\n'}
      language="python"
      aria-label="Source"
      style={{ height: 160 }}
    >
      <LineNumberMargin />
      <StatusBar>
        <ModelPositionStatus />
        <ViewPositionStatus />
        <OffsetStatus />
        <SelectionStatus />
        <StatusSpacer />
        <OverwriteStatus />
        <EditableStatus />
        <LineBreakStatus />
        <LanguageStatus />
      </StatusBar>
    </CodeEditor>
  ),
};

function LineCount() {
  const count = useEditorStore((state) => state.doc.lineCount);
  return <StatusItem label="Length">{count} lines</StatusItem>;
}

function TabSize() {
  const store = useEditorStore();
  const current = useEditorStore((state) => state.options.tabSize);
  const menu = [2, 4, 8].map((tabSize) => ({
    label: `${tabSize} spaces`,
    checked: tabSize === current,
    onSelect: () => store.configure({ tabSize }),
  }));
  return <StatusItem label="Indentation" menu={menu}>{`${current} spaces`}</StatusItem>;
}

/** An item of your own is a component that reads the store. */
export const YourOwnItems: Story = {
  args: {
    children: (
      <DefaultStatusItems>
        <LineCount />
        <TabSize />
      </DefaultStatusItems>
    ),
  },
};

/** Any item takes a `menu` or an `onActivate`. */
export const ChoosingLanguageAndMode: Story = {
  render: function Choosing() {
    const [language, setLanguage] = useState('sql');
    const [readOnly, setReadOnly] = useState(false);
    const menu = listLanguages().map(({ name, label }) => ({
      label,
      checked: name === language,
      onSelect: () => setLanguage(name),
    }));
    return (
      <CodeEditor defaultValue={samples.sql} {...{ language, readOnly }} aria-label="Source" style={{ height: 320 }}>
        <LineNumberMargin />
        <StatusBar>
          <ModelPositionStatus />
          <StatusSpacer />
          <EditableStatus secondary={false} onActivate={() => setReadOnly(!readOnly)} />
          <LanguageStatus menu={menu} />
        </StatusBar>
      </CodeEditor>
    );
  },
};

/** One bar follows the editor that last had the focus. */
export const SharedByTwoEditors: Story = {
  render: function Shared() {
    const page = useCreateEditorStore({ text: samples.html, language: 'html' });
    const sheet = useCreateEditorStore({ text: samples.css, language: 'css' });
    return (
      <>
        <div
          style={{
            display: 'grid',
            gridTemplateColumns: 'repeat(auto-fit, minmax(min(300px, 100%), 1fr))',
            gap: 8,
            marginBottom: 8,
          }}
        >
          <CodeEditor store={page} aria-label="Page" style={{ height: 280 }} />
          <CodeEditor store={sheet} aria-label="Style sheet" style={{ height: 280 }} />
        </div>
        <EditorProvider store={useActiveStore([page, sheet]) ?? page}>
          <StatusBar />
        </EditorProvider>
      </>
    );
  },
};

/** Alone, an item takes the font and the colour of what is around it. */
export const InAnAppsOwnBar: Story = {
  render: function OwnBar() {
    const store = useCreateEditorStore({ text: samples.go, language: 'go' });
    const bar = { display: 'flex', alignItems: 'center', padding: '2px 10px', background: '#3b2f7d', color: '#fff' };
    return (
      <EditorProvider store={store}>
        <CodeEditor aria-label="Source" style={{ height: 280 }} />
        <div style={{ ...bar, marginTop: 8, borderRadius: 6, font: '13px system-ui' }}>
          <span style={{ flex: 1 }}>Build passed</span>
          <ModelPositionStatus />
          <LineBreakStatus />
        </div>
      </EditorProvider>
    );
  },
};

/** Secondary items give way. */
export const Narrow: Story = {
  decorators: [(Story) => <div style={{ width: 280 }}>{<Story />}</div>],
};
