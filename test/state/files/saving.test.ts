import { expect, test, vi } from 'vitest';
import {
  createFindAndReplace,
  editorTarget,
  FileError,
  refreshFile,
  reopenFile,
  retryFile,
  saveFile,
} from '../../../src/core.js';
import { MemoryHandle } from '../../file/memory-handle.js';
import {
  exportedText,
  nextTask,
  numberedLines,
  openIndexed,
  TestSource,
  tinyPages,
  utf8,
  watchedStore,
  wholeText,
} from '../../file/sources.js';
import { seeded } from '../../file/spreadsheets.js';

const text = numberedLines(100);

test.each(Array.from({ length: 24 }, (_, seed) => seed))(
  'edits, saves, growth, removal, expiry and reopening keep to a model of the bytes (seed %i)',
  async (seed) => {
    const random = seeded(seed + 1);
    const paging = seed % 4 === 3 ? {} : { pageSize: 64, maxPages: 2 };
    const link = new TestSource(utf8(text));
    /** The document's own file, unless that is still the link. */
    let home = seed % 2 ? new MemoryHandle('0.log', text) : undefined;
    const store = await openIndexed(home?.handle ?? link, paging);
    let model = text;
    /** What undo leads back to, without the lines that were taken in since. */
    let history: string[] = [];
    let pending = '';
    const left: MemoryHandle[] = [];

    async function takeIn() {
      expect((await refreshFile(store)).change).toBe(pending ? 'grown' : 'none');
      [model, history, pending] = [model + pending, history.map((earlier) => earlier + pending), ''];
    }

    const actions: Record<string, (step: number) => Promise<unknown>> = {
      async edit(step) {
        const from = random(model.length - 1);
        const [to, insert] = [Math.min(model.length - 1, from + random(random(4) ? 5 : 300)), `<${step}é>`];
        history.push(model);
        model = model.slice(0, from) + insert + model.slice(to);
        store.edit({ from, to, insert });
      },
      async undo() {
        model = history.pop() ?? model;
        store.undo();
      },
      async save() {
        if (!home) return;
        if (pending) {
          await expect(saveFile(store)).rejects.toMatchObject({ conflict: 'grown' });
          if (random(2)) await takeIn();
        }
        await saveFile(store, { overwrite: !!pending });
        pending = '';
        expect(home.text).toBe(model);
      },
      async saveAs(step) {
        if (home) left.push(home);
        [home, pending] = [new MemoryHandle(`${step + 1}.log`), ''];
        await saveFile(store, { handle: home.handle });
        expect(home.text).toBe(model);
      },
      async grow(step) {
        const lines = `grown ${step}\n`.repeat(1 + random(20));
        home?.append(lines);
        if (home) pending += lines;
        if (random(2)) await takeIn();
        else await retryFile(store);
      },
      remove: async () => left.splice(0).forEach((file) => (random(2) ? file.remove() : file.write('rotated'))),
      async expire() {
        link.failFrom(0);
        if (home) return;
        if (store.getState().doc.paged) await expect(exportedText(store)).rejects.toBeInstanceOf(FileError);
        await retryFile(store, new TestSource(utf8(text)));
        delete actions.expire;
      },
      async reopen() {
        await reopenFile(store);
        await store.whenIndexed();
        [model, history, pending] = [home?.text ?? text, [], ''];
      },
    };
    for (let step = 0; step < 40; step++) {
      const names = ['edit', 'edit', 'edit', ...Object.keys(actions)];
      const name = names[random(names.length)]!;
      await actions[name]!(step);
      await store.whenIdle();
      expect(await exportedText(store), `after ${name} at step ${step}`).toBe(model);
    }
    expect([await wholeText(store), store.errors]).toEqual([model, []]);
  },
);

test('an export and a search that are under way when a save ends are whole', async () => {
  const file = new MemoryHandle('a.log', text);
  const store = await openIndexed(file.handle, tinyPages);
  for (const from of [900, 600, 300]) store.edit({ from, insert: '!' });
  await store.whenIdle();
  const expected = await exportedText(store);
  const reader = store.exportStream().getReader();
  const chunks = [(await reader.read()).value!];
  const search = createFindAndReplace({ targets: [editorTarget(store)], chunkSize: 16 });
  const [{ count }] = await Promise.all([search.findAll({ text: 'line' }), saveFile(store)]);
  for (let chunk; (chunk = (await reader.read()).value);) chunks.push(chunk);
  expect([Buffer.concat(chunks).toString(), count]).toEqual([expected, expected.split('line').length - 1]);
});

