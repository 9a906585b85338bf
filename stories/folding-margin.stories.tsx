import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import {
  CodeEditor,
  FoldingMargin,
  LineNumberMargin,
  restoreFolds,
  saveFolds,
  useCreateEditorStore,
  type FoldPiece,
  type SavedFolds,
} from 'ropewalk';
import { samples } from './samples/index.js';

const meta = {
  title: 'Parts/FoldingMargin',
  component: FoldingMargin,
  parameters: { language: 'java' },
  render: (props, { parameters: { language } }) => (
    <CodeEditor
      defaultValue={samples[language as 'java']}
      language={language}
      aria-label="Source"
      style={{ height: 360 }}
    >
      <LineNumberMargin />
      <FoldingMargin {...props} />
    </CodeEditor>
  ),
} satisfies Meta<typeof FoldingMargin>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Click a sign, or press Ctrl+- and Ctrl+=. With Shift they collapse and expand all. Ctrl+. folds the selection. */
export const Brackets: Story = {};

export const Indentation: Story = { parameters: { language: 'python' } };

export const Tags: Story = { parameters: { language: 'html' } };

/** A plus or a minus in a box with corners of this radius. */
function signIn(radius: number) {
  return function renderPiece({ kind }: FoldPiece) {
    if (kind === 'line' || kind === 'end') return radius > 1 ? null : undefined;
    return (
      <svg viewBox="0 0 18 11" width="18" height="100%" fill="none" stroke="currentColor" display="block">
        <rect x="3.5" y=".5" width="10" height="10" rx={radius} />
        <path d={kind === 'collapsed' ? 'M6 5.5h5M8.5 3v5' : 'M6 5.5h5'} />
      </svg>
    );
  };
}

const looks = { Chevrons: undefined, Boxes: signIn(0), Circles: signIn(5) };

/** `renderPiece` replaces any piece, keeps it or leaves it out. */
export const ThreeLooks: Story = {
  render: () => (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(min(240px, 100%), 1fr))', gap: 12 }}>
      {Object.entries(looks).map(([name, renderPiece]) => (
        <CodeEditor key={name} defaultValue={samples.java} language="java" aria-label={name} style={{ height: 360 }}>
          <FoldingMargin renderPiece={renderPiece} />
        </CodeEditor>
      ))}
    </div>
  ),
};

const query = `SELECT name, fibre, diameter, length_metres, laid_on
FROM ropes
WHERE id IN (
  SELECT rope_id
  FROM orders
  WHERE shipped_at IS NULL
)
ORDER BY laid_on;
`;

function OwnSpansEditor() {
  const store = useCreateEditorStore({ text: query, language: 'sql' });
  const [saved, setSaved] = useState<SavedFolds>();
  useEffect(() => {
    const ids = store.folds.add([
      { from: query.indexOf('name'), to: query.indexOf('\n'), label: '5 columns', collapsed: true },
      { from: query.indexOf('(') + 1, to: query.indexOf(')'), label: 'open orders' },
    ]);
    return () => void store.folds.remove(ids);
  }, [store]);
  return (
    <>
      <CodeEditor store={store} aria-label="Query" style={{ height: 220 }}>
        <LineNumberMargin />
        <FoldingMargin automatic={false} />
      </CodeEditor>
      <p>
        <button type="button" onClick={() => setSaved(saveFolds(store.getState()))}>
          Save folds
        </button>{' '}
        <button type="button" disabled={!saved} onClick={() => saved && restoreFolds(store, saved)}>
          Restore
        </button>
      </p>
      <output>{saved && JSON.stringify(saved)}</output>
    </>
  );
}

/** The app's own spans, with labels. One lies within a line. Rest the pointer on a label to see what it hides. */
export const OwnSpans: Story = { render: () => <OwnSpansEditor /> };
