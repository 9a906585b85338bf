import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { CodeEditor, LineNumberMargin, LineWidget, MarkerArea, QuickSearch } from 'ropewalk';
import { ChangeMargin, DiffEditor, DiffSide, MergeEditor, PatchView } from 'ropewalk/diff';
import { patch, revisions } from './samples/revisions.js';

const meta = {
  title: 'Parts/Diff',
  component: DiffEditor,
  subcomponents: { DiffSide, PatchView, MergeEditor, ChangeMargin },
  args: { original: revisions.base, modified: revisions.ours, language: 'typescript', 'aria-label': 'yard.ts' },
  argTypes: { original: { control: 'text' } },
} satisfies Meta<typeof DiffEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Type on the right, press F7 for the next change, or revert one with its arrow. */
export const SideBySide: Story = {};

export const Unified: Story = { args: { layout: 'unified' } };

/** Rows stay level however their lines wrap. */
export const Wrapped: Story = { args: { wrap: true, style: { maxWidth: 800 } } };

/** A comment is a line widget. The other side makes room for it, and its line is never collapsed. */
export const ReviewComments: Story = {
  args: { readOnly: true },
  render: (props) => (
    <DiffEditor {...props}>
      <LineNumberMargin />
      <DiffSide side="modified">
        <LineWidget line={12} style={{ margin: 8, padding: 8, border: '1px solid var(--rw-border)', borderRadius: 6 }}>
          Was this measured on wet hemp or on dry?
        </LineWidget>
      </DiffSide>
    </DiffEditor>
  ),
};

/** Where only the ends of lines differ, each says what it ends with. */
export const LineBreaks: Story = {
  args: { original: 'hemp\r\nmanila\r\nsisal\r\n', modified: 'hemp\nmanila\nsisal', language: undefined },
};

function LongFiles() {
  const [{ original, modified }] = useState(() => {
    const lines = Array.from(
      { length: 200_000 },
      (_, line) => `export const coil${line} = lay('hemp', ${line % 220});`,
    );
    const changed = lines.map((line, at) => (at % 97 === 5 ? line.replace('hemp', 'sisal') : line));
    return { original: lines.join('\n'), modified: changed.filter((_, at) => at % 1013 !== 40).join('\n') };
  });
  return <DiffEditor original={original} modified={modified} language="javascript" style={{ height: 480 }} />;
}

/** Two texts of 200,000 lines, compared in a worker. */
export const Long: Story = { render: () => <LongFiles /> };

/** The output of `git diff`. Each file can be collapsed, and has its own language. */
export const Patch: Story = {
  render: () => (
    <PatchView patch={patch}>
      <QuickSearch />
    </PatchView>
  ),
};

export const MalformedPatch: Story = {
  render: () => <PatchView patch={patch.replace('+13,6', '+13,9')} onError={() => {}} maxRows={20} />,
};

/** Accept a side, or edit the text. A conflict is resolved once its markers are gone. */
export const Merge: Story = { render: () => <MergeEditor {...revisions} language="typescript" /> };

/** Click a mark to see the lines as they were. */
export const ChangesInAnEditor: Story = {
  render: () => (
    <CodeEditor defaultValue={revisions.ours} language="typescript" aria-label="yard.ts" maxRows={50}>
      <LineNumberMargin />
      <ChangeMargin base={revisions.base} />
      <MarkerArea />
    </CodeEditor>
  ),
};
