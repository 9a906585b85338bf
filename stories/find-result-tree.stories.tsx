import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import {
  CodeEditor,
  createFindAndReplace,
  EditorProvider,
  filesTarget,
  FindReplacePanel,
  FindResultTree,
  LineNumberMargin,
  searchOf,
  useCreateEditorStore,
  type FindResultTreeProps,
} from 'ropewalk';
import { project } from './samples/project.js';

// A search that the user cancels rejects, and the tree says so.
const ignore = () => {};

function BesideEditor({ getText, query, ...props }: FindResultTreeProps & { getText(): string; query: string }) {
  const store = useCreateEditorStore({ language: 'typescript' });
  useEffect(() => {
    store.setText(getText());
    searchOf(store).configure({ query: { text: query }, searches: [] });
    searchOf(store).findAll().catch(ignore);
  }, [store, getText, query]);
  return (
    <EditorProvider store={store}>
      <div
        style={{
          display: 'grid',
          gridTemplateColumns: 'repeat(auto-fit, minmax(min(320px, 100%), 1fr))',
          gridAutoRows: 420,
          gap: 8,
        }}
      >
        <CodeEditor aria-label="Source" style={{ height: '100%' }}>
          <LineNumberMargin />
          <FindReplacePanel defaultOpen />
        </CodeEditor>
        <FindResultTree style={{ height: '100%' }} {...props} />
      </div>
    </EditorProvider>
  );
}

const getSource = () => project[0].text;
const getKnots = () => Array.from({ length: 250_000 }, (_, line) => `knot(knot${line}, knot, knot);`).join('\n');

const meta = {
  title: 'Parts/FindResultTree',
  component: FindResultTree,
  argTypes: { search: { control: { disable: true } } },
  render: (props) => <BesideEditor {...props} getText={getSource} query="strands" />,
} satisfies Meta<typeof FindResultTree>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Edit the text, then choose a result: it is selected where it stands now. */
export const BesideAnEditor: Story = {};

export const AMillionResults: Story = {
  render: (props) => <BesideEditor {...props} getText={getKnots} query="knot" />,
};

function InFiles(props: FindResultTreeProps) {
  const [search] = useState(() => createFindAndReplace({ targets: [filesTarget(project)], query: { text: 'rope' } }));
  useEffect(() => {
    search.configure({ searches: [] });
    search.findAll().catch(ignore);
  }, [search]);
  return (
    <div style={{ display: 'grid', gap: 8, maxWidth: 720 }}>
      <label>
        Search files of your own{' '}
        <input
          type="file"
          multiple
          onChange={({ target }) => search.configure({ targets: [filesTarget(target.files ?? [])] })}
        />
      </label>
      <FindReplacePanel search={search} />
      <FindResultTree search={search} style={{ height: 300 }} {...props} />
    </div>
  );
}

/** Files that no editor has open. Replacing gives their new contents, and writes nothing. */
export const Files: Story = { render: (props) => <InFiles {...props} /> };
