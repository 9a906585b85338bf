import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useRef, useState } from 'react';
import {
  CodeEditor,
  Decoration,
  Dialog,
  FoldingMargin,
  InlineWidget,
  jsonInspector,
  LineDecoration,
  LineMargin,
  LineNumberMargin,
  LineWidget,
  markerKind,
  Popup,
  ProtectedRange,
  Tooltip,
  useCreateEditorStore,
  useEditorStore,
  useEditorView,
  wordAt,
  type EditorState,
  type Extension,
} from 'ropewalk';
import './widgets.css';

export default {
  title: 'Parts/Widgets',
  component: LineWidget,
  subcomponents: { InlineWidget, Decoration, LineDecoration, ProtectedRange, Tooltip, Popup, Dialog },
  parameters: { controls: { disable: true } },
} satisfies Meta<typeof LineWidget>;

const CODE = `function average(values) {
  let sum = 0;
  for (const value of values) {
    sum += value;
  }
  return Math.round(sum / values.length);
}

console.log(average([3, 4, 8]));
`;

function Comment({ line, saved = '', onRemove }: { line: number; saved?: string; onRemove: () => void }) {
  const [text, setText] = useState(saved);
  return (
    <LineWidget line={line} className="story-comment">
      {text ? (
        <span>{text}</span>
      ) : (
        <input
          autoFocus
          aria-label="Comment"
          placeholder="Write a comment and press Enter"
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && setText(currentTarget.value)}
        />
      )}
      <button type="button" onClick={onRemove}>
        {text ? 'Resolve' : 'Cancel'}
      </button>
    </LineWidget>
  );
}

function Review() {
  const store = useCreateEditorStore({ text: CODE, language: 'javascript' });
  const nextId = useRef(1);
  const [comments, setComments] = useState([{ id: 0, line: 5, saved: 'An empty list divides by zero here.' }]);
  const add = (line: number) => setComments([...comments, { id: nextId.current++, line, saved: '' }]);
  function addAtCaret() {
    const { doc, selection } = store.getState();
    add(doc.lineAt(selection.main.head));
  }
  function remove(id: number) {
    setComments(comments.filter((comment) => comment.id !== id));
    store.focus();
  }
  return (
    <>
      <CodeEditor store={store} aria-label="Code under review" style={{ height: 320 }}>
        <LineMargin
          aria-hidden
          width={20}
          renderLine={() => <span className="story-add-comment">+</span>}
          onLineClick={add}
        />
        <LineNumberMargin />
        <FoldingMargin />
        {comments.map(({ id, ...comment }) => (
          <Comment key={id} {...comment} onRemove={() => remove(id)} />
        ))}
      </CodeEditor>
      <p>
        <button type="button" onClick={addAtCaret}>
          Comment on the caret's line
        </button>
      </p>
    </>
  );
}

/** Click a + to comment. Comments follow edits, fold away with their lines, and keep a draft when scrolled away. */
export const ReviewComments: StoryObj = { render: () => <Review /> };

function Errors() {
  const store = useEditorStore();
  const markers = useEditorStore(markerKind.tree);
  const { doc } = store.getState();
  return markers.all().map(({ id, from, value }) => (
    <LineWidget key={id} line={doc.lineAt(from)} className="story-error">
      {value.message}
    </LineWidget>
  ));
}

/** A part of the app's own shows each marker below its line. Mend the JSON, or break it elsewhere. */
export const InlineErrors: StoryObj = {
  render: () => (
    <CodeEditor
      defaultValue={'{\n  "name": "ropewalk",\n  "retries": three,\n  "tags": ["a", "b"]\n}'}
      language="json"
      inspectors={[jsonInspector]}
      aria-label="Settings"
      minRows={8}
    >
      <LineNumberMargin />
      <Errors />
    </CodeEditor>
  ),
};

const GLOSSARY = new Map([
  ['average', ['average(values: number[]): number', 'The mean of a list, as a whole number.']],
  ['round', ['Math.round(x: number): number', 'The nearest whole number. A half goes up.']],
  ['sum', ['let sum: number', 'The total of the values so far.']],
]);