test.each(['reopenFile', 'openFile'])('%s during a save reads the file that was saved', async (how) => {
  const file = new MemoryHandle('a.log', text);
  const store = await openIndexed(file.handle, tinyPages);
  store.edit({ from: 0, insert: '!' });
  let opening: Promise<void> | undefined;
  file.beforeClose = async () => {
    opening = how === 'openFile' ? store.openFile(file.handle, tinyPages) : reopenFile(store, 'utf-8');
    await nextTask();
  };
  await saveFile(store);
  await opening;
  await store.whenIndexed();
  expect([await wholeText(store), store.getState().canUndo]).toEqual([`!${text}`, false]);
});

test('when the file is gone, the edits are saved with what is left, and a line names each gap', async () => {
  const file = new MemoryHandle('a.log', text);
  const store = await openIndexed(file.handle, tinyPages);
  store.edit([
    { from: 0, insert: 'FIRST ' },
    { from: text.indexOf('line 50'), insert: 'MIDDLE ' },
  ]);
  await store.whenIdle();
  file.write('rotated');
  await expect(saveFile(store)).rejects.toMatchObject({ code: 'changed', conflict: undefined });
  const copy = new MemoryHandle('rest.log');
  await saveFile(store, { handle: copy.handle, skipUnreadable: true });
  expect(copy.text).toMatch(
    /^FIRST line 0 é\n[^]*\[Lines \d+ to \d+ could not be read\][^]*MIDDLE [^]* to 101 could not be read\]\n$/,
  );
  expect(file.text).toBe('rotated');
});

test('what is left of a file that was never indexed says so', async () => {
  const source = new TestSource(utf8(text));
  source.failFrom(1);
  const store = watchedStore();
  await store.openFile(source, tinyPages);
  const stream = store.exportStream({ skipUnreadable: (from, to) => `<${from}-${to}>` });
  expect(await new Response(stream).text()).toMatch(/^line 0 é\n[^]*\n<\d+-undefined>\n$/);
});

test('a document that no longer needs its file is saved over it, whatever has happened to that', async () => {
  const file = new MemoryHandle('a.log', text);
  const store = await openIndexed(file.handle, tinyPages);
  store.edit({ from: 0, to: text.length, insert: 'mine' });
  await store.whenIdle();
  file.write('theirs');
  await expect(saveFile(store)).rejects.toMatchObject({ conflict: 'rewritten' });
  await saveFile(store, { overwrite: true });
  expect(file.text).toBe('mine');
});

test.each(['utf-8', 'latin1', 'shift_jis'])(
  'a page in %s that edits have cut into many pieces is read once for each job',
  async (encoding) => {
    const lines = 'a line of the log\n'.repeat(4000);
    const source = new TestSource(utf8(lines));
    const store = await openIndexed(source, { pageSize: 8192, maxPages: 1, encoding });
    store.edit(Array.from({ length: 2000 }, (_, line) => ({ from: line * 36, insert: '\t' })));
    await store.whenIdle();
    await nextTask();
    const search = createFindAndReplace({ targets: [editorTarget(store)] });
    const bytesReadBy = async (job: () => Promise<unknown>) => {
      source.reads.length = 0;
      await job();
      return source.reads.reduce((sum, [from, to]) => sum + to - from, 0) / source.size;
    };
    expect(
      await bytesReadBy(async () => expect((await search.findAll({ text: '\ta line' })).count).toBe(2000)),
    ).toBeLessThanOrEqual(1);
    expect(await bytesReadBy(async () => expect(await exportedText(store)).toHaveLength(74_000))).toBeLessThanOrEqual(
      1,
    );
    expect(await bytesReadBy(() => search.replaceAll({ text: 'log' }, 'LOG'))).toBeLessThanOrEqual(3);
    await vi.waitFor(async () => expect((await exportedText(store)).split('LOG')).toHaveLength(4001));
  },
);
