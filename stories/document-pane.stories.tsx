import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef } from 'react';
import {
  CodeEditor,
  DocumentPane,
  FindReplacePanel,
  FindResultTree,
  FoldingMargin,
  LineNumberMargin,
  MarkerArea,
  QuickSearch,
  StatusBar,
  useCreateDocuments,
  type DocumentPaneProps,
} from 'ropewalk';
import { project } from './samples/project.js';

const meta = {
  title: 'Parts/DocumentPane',
  component: DocumentPane,
  argTypes: { documents: { control: { disable: true } } },
} satisfies Meta<typeof DocumentPane>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Each tab keeps its history, selection and scroll position. Edit one and close it. */
export const Default: Story = { args: { defaultDocuments: project } };

/** One panel, one tree and one status bar serve every tab. Choose "All documents", and press Alt+Enter in the field. */
export const WithSharedParts: Story = {
  args: { defaultDocuments: project },
  render: (props) => (
    <DocumentPane
      {...props}
      style={{ height: 560 }}
      renderEditor={(_, editor) => (
        <CodeEditor {...editor}>
          <LineNumberMargin />
          <FoldingMargin />
          <MarkerArea />
        </CodeEditor>
      )}
    >
      <FindReplacePanel defaultOpen />
      <QuickSearch />
      <FindResultTree />
      <StatusBar />
    </DocumentPane>
  ),
};

function Notebook(props: DocumentPaneProps) {
  const documents = useCreateDocuments();
  const made = useRef(0);
  return (
    <div style={{ display: 'grid', gap: 8, justifyItems: 'start' }}>
      <button type="button" onClick={() => documents.open({ name: `note-${++made.current}.md`, text: '# ' })}>
        New note
      </button>
      <DocumentPane
        {...props}
        documents={documents}
        style={{ width: '100%' }}
        onSave={({ name, store }) => sessionStorage.setItem(name, store.getText())}
      />
    </div>
  );
}

/** The app opens the documents. Since it gives `onSave`, closing a modified one offers to save it. */
export const OpenedByTheApp: Story = { render: (props) => <Notebook {...props} /> };