/** Where the word at an offset starts, if the glossary has it. */
function termAt({ doc }: EditorState, offset: number): number | undefined {
  const { from, to } = wordAt(doc, offset);
  return GLOSSARY.has(doc.slice(from, to)) ? from : undefined;
}

function Card() {
  const view = useEditorView()!;
  const doc = useEditorStore((state) => state.doc);
  const atCaret = useEditorStore((state) => termAt(state, state.selection.main.head));
  const [hovered, setHovered] = useState<{ doc: typeof doc; from?: number }>();
  useEffect(() => {
    const { body } = view.elements!;
    function point({ type, clientX, clientY }: PointerEvent) {
      const over = type === 'pointermove' && view.hitTest(clientX, clientY)?.over;
      const state = view.store.getState();
      setHovered(over ? { doc: state.doc, from: termAt(state, over.from) } : undefined);
    }
    const listening = new AbortController();
    body.addEventListener('pointermove', point, listening);
    body.addEventListener('pointerleave', point, listening);
    return () => listening.abort();
  }, [view]);

  const from = (hovered?.doc === doc ? hovered.from : undefined) ?? atCaret;
  if (from === undefined) return null;
  const { to } = wordAt(doc, from);
  const [signature, meaning] = GLOSSARY.get(doc.slice(from, to))!;
  return (
    <>
      <Decoration from={from} to={to} className="story-term" />
      <Tooltip offset={from} placement="bottom-start" className="story-card">
        <code>{signature}</code>
        {meaning}
      </Tooltip>
    </>
  );
}

/** Point at `average`, `sum` or `round`, or move the caret into one. */
export const HoverCard: StoryObj = {
  render: () => (
    <CodeEditor defaultValue={CODE} language="javascript" aria-label="Source">
      <LineNumberMargin />
      <Card />
    </CodeEditor>
  ),
};

const [HEAD, FOOT] = ['function average(values) {', '}\n\nconsole.log(average([3, 4, 8]));'];
const EXERCISE = `${HEAD}\n  // Your answer goes here.\n${FOOT}`;

/** The first line and the last three cannot be changed. They follow the edits between them. */
export const ProtectedRanges: StoryObj = {
  render: () => (
    <CodeEditor defaultValue={EXERCISE} language="javascript" tabSize={2} minRows={8} aria-label="Exercise">
      <LineNumberMargin firstLineNumber={40} />
      <ProtectedRange from={0} to={HEAD.length} />
      <ProtectedRange from={EXERCISE.length - FOOT.length} to={EXERCISE.length} message="Write only the body." />
    </CodeEditor>
  ),
};

const LETTER = 'Dear {{name}},\n\nYour order {{order}} left our warehouse on {{date}}.';

const chips: Extension = {
  inlines: ({ doc }, from, to) =>
    Array.from(doc.slice(from, to).matchAll(/\{\{(\w+)\}\}/g), (match) => ({
      from: from + match.index,
      to: from + match.index + match[0].length,
      render: () => <span className="story-chip">{match[1]}</span>,
    })),
};

function Chips() {
  const store = useEditorStore();
  useEffect(() => store.use(chips), [store]);
  return null;
}

/** Type a name in double braces, and it becomes a chip. The last one is an `<InlineWidget>`, which is in no text. */
export const InlineChips: StoryObj = {
  render: () => (
    <CodeEditor defaultValue={LETTER} wrap minRows={5} aria-label="Letter">
      <Chips />
      <InlineWidget offset={LETTER.length}>
        <span className="story-chip">signature</span>
      </InlineWidget>
    </CodeEditor>
  ),
};

export const TintedLines: StoryObj = {
  render: () => (
    <CodeEditor defaultValue={CODE} language="javascript" aria-label="Source">
      <LineNumberMargin />
      <LineDecoration
        from={CODE.indexOf('for')}
        to={CODE.indexOf('  }') + 3}
        style={{ background: 'var(--rw-match)' }}
      />
    </CodeEditor>
  ),
};
