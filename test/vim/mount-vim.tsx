import { act, render } from '@testing-library/react';
import type { ReactNode } from 'react';
import { CodeEditor, createEditorStore, pressKey, typeText, type EditorStore, type EditorStoreOptions } from 'ropewalk';
import { Vim, type VimProps } from 'ropewalk/vim';
import { getEngine } from '../../src/vim/adapter/engine.js';
import { isNamed, parseKeys } from '../../src/vim/commands/notation.js';

const NAMES: Record<string, string> = { Esc: 'Escape', CR: 'Enter', BS: 'Backspace', Del: 'Delete' };

/** Presses keys in Vim's notation as the keyboard does: what no layer takes as a key is typed. */
export function pressKeys(store: EditorStore, keys: string): void {
  for (const key of parseKeys(keys)) {
    const name = key.slice(1, -1).replace(/^(?:Left|Right|Up|Down)$/, 'Arrow$&');
    if (isNamed(key)) pressKey(store, NAMES[name] ?? name.replace('C-', 'Ctrl+'));
    else if (!/^[!-~]$/.test(key) || !pressKey(store, /[A-Z]/.test(key) ? `Shift+${key}` : key)) typeText(store, key);
  }
}

export function clearRegisters(): void {
  for (const register of Object.values(getEngine().getRegisterController().registers)) register.setText('');
}

export function mountVim(source: EditorStoreOptions | EditorStore, props: VimProps = {}, children?: ReactNode) {
  const errors: Error[] = [];
  const store = 'getState' in source ? source : createEditorStore(source);
  const rendered = render(
    <CodeEditor store={store} onError={(error) => errors.push(error)}>
      <Vim {...props} />
      {children}
    </CodeEditor>,
  );
  clearRegisters();
  const part = (name: string) => rendered.container.querySelector(`[data-part="${name}"]`);
  return {
    ...rendered,
    store,
    errors,
    press: (keys: string) => act(() => pressKeys(store, keys)),
    /** Presses all the keys before any page can load, and then waits for them. */
    pressAndWait: (keys: string) => act(async () => (pressKeys(store, keys), store.whenIdle())),
    mode: () => part('vim')?.getAttribute('data-mode'),
    message: () => part('vim-message')?.textContent,
    caret: () => store.getState().doc.positionAt(store.getState().selection.main.head),
    part,
  };
}
