import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { CodeEditor, LoadingOverlay, refreshFile, saveFile, type CodeEditorProps } from '../../../src/index.js';
import { exported, fromHex, numberedLines, openIndexed, toHex, watchedStore } from '../../file/sources.js';
import { keyboard, mouse } from '../../support/input.js';

const text = numberedLines(3000);
const paging = { pageSize: 1000, maxPages: 2 };

async function write(handle: FileSystemFileHandle, content: string): Promise<FileSystemFileHandle> {
  await new Blob([content]).stream().pipeTo(await handle.createWritable());
  return handle;
}

async function createFile(content = ''): Promise<FileSystemFileHandle> {
  const folder = await navigator.storage.getDirectory();
  return write(await folder.getFileHandle(`${crypto.randomUUID()}.log`, { create: true }), content);
}

const contentOf = async (handle: FileSystemFileHandle) => (await handle.getFile()).text();

async function click(name: string) {
  const { left, top, width, height } = (
    await screen.findByRole('button', { name }, { timeout: 10_000 })
  ).getBoundingClientRect();
  await mouse.click(left + width / 2, top + height / 2);
}

function show(props: CodeEditorProps) {
  render(
    <CodeEditor autoFocus style={{ height: 300, width: 700 }} {...props}>
      <LoadingOverlay />
    </CodeEditor>,
  );
}

/** Opens a paged log, types into it, and tries to save after another program has written `theirs`. */
async function failToSave(theirs: string) {
  const [log, other] = [await createFile(text), await createFile()];
  vi.stubGlobal('showSaveFilePicker', async () => other);
  const store = await openIndexed(log, paging);
  show({ store });
  await keyboard.type('!');
  await write(log, theirs);
  await saveFile(store).catch(store.reportError);
  return { log, other };
}

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

test.each(
  [
    ['Take it in and save', `!${text}more`, ''],
    ['Overwrite', `!${text}`, ''],
    ['Save as…', `${text}more`, `!${text}`],
  ].map(([button, inLog, inOther]) => ({ button: button!, inLog, inOther })),
)('"$button" saves the edits of a log that has grown', async ({ button, inLog, inOther }) => {
  const { log, other } = await failToSave(`${text}more`);
  await click(button);
  await expect.poll(async () => (await contentOf(log)) === inLog && (await contentOf(other)) === inOther).toBe(true);
  expect(screen.queryByRole('alert')).toBeNull();
});

test('the edits of a log that was rotated are saved with what is left of it', async () => {
  const { log, other } = await failToSave('rotated');
  await click('Save what is left…');
  await expect.poll(() => contentOf(other)).toMatch(/^!line 0 é\n[^]*could not be read\]\n$/);
  expect(await contentOf(log)).toBe('rotated');
});

test('text that the encoding lacks is saved as UTF-8 on request', async () => {
  const handle = await createFile();
  const store = watchedStore('Ж');
  show({ store });
  await saveFile(store, { handle, encoding: 'latin1' }).catch(store.reportError);
  await click('Save as UTF-8');
  await expect.poll(() => contentOf(handle)).toBe('Ж');
});

test('the user chooses what happens to a log that was cut short', async () => {
  const handle = await createFile('old lines\n');
  const store = await openIndexed(handle);
  show({ store });
  await write(handle, 'new\n');
  await refreshFile(store);
  await click('Add the new text below');
  await expect.poll(store.getText).toBe('old lines\nnew\n');
  expect(screen.queryByRole('alert')).toBeNull();
});

test('an undecodable byte survives the system’s clipboard', async () => {
  const store = await openIndexed(fromHex('61 e9 0a 62 0a'), { encoding: 'utf-8' });
  show({ store });
  for (const key of ['Control+x', 'Control+End', 'Control+v']) await keyboard.press(key);
  await expect.poll(async () => toHex(await exported(store))).toBe('62 0a 61 e9 0a');
});
