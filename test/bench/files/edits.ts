// What many edits in a paged file cost its later jobs. It runs in Node, whose heap the npm script caps.
import assert from 'node:assert/strict';
import { mkdtempSync, openAsBlob, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { createEditorStore, createFindAndReplace, editorTarget, whenLoaded } from '../../../src/core.js';
import { logIn } from './generate-log.js';

const COUNTS = [0, 1000, 10_000, 100_000];
/** The lines are indented in blocks of this many, spread evenly over the file. */
const BLOCK = 1000;

const { values } = parseArgs({
  options: { megabytes: { type: 'string', default: '200' }, folder: { type: 'string' } },
});
const folder = values.folder ?? mkdtempSync(join(tmpdir(), 'ropewalk-edits-'));
if (!values.folder) process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
const log = logIn(folder, Number(values.megabytes) * 1e6);

async function heap(): Promise<number> {
  // Timers and weak references keep the last run's store for a moment.
  await pause(200);
  gc!();
  return process.memoryUsage().heapUsed / 1e6;
}

async function timed(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function measure(encoding: string, count: number): Promise<number[]> {
  const emptyHeap = await heap();
  const file = await openAsBlob(log.path);
  const store = createEditorStore({ language: 'log' });
  await store.openFile(file, { encoding });
  await Promise.all([store.whenIndexed(), store.whenIdle()]);
  const search = createFindAndReplace({ targets: [editorTarget(store)] });
  const edit = await timed(async () => {
    for (let done = 0; done < count; done += BLOCK) {
      const first = Math.floor(((log.lines - BLOCK) * done) / count);
      const starts = () => Array.from({ length: BLOCK }, (_, line) => store.getState().doc.lineStart(first + line));
      await whenLoaded(() => store.batch(() => store.edit(starts().map((from) => ({ from, insert: '\t' })))));
    }
  });
  const colour = await timed(async () => {
    for (let line = 0; line < BLOCK; line++) await whenLoaded(() => store.getState().highlighter.tokens(line));
  });
  const find = await timed(async () =>
    assert.equal((await search.findAll({ text: 'ERROR', matchCase: true })).count, log.errors),
  );
  let size = 0;
  const exporting = await timed(() =>
    store.exportStream().pipeTo(new WritableStream({ write: (chunk) => void (size += chunk.length) })),
  );
  assert.equal(size, file.size + count);
  const held = (await heap()) - emptyHeap;
  const replace = await timed(async () =>
    assert.equal((await search.replaceAll({ text: 'ERROR', matchCase: true }, 'FAULT')).count, log.errors),
  );
  return [edit, colour, find, replace, exporting, held];
}

const row = (cells: readonly unknown[]) => console.log(cells.map((cell) => String(cell).padStart(13)).join(''));
row(['encoding', 'edits', 'edit ms', 'colour ms', 'find ms', 'replace ms', 'export ms', 'heap MB']);
for (const encoding of ['utf-8', 'windows-1252']) {
  for (const count of COUNTS) row([encoding, count, ...(await measure(encoding, count)).map(Math.round)]);
}
