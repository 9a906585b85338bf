import { render } from '@testing-library/react';
import { StrictMode, type ReactNode } from 'react';
import { CodeEditor, createEditorStore, useEditorView, type CodeEditorProps, type EditorView } from 'ropewalk';
import { mouse, nextFrame } from '../support/input.js';

export const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
export const part = (name: string, more = '') => all(`[data-part="${name}"]${more}`)[0]!;
export const shownLines = () => all('[data-part="row"]').map((row) => Number(row.dataset.line));

export function middleOf(element: Element): [number, number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

/** The point of a margin that is level with a line's first row. */
export function beside(margin: string, line: number): [number, number] {
  return [middleOf(part(margin))[0], part('row', `[data-line="${line}"]`).getBoundingClientRect().top + 8];
}

export async function mount(text: string, children: ReactNode, props: CodeEditorProps = {}) {
  const store = createEditorStore({ text, language: props.language });
  await store.whenIdle();
  let view!: EditorView;
  function Probe() {
    view = useEditorView()!;
    return null;
  }
  await mouse.move(1100, 800);
  render(
    <StrictMode>
      <CodeEditor store={store} aria-label="Source" style={{ width: 640, height: 300 }} {...props}>
        {children}
        <Probe />
      </CodeEditor>
    </StrictMode>,
  );
  await nextFrame();
  const pointAt = (offset: number, x = 3) => {
    const { left, top } = view.rectAt(offset)!;
    return mouse.move(left + x, top + 8);
  };
  const selected = () =>
    store.getText().slice(store.getState().selection.main.from, store.getState().selection.main.to);
  return { store, view, pointAt, selected };
}
