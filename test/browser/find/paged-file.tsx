import { createEditorStore, FindReplacePanel } from 'ropewalk';
import { expect } from 'vitest';
import { keyboard } from '../../support/input.js';
import { count, highlighted, notice, textsOf } from './readings.js';
import { click, fill, mount, sees } from './scene.js';

/** Finds, lists and replaces a regular expression in a file of which few pages are in memory. */
export async function searchPagedFile() {
  const text = Array.from(
    { length: 40_000 },
    (_, line) => `${line} привет ${line % 10_000 === 9999 ? 'ERROR' : 'ok'}\r\n`,
  ).join('');
  const store = createEditorStore();
  await store.openFile(new Blob([text]), { pageSize: 40_000, maxPages: 4, encoding: 'utf-8' });
  await mount('', <FindReplacePanel />, { store });
  await keyboard.press('Control+h');
  await click('Regular expression', 'checkbox');
  await fill('Find', 'т (E\\w+)$');
  await sees(() => [count(), highlighted()], ['1 of 4', ['т ERROR']]);
  expect(store.getState().doc.paged).toBe(true);
  await keyboard.press('Shift+Enter');
  await sees(() => [count(), textsOf('[data-line="39999"] .rw-match')], ['4 of 4', ['т ERROR']]);
  await keyboard.press('Alt+Enter');
  await sees(
    () => textsOf('[data-part="result"]'),
    [1, 2, 3, 4].map((n) => `${n * 10_000} ${n * 10_000 - 1} привет ERROR`),
  );
  await fill('Replace with', 'т <$1>');
  await click('Replace all');
  await sees(notice, 'Replaced 4 matches');
  expect((await new Response(store.exportStream()).text()) === text.replaceAll('ERROR', '<ERROR>')).toBe(true);
}
