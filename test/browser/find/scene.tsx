import { render, screen } from '@testing-library/react';
import { StrictMode, type ReactNode } from 'react';
import { CodeEditor, createEditorStore, type CodeEditorProps } from 'ropewalk';
import { expect } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { middleOf } from './readings.js';

/** Waits until `read` gives `value`. */
export const sees = (read: () => unknown, value: unknown) => expect.poll(read, { timeout: 20_000 }).toEqual(value);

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

/** Mounts a focused editor, opens one of its find parts with `key`, and types a query. */
export async function mountAndFind(key: string, query: string, ...editor: Parameters<typeof mount>) {
  const store = await mount(...editor);
  await keyboard.press(key);
  await keyboard.type(query);
  return store;
}
