import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Workbench } from '../../stories/workbench/workbench.js';
import { keyboard, mouse } from '../support/input.js';
import { all, middleOf, part } from './margin-scene.js';

const ACTIVE = '[data-part="document"]:not([aria-hidden])';
const rows = () => all(`${ACTIVE} [data-part="row"]`).map(({ textContent }) => textContent);
const activeTab = () => part('document-tab', '[aria-selected="true"]');
const isEditing = () => all(ACTIVE)[0]?.contains(document.activeElement);
const click = async (role: string, name: string | RegExp) =>
  mouse.click(...middleOf(await vi.waitFor(() => screen.getByRole(role, { name }), 10_000)));

function start() {
  document.body.style.margin = '0';
  render(<Workbench />, { wrapper: StrictMode });
}

function transferOf(...files: File[]) {
  const dataTransfer = new DataTransfer();
  for (const file of files) dataTransfer.items.add(file);
  return dataTransfer;
}

function pick(...files: File[]) {
  const input = screen.getByLabelText<HTMLInputElement>('Files to open');
  input.files = transferOf(...files).files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Answers the browser's save dialog with a real file, in the origin's private storage. */
async function chooseWhereToSave(name: string) {
  const root = await navigator.storage.getDirectory();
  const folder = await root.getDirectoryHandle(crypto.randomUUID(), { create: true });
  const handle = await folder.getFileHandle(name, { create: true });
  const dialog = vi.fn(async () => handle);
  vi.stubGlobal('showSaveFilePicker', dialog);
  return { dialog, saved: async () => (await handle.getFile()).text() };
}

afterEach(() => void vi.unstubAllGlobals());

test('a picked file is edited in colour with its own indentation, saved, undone and saved again', async () => {
  const text = 'if (a) {\r\n  b();\r\n}';
  const { dialog, saved } = await chooseWhereToSave('main.js');
  start();
  pick(new File([text], 'main.js'));
  await expect.poll(() => activeTab().textContent === 'main.js' && isEditing()).toBe(true);
  await keyboard.press('End');
  await keyboard.press('Enter');
  await keyboard.type('return;');
  await expect.poll(() => all(`${ACTIVE} .rw-token-keyword`).map((word) => word.textContent)).toEqual(['if', 'return']);
  expect(activeTab().dataset.modified).toBe('');
  await keyboard.press('Control+s');
  await expect.poll(() => activeTab().dataset.modified).toBeUndefined();
  expect(await saved()).toBe('if (a) {\r\n  return;\r\n  b();\r\n}');
  while (rows().length > 3) await keyboard.press('Control+z');
  expect(activeTab().dataset.modified).toBe('');
  await click('button', 'Save');
  await expect.poll(() => activeTab().dataset.modified).toBeUndefined();
  expect(await saved()).toBe(text);
  expect(dialog.mock.calls).toEqual([[{ suggestedName: 'main.js' }]]);
});

test('a new document takes the name and the language of the file that it is saved as', async () => {
  const { saved } = await chooseWhereToSave('tool.py');
  start();
  await click('button', 'New');
  await expect.poll(() => activeTab().textContent === 'untitled.txt' && isEditing()).toBe(true);
  await keyboard.type('pass');
  await keyboard.press('Control+s');
  await expect.poll(() => activeTab().textContent === 'tool.py' && isEditing()).toBe(true);
  await expect.poll(() => all(`${ACTIVE} .rw-token-keyword`)[0]?.textContent).toBe('pass');
  expect([await saved(), activeTab().dataset.modified]).toEqual(['pass', undefined]);
});

test('dropped files get a tab each, even under one name, and one that is no text is refused', async () => {
  start();
  const picture = new File([Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0, 0, 0, 1)], 'a.png');
  const dataTransfer = transferOf(new File(['one'], 'a.txt'), picture, new File(['two'], 'a.txt'));
  const drop = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
  part('row').dispatchEvent(drop);
  expect(drop.defaultPrevented).toBe(true);
  await expect.poll(rows).toEqual(['two']);
  expect(
    all('[role="tab"]')
      .map((tab) => tab.textContent)
      .slice(-2),
  ).toEqual(['a.txt', 'a (2).txt']);
  await expect.poll(() => all('.workbench-error')[0]?.textContent).toContain('a.png was not opened');
});

