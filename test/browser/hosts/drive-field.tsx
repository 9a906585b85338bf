// Runs one scenario on a bare <textarea> or on the editor, which is given the same box and font.
import { cleanup, render } from '@testing-library/react';
import type { ReactNode } from 'react';
import { CodeEditor, useEditorView, type EditorStore } from 'ropewalk';
import { mouse, nextFrame, resetInput } from '../../support/input.js';

type Point = [x: number, y: number];

export interface Field {
  input: HTMLTextAreaElement;
  /** The point at which a caret would stand. */
  at(line: number, column: number): Point;
  select(anchor: number, head?: number): void;
}

export interface Observed {
  text: string;
  /** `‸` is the caret, and `«` the other end of a selection. */
  marked: string;
  focus: string;
  /** To the nearest two lines, so that padding makes no difference. */
  pageScroll: number;
  heard: string[];
}

export interface Scenario {
  /** @default 'one two\nthree‸' */
  text?: string;
  /** Puts the field into a page. `hear` notes what that page is told. */
  host?(field: (props?: object) => ReactNode, hear: (what: string) => void): ReactNode;
  act(field: Field): Promise<unknown>;
  /** What the `<textarea>` gives, so that a scenario in which nothing happens cannot pass. */
  gives: Partial<Observed>;
  /** Where the editor differs on purpose. */
  differs?: Partial<Observed> & { reason: string };
}

const LINE_HEIGHT = 20;
const FONT = `13px/${LINE_HEIGHT}px 'DejaVu Sans Mono', monospace`;

export async function drag(from: Point, to: Point, steps = 6): Promise<void> {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps });
  await mouse.up();
}

export async function observe(kind: 'textarea' | 'editor', scenario: Scenario): Promise<Observed> {
  const { text: marked = 'one two\nthree‸', host = (field) => field() } = scenario;
  const text = marked.replace(/[‸«]/g, '');
  const heard: string[] = [];
  let store: EditorStore | undefined;
  function Probe() {
    const view = useEditorView();
    return <span hidden ref={() => void (store = view.store)} />;
  }
  const box = { display: 'grid', boxSizing: 'border-box', width: 400, height: 130, font: FONT } as const;
  function field({ style, parts, ...props }: { style?: object; parts?: ReactNode } = {}) {
    const all = { 'aria-label': 'field', className: 'field', defaultValue: text, ...props };
    return kind === 'editor' ? (
      <CodeEditor {...all} style={{ ...box, ...style }}>
        {parts}
        <Probe />
      </CodeEditor>
    ) : (
      <textarea {...all} wrap="off" style={{ ...box, padding: '4px 6px', border: '1px solid', ...style }} />
    );
  }
  render(<>{host(field, (what) => heard.push(what))}</>);
  await nextFrame();

  const root = document.querySelector('.field')!;
  const input = (root.querySelector('textarea') ?? root) as HTMLTextAreaElement;
  const ruler = Object.assign(document.createElement('canvas').getContext('2d')!, { font: FONT });
  function at(line: number, column: number): Point {
    const { left, top } = root.getBoundingClientRect();
    return [left + 7 + column * ruler.measureText('0').width + 1, top + 5 + (line + 0.5) * LINE_HEIGHT];
  }
  function select(anchor: number, head = anchor): void {
    if (store) store.select(anchor, head);
    else
      input.setSelectionRange(Math.min(anchor, head), Math.max(anchor, head), head < anchor ? 'backward' : 'forward');
  }
  input.focus({ preventScroll: true });
  const head = marked.replace('«', '').indexOf('‸');
  select(marked.includes('«') ? marked.replace('‸', '').indexOf('«') : head, head);
  await nextFrame();

  await scenario.act({ input, at, select });
  await nextFrame();
  await nextFrame();

  const now = store?.getText() ?? input.value;
  const ends = [input.selectionStart, input.selectionEnd];
  if (input.selectionDirection === 'backward') ends.reverse();
  const { anchor, head: caret } = store?.getState().selection.main ?? { anchor: ends[0], head: ends[1] };
  const observed = {
    text: now,
    marked: [...now.split(''), ''].map((unit, at) => (at === caret ? '‸' : at === anchor ? '«' : '') + unit).join(''),
    focus: document.activeElement!.ariaLabel ?? document.activeElement!.localName,
    pageScroll: Math.round((scrollY + (document.querySelector('.scrolls')?.scrollTop ?? 0)) / LINE_HEIGHT / 2) * 2,
    heard: [...heard],
  };
  await resetInput();
  cleanup();
  scrollTo(0, 0);
  return observed;
}
