import { act } from '@testing-library/react';
import { useState } from 'react';
import { CodeEditor, FindReplacePanel, LineNumberMargin } from 'ropewalk';
import { expect, test, vi } from 'vitest';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';
import { numberedLines } from '../view/mount.js';
import { middleOf, mountApp } from './mount-app.js';

/** The test plays the parent: it hears of edits, and gives a new value when it likes. */
async function mountControlled(first, props = {}) {
  const changes = [];
  const editor = await mountApp((probe, { value = first }) => (
    <CodeEditor autoFocus value={value} onChange={(text) => changes.push(text)} style={{ height: 120 }} {...props}>
      {probe}
    </CodeEditor>
  ));
  return Object.assign(editor, { changes, give: (value) => editor.update({ value }) });
}

test('echoes that come 100 ms late never bring older text back', async () => {
  function Late({ children }) {
    const [value, setValue] = useState('az');
    return (
      <CodeEditor autoFocus value={value} title={value} onChange={(text) => setTimeout(setValue, 100, text)}>
        {children}
      </CodeEditor>
    );
  }
  const editor = await mountApp((probe) => <Late>{probe}</Late>);
  const frames = ['az'];
  editor.view.subscribe(() => {
    const text = editor.view.getFrame().state.doc.toString();
    if (text !== frames.at(-1)) frames.push(text);
  });
  await keyboard.press('ArrowRight');
  await keyboard.type('123');
  await expect.poll(() => editor.part('editor').title).toBe('a123z');
  expect(frames).toEqual(['az', 'a1z', 'a12z', 'a123z']);
  expect([editor.shown(), editor.store.getState().selection.main.head]).toEqual(['a123z', 4]);
});

test('echoes are known however many edits have followed, and where a text comes twice', async () => {
  const editor = await mountControlled('');
  await keyboard.type('ab');
  await keyboard.press('Backspace');
  await keyboard.type('bcdefgh');
  const { doc } = editor.store.getState();
  for (const text of editor.changes) editor.give(text);
  expect(editor.store.getState().doc).toBe(doc);
});

test('a new value is shown, is not reported, and can be undone', async () => {
  const onEdit = vi.fn();
  const editor = await mountControlled('a', { onEdit });
  editor.give('b');
  expect([editor.shown(), editor.changes, onEdit.mock.calls]).toEqual(['b', [], []]);
  await keyboard.press('Control+z');
  expect([editor.shown(), editor.changes, onEdit.mock.calls[0][1]]).toEqual(['a', ['a'], 'undo']);
});

test('a change of one line leaves folds, the caret, markers and the scroll position', async () => {
  const text = numberedLines(60);
  const editor = await mountControlled(text);
  const { store } = editor;
  const { doc } = store.getState();
  act(() => {
    store.folds.add({ from: doc.lineEnd(1), to: doc.lineEnd(3), collapsed: true });
    store.markers.add([5, 11].map((line) => ({ from: doc.lineStart(line), to: doc.lineEnd(line) })));
    store.select(doc.lineStart(10) + 2);
  });
  await nextFrame();
  const facts = () => {
    const { doc, selection } = store.getState();
    return {
      folds: store.folds.all(),
      marked: store.markers.all().map(({ from, to }) => doc.slice(from, to)),
      caret: doc.positionAt(selection.main.head),
      lines: editor.lines(),
      scrollTop: editor.part('scroller').scrollTop,
    };
  };
  const before = facts();
  expect(before.scrollTop).toBeGreaterThan(0);
  editor.give(text.replace('line 8', 'the ninth line').replace('line 50', 'far below'));
  await nextFrame();
  expect([editor.row(8).textContent, facts()]).toEqual(['the ninth line', before]);
});

test('a parent clears it after each submit', async () => {
  const sent = [];
  function Chat() {
    const [value, setValue] = useState('');
    const send = (event) => (event.preventDefault(), sent.push(value), setValue(''));
    return (
      <form onSubmit={send}>
        <CodeEditor autoFocus singleLine value={value} onChange={setValue} />
      </form>
    );
  }
  const editor = await mountApp(() => <Chat />);
  for (const text of ['hi', 'hi', 'bye']) {
    await keyboard.type(`${text}\n`);
    expect(editor.shown()).toBe('');
  }
  expect(sent).toEqual(['hi', 'hi', 'bye']);
});

test('a parent that skipped some echoes can still clear it', async () => {
  const editor = await mountControlled('x');
  await keyboard.press('Delete');
  await keyboard.press('Control+z');
  expect(editor.changes).toEqual(['', 'x']);
  await mouse.click(600, 600);
  editor.give('');
  expect(editor.shown()).toBe('');
});

test('a parent that rewrites what is typed leaves the caret after it', async () => {
  function Upper() {
    const [value, setValue] = useState('AZ');
    return <CodeEditor autoFocus value={value} onChange={(text) => setValue(text.toUpperCase())} />;
  }
  const editor = await mountApp(() => <Upper />);
  await keyboard.press('ArrowRight');
  await keyboard.type('bcd');
  expect(editor.shown()).toBe('ABCDZ');
});

test('a new value leaves a composition going', async () => {
  const editor = await mountControlled('\nend');
  await ime.compose('ni');
  editor.give('ni\nthe end');
  await ime.compose('nihao');
  await ime.commit('你好');
  expect(editor.shown()).toBe('你好\nthe end');
});

test('a value passes readOnly and the filter, and one that comes after none starts no history', async () => {
  const editor = await mountControlled(undefined, { readOnly: true, filterEdit: () => false });
  editor.give('loaded');
  expect([editor.shown(), editor.store.getState().canUndo]).toEqual(['loaded', false]);
  editor.give('changed');
  expect(editor.shown()).toBe('changed');
});

test('with every prop inline, the find panel keeps its query and handlers see the current state', async () => {
  const seen = [];
  function Inline() {
    const [value, setValue] = useState('one one');
    return (
      <CodeEditor
        autoFocus
        value={value}
        onChange={(text) => (seen.push(value), setValue(text))}
        filterEdit={() => value.length < 10}
        theme={{ extends: 'dark' }}
        keymap={{ extends: 'vscode', keys: {} }}
        messages={{ editor: { label: 'Inline' } }}
        columnGuides={[20]}
        inspectors={[]}
        showWhitespace={{ tabs: true }}
        style={{ height: 200 }}
      >
        <LineNumberMargin />
        <FindReplacePanel />
      </CodeEditor>
    );
  }
  const editor = await mountApp(() => <Inline />);
  await keyboard.press('Control+f');
  await expect.poll(() => document.activeElement.tagName).toBe('INPUT');
  const field = document.activeElement;
  await keyboard.type('one');
  await mouse.click(...middleOf(editor.part('text-area')));
  await keyboard.type('one!');
  expect([editor.shown(), seen]).toEqual(['one oneone', ['one one', 'one oneo', 'one oneon']]);
  expect([field.isConnected, field.value]).toEqual([true, 'one']);
  await expect.poll(() => editor.part('find-count').textContent).toContain('3');
});