test('a file too large to load whole is edited at its end, with no inspector reading it', async () => {
  start();
  const block = new Blob(['TODO one line of a log\n'.repeat(50_000)]);
  pick(new File([...Array<Blob>(20).fill(block), 'last'], 'large.log'));
  await expect.poll(() => activeTab().textContent === 'large.log' && isEditing()).toBe(true);
  await keyboard.press('Control+End');
  await keyboard.type('!');
  await expect.poll(() => rows().at(-1), { timeout: 60_000 }).toBe('last!');
  expect(part('status-bar').textContent).toContain('1,000,001 lines');
  expect([...all(`${ACTIVE} .rw-marker`), ...all('.workbench-error')]).toEqual([]);
});

test('a search of all documents leads into another tab, whose inspector has found its error', async () => {
  start();
  await keyboard.press('Control+Shift+F');
  await expect.poll(() => part('find-replace-panel')?.contains(document.activeElement)).toBe(true);
  await keyboard.type('array_sum');
  await click('button', 'Find all');
  await click('treeitem', /array_column/);
  await expect.poll(() => activeTab().textContent).toBe('Invoice.php');
  await expect.poll(() => all(`${ACTIVE} [data-part="marker-eye"]`)[0]?.title).toBe('1 error');
});

test('the scheme of keys and the theme apply to documents that are opened later', async () => {
  start();
  await userEvent.selectOptions(screen.getByLabelText('Theme'), 'Dark');
  await click('button', 'Shortcuts');
  await expect.poll(() => part('shortcut-editor')).toBeDefined();
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Scheme' }), 'VS Code');
  await click('button', 'Done');
  await expect.poll(() => part('shortcut-editor')).toBeUndefined();
  await click('button', 'New');
  await expect.poll(() => activeTab().textContent === 'untitled.txt' && isEditing()).toBe(true);
  await keyboard.type('a');
  await keyboard.press('Alt+Shift+ArrowDown');
  await expect.poll(rows).toEqual(['a', 'a']);
  expect(all(`${ACTIVE} [data-part="editor"]`)[0]!.dataset.rwTheme).toBe('dark');
});

test('closing an edited document offers to save it, and a save that fails keeps it open', async () => {
  vi.stubGlobal('showSaveFilePicker', async () => ({ createWritable: () => Promise.reject(new Error('Disk full.')) }));
  start();
  await click('button', 'New');
  await expect.poll(() => activeTab().textContent === 'untitled.txt' && isEditing()).toBe(true);
  await keyboard.type('precious');
  await mouse.click(...middleOf(activeTab().querySelector('[data-part="document-close"]')!));
  await expect.poll(() => document.activeElement?.textContent).toBe('Save');
  await keyboard.press('Enter');
  await expect.poll(() => all('[role="alertdialog"]')[0]?.textContent).toContain('Disk full.');
  const { saved } = await chooseWhereToSave('notes.txt');
  await keyboard.press('Enter');
  await expect.poll(() => activeTab().textContent).toBe('README.md');
  expect(await saved()).toBe('precious');
});

test('a comment in a tsconfig.json is no error', async () => {
  start();
  pick(new File(['{\n  // TODO: be strict\n}'], 'tsconfig.json'));
  const types = () => all(`${ACTIVE} .rw-marker`).map(({ dataset }) => dataset.markerType);
  await expect.poll(() => activeTab().textContent).toBe('tsconfig.json');
  await expect.poll(types).toEqual(['todo']);
});

test('the switch for Vim gives the editor its keys, and :w saves', async () => {
  const { saved } = await chooseWhereToSave('notes.txt');
  start();
  pick(new File(['one\ntwo'], 'notes.txt'));
  await expect.poll(() => activeTab().textContent === 'notes.txt' && isEditing()).toBe(true);
  await click('button', 'Vim');
  await expect.poll(() => all(`${ACTIVE} [data-part="vim"]`).length).toBe(1);
  await keyboard.type('ddp:w\n');
  await expect.poll(saved).toBe('two\none');
});

test('a log is followed and filtered', async () => {
  start();
  pick(new File([Array.from({ length: 500 }, (_, line) => `request ${line}`).join('\n')], 'app.log'));
  await expect.poll(rows, { timeout: 10_000 }).toContain('request 0');
  await click('button', 'Follow');
  await expect.poll(rows).toContain('request 499');
  await click('button', 'Filter');
  await keyboard.type('t 49');
  await expect.poll(() => rows().slice(0, 2), { timeout: 10_000 }).toEqual(['request 49', 'request 490']);
});
