import { render, screen } from '@testing-library/react';
import { StrictMode, type ReactNode } from 'react';
import { CodeEditor, createEditorStore, type CodeEditorProps, type EditorStore } from 'ropewalk';
import { expect } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';

export const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
export const part = (name: string) => all(`[data-part="${name}"]`)[0];
export const textsOf = (selector: string) => all(selector).map((element) => element.textContent);
export const count = () => part('find-count')?.textContent;
export const notice = () => part('find-notice')?.firstChild?.textContent;
export const highlighted = () => textsOf('[data-part="row"] .rw-match');
export const field = (name = 'Find') => screen.getByRole<HTMLInputElement>('textbox', { name });
export const focused = () => document.activeElement?.getAttribute('aria-label');

/** Waits until `read` gives `value`. */
export const sees = (read: () => unknown, value: unknown) => expect.poll(read, { timeout: 20_000 }).toEqual(value);

export function selected(store: EditorStore): [number, number] {
  const { from, to } = store.getState().selection.main;
  return [from, to];
}

export function middleOf(element: Element): [number, number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

/** Clicks a control with the real mouse, once it is there. */
export async function click(name: string | RegExp, role = 'button') {
  const control = await screen.findByRole(role, { name }, { timeout: 20_000 });
  await sees(() => control.contains(document.elementFromPoint(...middleOf(control))), true);
  await mouse.click(...middleOf(control));
}

/** Types over the text of a field. */
export async function fill(name: string, text: string) {
  await click(name, 'textbox');
  await keyboard.press('Control+a');
  await keyboard.type(text);
}

export async function show(app: ReactNode) {
  const rendered = render(app, { wrapper: StrictMode });
  await nextFrame();
  return rendered;
}

/** Mounts a focused editor. */
export async function mount(text: string, children: ReactNode, props: CodeEditorProps = {}) {
  const store = props.store ?? createEditorStore({ text });
  await show(
    <CodeEditor
      store={store}
      autoFocus
      keymap="vscode"
      aria-label="Source"
      style={{ width: 700, height: 420 }}
      {...props}
    >
      {children}
    </CodeEditor>,
  );
  return store;
}
