import { act, render } from '@testing-library/react';
import { Activity, lazy, StrictMode, Suspense, use } from 'react';
import { renderToString } from 'react-dom/server';
import { CodeEditor, createEditorStore, Decoration, EditorProvider, LineWidget, StatusBar, Tooltip } from 'ropewalk';
import { expect, test, vi } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { inspect, numberedLines } from '../view/mount.js';
import { middleOf, mountApp, watchConsole } from './mount-app.js';

const forever = new Promise(() => {});
const Waits = ({ hidden }) => (hidden ? use(forever) : null);
const LazyEditor = lazy(async () => ({ default: CodeEditor }));

const hiders = {
  Activity: ({ hidden, children }) => <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>,
  Suspense: ({ hidden, children }) => (
    <Suspense>
      {children}
      <Waits hidden={hidden} />
    </Suspense>
  ),
};

test.each(Object.keys(hiders))(
  'a lazy editor in StrictMode, hidden by %s and shown, keeps all it had',
  async (name) => {
    const complaints = watchConsole();
    const Hider = hiders[name];
    const onChange = vi.fn();
    const editor = await mountApp(
      (probe, { hidden }) => (
        <Suspense>
          <Hider hidden={hidden}>
            <LazyEditor autoFocus defaultValue={numberedLines(100)} onChange={onChange} style={{ height: 200 }}>
              {probe}
              <StatusBar />
              <Decoration from={7} to={13} />
              <LineWidget line={1}>Note</LineWidget>
              <Tooltip offset={7}>Tip</Tooltip>
            </LazyEditor>
          </Hider>
        </Suspense>
      ),
      { wrapper: StrictMode },
    );
    await expect.poll(() => editor.part('line-widget')).not.toBeNull();
    await keyboard.type('x\n');
    editor.part('scroller').scrollTop = 10;
    await nextFrame();
    const facts = () => [
      editor.shown(),
      editor.part('scroller').scrollTop,
      editor.part('decoration')?.textContent,
      editor.part('line-widget').getBoundingClientRect().top,
    ];
    const before = facts();
    expect(before.slice(1, 3)).toEqual([10, 'line 1']);

    await act(async () => editor.update({ hidden: true }));
    await nextFrame();
    expect(editor.part('editor').checkVisibility()).toBe(false);
    await act(async () => editor.update({ hidden: false }));
    await expect.poll(facts).toEqual(before);

    editor.part('editor').focus();
    await keyboard.type('y');
    expect(editor.row(1).textContent).toBe('yline 0');
    for (let step = 0; step < 3; step++) await keyboard.press('Control+z');
    expect([editor.store.getText(), onChange.mock.calls.length]).toEqual([numberedLines(100), 6]);
    expect([editor.parts('editor').length, complaints]).toEqual([1, []]);
  },
);

test("the server's HTML holds the value, and hydrates in place with no mismatch", async () => {
  const complaints = watchConsole();
  const onChange = vi.fn();
  const app = <CodeEditor value="hi" onChange={onChange} language="javascript" />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  const { row, part, pointAt } = inspect(container);
  const facts = () => [row(0), row(0).textContent, pointAt(0, 1), part('editor').offsetHeight];
  const before = facts();
  expect(before[1]).toBe('hi');
  const onRecoverableError = vi.fn();
  render(app, { container, hydrate: true, onRecoverableError });
  await nextFrame();
  expect(facts()).toEqual(before);
  expect(row(0)).toBe(before[0]);
  await mouse.click(...pointAt(0, 1));
  await keyboard.type('!');
  expect([onChange.mock.calls, onRecoverableError.mock.calls, complaints]).toEqual([[['h!i']], [], []]);
});

test('two editors keep their own themes and keymaps', async () => {
  const { container } = render(
    <>
      <CodeEditor defaultValue={'a\nb'} theme="dark" keymap={{ keys: { F9: 'deleteLine' } }} />
      <CodeEditor defaultValue={'a\nb'} theme="light" keymap={{ keys: { F9: 'insertBreak' } }} />
    </>,
  );
  const roots = [...container.children];
  for (const root of roots) {
    await mouse.click(...inspect(root).pointAt(0, 0));
    await keyboard.press('F9');
  }
  const texts = (root) =>
    inspect(root)
      .parts('row')
      .map((row) => row.textContent);
  expect(roots.map(texts)).toEqual([['b'], ['', 'a', 'b']]);
  const brightness = (root) => Number(getComputedStyle(root).backgroundColor.match(/\d+/)[0]);
  expect(roots.map((root) => brightness(root) > 128)).toEqual([false, true]);
});

test("under a provider, an editor with a text of its own leaves the provider's alone", async () => {
  const store = createEditorStore({ text: 'shared' });
  const editor = await mountApp(() => (
    <EditorProvider store={store}>
      <CodeEditor />
      <CodeEditor defaultValue="own" />
      <CodeEditor />
    </EditorProvider>
  ));
  for (const root of editor.parts('editor').slice(0, 2)) {
    await mouse.click(...middleOf(root));
    await keyboard.type('!');
  }
  expect([editor.shown(), store.getText()]).toEqual(['shared!\nown!\nshared!', 'shared!']);
});

test('another store is shown and typed into, and the first keeps its text', async () => {
  const stores = ['a', 'b'].map((text) => createEditorStore({ text }));
  const editor = await mountApp((_, { index = 0 }) => (
    <CodeEditor autoFocus store={stores[index]}>
      <LineWidget line={0}>Note</LineWidget>
    </CodeEditor>
  ));
  await keyboard.type('1');
  editor.update({ index: 1 });
  await keyboard.type('2');
  expect([editor.shown(), ...stores.map((store) => store.getText())]).toEqual(['2b', '1a', '2b']);
  await expect.poll(() => editor.part('line-widget').dataset.inView).toBe('');
});
