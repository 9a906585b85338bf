import { act } from '@testing-library/react';
import { StrictMode } from 'react';
import { CodeEditor, Decoration, fileStatus, jsonInspector, restoreSnapshot, saveSnapshot } from 'ropewalk';
import { expect, test } from 'vitest';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';
import { mountEditor, numberedLines } from '../view/mount.js';
import { middleOf, mountApp } from './mount-app.js';

/** The test plays the parent: it hears of edits, and gives new props when it likes. */
async function mountKeyed(first) {
  const changes = [];
  const editor = await mountApp(
    (probe, { props: { children, ...props } = first }) => (
      <CodeEditor autoFocus onChange={(text) => changes.push(text)} style={{ height: 200, width: 400 }} {...props}>
        {probe}
        {children}
      </CodeEditor>
    ),
    { wrapper: StrictMode },
  );
  return Object.assign(editor, { changes, show: (props) => editor.update({ props }) });
}

test('each document has its own text, undo, caret, folds and markers', async () => {
  const text = numberedLines(5);
  const editor = await mountKeyed({ documentKey: 'a', value: text });
  const { store } = editor;
  await keyboard.type('A');
  editor.show({ documentKey: 'a', value: `A${text}` });
  act(() => void (store.folds.add({ from: 14, to: 21, collapsed: true }), store.markers.add({ from: 1, to: 5 })));
  const before = [editor.shown(), store.folds.all(), store.markers.all()];

  editor.show({ documentKey: 'b', value: 'second' });
  await keyboard.press('Control+z');
  expect([editor.shown(), store.folds.all(), store.markers.all()]).toEqual(['second', [], []]);
  await keyboard.type('B');

  editor.show({ documentKey: 'a', value: `A${text}` });
  expect([editor.shown(), store.folds.all(), store.markers.all()]).toEqual(before);
  await keyboard.type('!');
  await keyboard.press('Control+z');
  await keyboard.press('Control+z');
  expect(editor.changes).toEqual([`A${text}`, 'Bsecond', `A!${text}`, `A${text}`, text]);
});

test('a late echo of the former document never reaches the new one, and its edits are there on return', async () => {
  const editor = await mountKeyed({ documentKey: 'a', value: 'a' });
  await keyboard.type('12');
  editor.show({ documentKey: 'b', value: 'b' });
  for (const value of editor.changes) editor.show({ documentKey: 'b', value });
  expect([editor.shown(), editor.store.getState().canUndo]).toEqual(['b', false]);
  editor.show({ documentKey: 'a', value: 'a' });
  expect(editor.shown()).toBe('12a');
  editor.show({ documentKey: 'a', value: '1a' });
  expect(editor.shown()).toBe('12a');
});

test('a value that changed while its document was away is applied, and can be undone', async () => {
  const editor = await mountKeyed({ documentKey: 1, value: 'one' });
  editor.show({ documentKey: 2, value: 'two' });
  editor.show({ documentKey: 1, value: 'one more' });
  expect([editor.shown(), editor.changes]).toEqual(['one more', []]);
  await keyboard.press('Control+z');
  expect(editor.shown()).toBe('one');
});

test("where the value follows the key a render later, undo never gives the other document's text", async () => {
  const editor = await mountKeyed({ documentKey: 'a', value: 'first' });
  act(() => editor.store.select(2, 4));
  editor.show({ documentKey: 'b', value: 'first' });
  editor.show({ documentKey: 'b', value: 'other' });
  expect([editor.shown(), editor.store.getState().canUndo]).toEqual(['other', false]);
  editor.show({ documentKey: 'a', value: 'other' });
  editor.show({ documentKey: 'a', value: 'first' });
  expect(editor.store.getState()).toMatchObject({ canUndo: false, selection: { main: { from: 2, to: 4 } } });
});

test('old documents lose their history, but never text that only the editor has', async () => {
  const editor = await mountKeyed({ documentKey: 0, defaultValue: 'text 0' });
  for (let key = 1; key <= 60; key++) {
    if (key !== 2) act(() => void editor.store.run('insertText', '>'));
    editor.show({ documentKey: key, defaultValue: `text ${key}` });
  }
  const visit = (documentKey) => {
    editor.show({ documentKey, defaultValue: 'given again' });
    return [editor.shown(), editor.store.getState().canUndo];
  };
  expect([30, 0, 1].map(visit)).toEqual([
    ['>text 30', true],
    ['>text 0', false],
    ['given again', false],
  ]);
});

test('a file comes back with its edits', async () => {
  const [a, b] = ['a', 'b'].map((name) => new File([`file ${name}`], name));
  const editor = await mountKeyed({ documentKey: 'a', file: a });
  await expect.poll(editor.shown).toBe('file a');
  await keyboard.type('>');
  editor.show({ documentKey: 'b', file: b });
  await expect.poll(editor.shown).toBe('file b');
  editor.show({ documentKey: 'a', file: a });
  await editor.store.whenIndexed();
  expect([editor.shown(), fileStatus(editor.store.getState()).name]).toEqual(['>file a', 'a']);
});

test('the ranges of components and inspectors do not come back a second time', async () => {
  const children = <Decoration from={0} to={2} className="marked" />;
  const json = { documentKey: 'a', defaultValue: '{"a" 1}', inspectors: [jsonInspector], children };
  const editor = await mountKeyed(json);
  await expect.poll(() => editor.store.markers.all().length).toBe(1);
  editor.show({ documentKey: 'b', defaultValue: 'plain' });
  editor.show({ ...json, inspectors: [], children: null });
  await Promise.resolve();
  expect([editor.store.markers.all(), editor.container.querySelector('.marked')]).toEqual([[], null]);
});

test('a composition does not spill into the next document', async () => {
  const editor = await mountKeyed({ documentKey: 'a', defaultValue: 'a' });
  await ime.compose('ni');
  editor.show({ documentKey: 'b', defaultValue: 'b' });
  await keyboard.type('x');
  expect([editor.shown(), editor.store.getState().composition]).toEqual(['xb', undefined]);
});

test('the scroll position comes back under its key, and from a snapshot in another editor', async () => {
  const long = { documentKey: 'a', defaultValue: numberedLines(500).replaceAll('\n', `${' wide'.repeat(40)}\n`) };
  const editor = await mountKeyed(long);
  await mouse.move(...middleOf(editor.part('scroller')));
  await mouse.wheel(70, 1234);
  const sight = ({ part }) => [part('scroller').scrollTop, part('scroller').scrollLeft];
  await expect.poll(() => sight(editor)).toEqual([1234, 70]);
  await nextFrame();
  const json = JSON.stringify(saveSnapshot(editor.store));
  editor.show({ ...long, documentKey: 'b' });
  await expect.poll(() => sight(editor)).toEqual([0, 0]);
  editor.show(long);
  await expect.poll(() => sight(editor)).toEqual([1234, 70]);

  const other = await mountEditor('');
  act(() => restoreSnapshot(other.store, json));
  await expect.poll(() => sight(other)).toEqual([1234, 70]);
});
