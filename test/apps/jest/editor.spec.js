/**
 * Run by Jest with no configuration, so this is CommonJS without JSX.
 *
 * @jest-environment jsdom
 */
const { act, render, screen, waitFor } = require('@testing-library/react');
const { userEvent } = require('@testing-library/user-event');
const { createElement: h } = require('react');
const ropewalk = require('ropewalk');
require('ropewalk/styles.css');

const { CodeEditor, createEditorStore } = ropewalk;
const textbox = () => screen.getByRole('textbox', { name: 'Source' });
const rows = () => [...document.querySelectorAll('[data-part=row]')].map((row) => row.textContent);
const patient = { timeout: 10_000 };
jest.setTimeout(60_000);

let errors;
beforeEach(() => (errors = []));
afterEach(() => expect(errors).toEqual([]));

function mount({ text, ...props }, ...parts) {
  const store = createEditorStore({ text });
  const onError = (error) => errors.push(error);
  render(h(CodeEditor, { store, onError, 'aria-label': 'Source', ...props }, ...parts.map((part) => h(part))));
  return store;
}

test('typing, undo and pasting', async () => {
  const user = userEvent.setup();
  const onChange = jest.fn();
  mount({ onChange }, ropewalk.LineNumberMargin, ropewalk.FoldingMargin, ropewalk.MarkerArea, ropewalk.StatusBar);
  await user.type(textbox(), 'ab{Enter}cd{Backspace}');
  expect(onChange.mock.lastCall[0]).toBe('ab\nc');
  await user.paste('é😀');
  expect(rows()).toEqual(['ab', 'cé😀']);
  await user.keyboard('{Control>}z{/Control}');
  expect(onChange.mock.lastCall[0]).toBe('ab\nc');
});

test('a grammar loads by its name', async () => {
  mount({ text: 'def answer(): pass', language: 'python' });
  await waitFor(() => expect(document.querySelector('.rw-token-keyword')?.textContent).toBe('def'), patient);
});

test('hints', async () => {
  const store = mount({}, ropewalk.CompletionHints);
  await userEvent.type(textbox(), 'halyard hal');
  await screen.findByRole('option', { name: 'halyard' }, patient);
  await userEvent.keyboard('{Enter}');
  expect(store.getText()).toBe('halyard halyard');
});

test('find and replace, by a regular expression too', async () => {
  const store = mount({ text: 'a1 a2 b3' }, ropewalk.FindReplacePanel, ropewalk.FindResultTree);
  await userEvent.type(textbox(), '{Control>}r{/Control}');
  await userEvent.click(await screen.findByRole('checkbox', { name: 'Regular expression' }));
  await userEvent.type(screen.getByRole('textbox', { name: 'Find' }), 'a\\d{Alt>}{Enter}{/Alt}');
  await waitFor(() => expect(document.querySelectorAll('[data-part=result]')).toHaveLength(2), patient);
  await userEvent.type(screen.getByRole('textbox', { name: 'Replace with' }), 'x{Alt>}{Enter}{/Alt}');
  await waitFor(() => expect(store.getText()).toBe('x x b3'), patient);
});

test('a dialog', async () => {
  const store = mount({ text: 'a\nb\nc' });
  await userEvent.type(textbox(), '{Control>}g{/Control}');
  await screen.findByRole('dialog', {}, patient);
  await userEvent.keyboard('3{Enter}');
  expect(store.getState().selection.main.head).toBe(4);
});

async function exported(store) {
  const bytes = [];
  for await (const chunk of store.exportStream()) bytes.push(...chunk);
  return bytes;
}

test.each([
  ['utf-8', [0x63, 0xc3, 0xa9], [0x78]],
  ['utf-16le', [0xff, 0xfe, 0x63, 0, 0xe9, 0], [0x78, 0]],
  ['windows-1252', [0x63, 0xe9], [0x78]],
])('a file in %s opens, and is exported with an edit', async (encoding, bytes, added) => {
  const store = mount({ file: new File([new Uint8Array(bytes)], 'a.txt'), fileOptions: { encoding } });
  await waitFor(() => expect(rows()).toEqual(['cé']), patient);
  await userEvent.type(textbox(), '{End}x');
  expect(await exported(store)).toEqual([...bytes, ...added]);
});

test('a file that is too large for memory is indexed and searched', async () => {
  const store = mount({}, ropewalk.FindReplacePanel);
  const file = new File([`${'x'.repeat(999)}\n`.repeat(20_000), 'needle'], 'a.log');
  await act(() => store.openFile(file, { signal: new AbortController().signal }).then(() => store.whenIndexed()));
  expect(store.getState().doc).toMatchObject({ paged: true, lineCount: 20_001 });
  await userEvent.type(textbox(), '{Control>}f{/Control}');
  await userEvent.paste('needle');
  await screen.findByText(/^(1 of 1|1 match)$/, {}, patient);
});

test('the minimap and sticky scroll need no layout', async () => {
  const complaints = jest.spyOn(console, 'error');
  const store = mount({ text: 'a' }, ropewalk.Minimap, ropewalk.StickyScroll);
  await userEvent.type(textbox(), 'b');
  expect([store.getText(), complaints.mock.calls.filter(([first]) => /not implemented/i.test(first))]).toEqual([
    'ab',
    [],
  ]);
  complaints.mockRestore();
});

test('Vim, diffs and shared text', async () => {
  const shared = new (require('yjs').Doc)().getText();
  shared.insert(0, 'one\ntwo');
  const store = mount({}, require('ropewalk/vim').Vim, () => h(require('ropewalk/yjs').SharedText, { text: shared }));
  await userEvent.type(textbox(), 'ggdd');
  await waitFor(() => expect([store.getText(), shared.toString()]).toEqual(['two', 'two']), patient);
  expect(await require('ropewalk/diff').diffLines('a\nb', 'a\nc')).toEqual([{ fromA: 1, toA: 2, fromB: 1, toB: 2 }]);
});

test('every entry point loads, and leaves the globals alone', () => {
  const paths = Object.keys(require('ropewalk/package.json').exports).filter(
    (path) => !/\.(css|json)$|shiki/.test(path),
  );
  const names = paths.map((path) => `ropewalk${path.slice(1).replace('*', 'json')}`);
  expect(names.filter((name) => Object.keys(require(name)).length === 0)).toEqual([]);
  expect(require('ropewalk/core').Rope).toBe(ropewalk.Rope);
  expect(globalThis.structuredClone).toBeUndefined();
});
