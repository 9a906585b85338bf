import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactNode } from 'react';
import {
  BookmarkMargin,
  BracketRangeLayer,
  BreakpointMargin,
  CodeEditor,
  FoldingMargin,
  LineMargin,
  LineNumberMargin,
  Margin,
  MarginLayer,
  useEditorStore,
  useLineSpan,
} from 'ropewalk';
import { samples } from './samples/index.js';

function Editor({ children }: { children: ReactNode }) {
  return (
    <CodeEditor defaultValue={samples.java} language="java" aria-label="Source" style={{ height: 360 }}>
      {children}
    </CodeEditor>
  );
}

const meta = {
  title: 'Parts/Margins',
  component: LineNumberMargin,
  subcomponents: { BreakpointMargin, BookmarkMargin, LineMargin, Margin, MarginLayer, BracketRangeLayer },
  render: (props) => (
    <Editor>
      <LineNumberMargin {...props} />
    </Editor>
  ),
} satisfies Meta<typeof LineNumberMargin>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Click a number to select its line, and drag or Shift+click for more. */
export const LineNumbers: Story = { args: { minDigits: 2, side: 'left' } };

/** Each line shows how far it is from the caret's. */
export const RelativeNumbers: Story = {
  args: { format: (line, caretLine) => Math.abs(line - caretLine) || line + 1 },
};

function Marks() {
  const [breakpoints, setBreakpoints] = useState([4, 8]);
  return (
    <>
      <Editor>
        <BookmarkMargin defaultLines={[2]} />
        <BreakpointMargin lines={breakpoints} onLinesChange={setBreakpoints} />
        <LineNumberMargin />
      </Editor>
      <p>
        Breakpoints: <output>{breakpoints.map((line) => line + 1).join(', ') || 'none'}</output>{' '}
        <button type="button" onClick={() => setBreakpoints([])}>
          Remove all
        </button>
      </p>
    </>
  );
}

/** Click a margin, or press F9 for a breakpoint and Ctrl+F2 for a bookmark. F2 goes to the next bookmark. */
export const BreakpointsAndBookmarks: Story = { render: () => <Marks /> };

function LineLength({ line }: { line: number }) {
  const length = useEditorStore(({ doc }) => (line < doc.lineCount ? doc.lineEnd(line) - doc.lineStart(line) : 0));
  return <div style={{ height: 4, margin: '8px 4px', width: Math.min(length / 2, 40), background: 'currentColor' }} />;
}

/** A `<LineMargin>` that draws the length of each line. */
export const OwnLineMargin: Story = {
  render: () => (
    <Editor>
      <LineNumberMargin />
      <LineMargin width={48} renderLine={(line) => <LineLength line={line} />} tooltip={(line) => `Line ${line + 1}`} />
    </Editor>
  ),
};

function SelectedLines() {
  const first = useEditorStore(({ doc, selection }) => doc.lineAt(selection.main.from));
  const last = useEditorStore(({ doc, selection }) => doc.lineAt(selection.main.to));
  const box = useLineSpan(first, last);
  return box && <div style={{ ...box, position: 'absolute', insetInline: 1, background: 'var(--rw-accent)' }} />;
}

/** A `<Margin>` with one bar across the selected lines. */
export const OwnMargin: Story = {
  render: () => (
    <Editor>
      <LineNumberMargin />
      <Margin width={5}>
        <SelectedLines />
      </Margin>
    </Editor>
  ),
};

const stripe = <div style={{ height: '100%', background: 'var(--rw-hover)' }} />;

/** Stripes lie under the numbers. Put the caret at a brace, and its range lies over the folding margin. */
export const Layers: Story = {
  render: () => (
    <Editor>
      <LineNumberMargin>
        <MarginLayer index={-1} renderLine={(line) => line % 5 === 4 && stripe} />
      </LineNumberMargin>
      <FoldingMargin>
        <BracketRangeLayer />
      </FoldingMargin>
    </Editor>
  ),
};
