import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  clipboardHistoryField,
  createEditorStore,
  filterLines,
  filterStatus,
  hideLines,
  lineOfRow,
  refreshFile,
  rowCount,
  type EditorStore,
  type LineQuery,
} from '../../../src/core.js';
import log from '../../../src/language/grammars/log.js';
import { compileLineQuery } from '../../../src/search/lines/line-query.js';
import { matchParts } from '../../../src/search/lines/match-parts.js';
import { splitLines } from '../../../src/text/line-breaks.js';
import { MemoryHandle } from '../../file/memory-handle.js';
import { openIndexed, tinyPages } from '../../file/sources.js';

function shown(store: EditorStore): number[] {
  const state = store.getState();
  return Array.from({ length: rowCount(state) }, (_, row) => lineOfRow(state, row));
}

/** What grep would show, with the number of matching lines. */
function grep(text: string, pattern: RegExp, context = 0) {
  const lines = splitLines(text);
  if (lines.at(-1) === '') lines.pop();
  const matches = lines.flatMap((line, at) => (pattern.test(line) ? at : []));
  const isNear = (line: number) => matches.some((match) => Math.abs(match - line) <= context);
  return { lines: [...lines.keys()].filter(isNear), count: matches.length };
}

const outcome = (store: EditorStore) => ({ lines: shown(store), count: filterStatus(store.getState())?.count });
const settles = (store: EditorStore, expected: ReturnType<typeof grep>) =>
  vi.waitFor(() => expect(outcome(store)).toEqual(expected), { interval: 10, timeout: 5000 });
const copied = (store: EditorStore) => clipboardHistoryField.read(store.getState())[0]?.text;

const TEXT = 'ERROR disk\ninfo ok\nerrors: 0\nWARN net\n\nERROR net 503\n';

describe('a query', () => {
  test.each<[string | LineQuery, number[]]>([
    ['error', [0, 2, 5]],
    [{ text: 'ERROR', matchCase: true }, [0, 5]],
    [{ text: 'error', wholeWord: true }, [0, 5]],
    [{ text: '^\\w+ net$', mode: 'regex' }, [3]],
    [{ text: '^$', mode: 'regex' }, [4]],
    [{ text: 'E*5##', mode: 'wildcard' }, [5]],
    ['.*', []],
    [{ include: ['disk', 'net'], exclude: 'warn' }, [0, 5]],
    [{ text: '', exclude: ['error', 'ok'] }, [3, 4]],
    [{ text: '' }, [0, 1, 2, 3, 4, 5, 6]],
  ])('%j shows the lines %j', async (query, lines) => {
    const store = createEditorStore({ text: TEXT });
    await filterLines(store, query);
    expect(shown(store)).toEqual(lines);
  });

  test('that is bad is refused, and leaves the filter before it', async () => {
    const store = createEditorStore({ text: TEXT });
    expect(await filterLines(store, 'net', { context: 1 })).toMatchObject({ status: 'done', count: 2 });
    await expect(filterLines(store, { text: '(', mode: 'regex' })).rejects.toMatchObject({ name: 'QueryError' });
    await expect(filterLines(store, /a/ as never)).rejects.toThrow(TypeError);
    await expect(filterLines(store, 'a', { context: -1 })).rejects.toThrow(RangeError);
    expect(shown(store)).toEqual([2, 3, 4, 5]);
  });

  test('sees a log as the user does, without its escape sequences', async () => {
    const store = createEditorStore({ text: '\x1b[31mERROR\x1b[0m: a\n31m\n' });
    await filterLines(store, { include: ['31m'] });
    expect(shown(store)).toEqual([0, 1]);
    store.configure({ language: log });
    await settles(store, { lines: [1], count: 1 });
    await filterLines(store, { text: 'error: a', wholeWord: true });
    expect(shown(store)).toEqual([0]);
  });
});

test('bytes, blobs and text give the same lines, wherever they are cut', async () => {
  const piece = fc.constantFrom('ab', 'AB', 'a', 'b', ' ', '\n', '\n', '\n', '\r\n', 'é😀', 'xxxxxxxxxxxxxxxxxxxx');
  const rare = fc.constantFrom('', '', '\r', 'a\x1b[1mb');
  const part = fc.tuple(fc.array(piece, { maxLength: 30 }), rare).map(([most, end]) => `${most.join('')}${end}.`);
  const query = fc.constantFrom<[LineQuery, RegExp]>(
    [{ text: 'ab' }, /ab/i],
    [{ text: 'b', matchCase: true }, /b/],
    [{ include: ['é😀a', 'AB '], matchCase: true }, /é😀a|AB /],
    [{ text: '^.?ab$', mode: 'regex' }, /^.?ab$/iu],
  );
  const property = fc.asyncProperty(fc.array(part, { maxLength: 4 }), query, async (texts, [given, pattern]) => {
    const forms = [(text: string) => new TextEncoder().encode(text), (text: string) => new Blob([text]), String];
    const parts = texts.map((text, at) => forms[at % 3]!(text));
    const request = { ...compileLineQuery(given)!, ignored: log.hiddenText, parts, carry: '', last: true };
    const { matches } = await matchParts(request, () => undefined);
    expect([...matches]).toEqual(grep(texts.join('').replaceAll('\x1b[1m', ''), pattern).lines);
  });
  await fc.assert(property, { seed: 17, numRuns: 300 });
});

test('the filter equals grep after any appends, drops and edits by the app, also those made while it runs', async () => {
  const text = fc.array(fc.constantFrom('a', 'b', 'x', 'ab', '\n', '\n', '\r', '\r\n')).map((parts) => parts.join(''));
  const step = fc.record({ insert: text, at: fc.nat(), size: fc.nat(6), kind: fc.nat(3), ticks: fc.nat(12) });
  const property = fc.asyncProperty(text, fc.array(step), fc.nat(2), async (start, steps, context) => {
    const store = createEditorStore({ text: start, maxLines: 12 });
    void filterLines(store, 'ab', { context });
    for (const { insert, at, size, kind, ticks } of steps) {
      const { length } = store.getState().doc;
      const [from, to] = [at % (length + 1), Math.min(length, (at % (length + 1)) + size)];
      if (kind === 0) store.edit({ from, to, insert });
      else if (kind === 1)
        store.edit([
          { from: 0, to: Math.min(from, 2) },
          { from: to, insert },
        ]);
      else store.append(insert);
      for (let tick = 0; tick < ticks; tick++) await undefined;
      if (ticks > 9) await vi.advanceTimersByTimeAsync(50);
    }
    await vi.advanceTimersByTimeAsync(200);
    await settles(store, grep(store.getText(), /ab/, context));
    await filterLines(store);
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await fc.assert(property, { seed: 17, numRuns: 300 }).finally(() => vi.useRealTimers());
});

describe('a long document', () => {
  const text = Array.from({ length: 120_000 }, (_, line) => `line ${line} of many\n`).join('');

  test('shows its first lines before the rest, and keeps them when it is cancelled', async () => {
    const store = createEditorStore({ text });
    const controller = new AbortController();
    store.subscribe(({ state }) => filterStatus(state)!.count > 0 && controller.abort());
    await expect(filterLines(store, '777 ', controller)).rejects.toMatchObject({ name: 'AbortError' });
    const { status, count } = filterStatus(store.getState())!;
    expect([status, count > 0 && count < 120]).toEqual(['cancelled', true]);
    expect(shown(store)).toEqual(grep(text, /777 /).lines.slice(0, count));
  });

  test('gets the lines of the last of several filters', async () => {
    const store = createEditorStore({ text });
    const first = filterLines(store, '1');
    await filterLines(store, '777 ', { context: 1 });
    await expect(first).rejects.toMatchObject({ name: 'AbortError' });
    expect(outcome(store)).toEqual(grep(text, /777 /, 1));
  });
});

test('a paged file is filtered while it is indexed, as it grows, and again when another is opened', async () => {
  const text = Array.from({ length: 400 }, (_, line) => `é line ${line}\r\n`).join('');
  const file = new MemoryHandle('a.log', text);
  const store = createEditorStore();
  await store.openFile(file.handle, tinyPages);
  await filterLines(store, '7', { context: 1 });
  expect(outcome(store)).toEqual(grep(text, /7/, 1));
  file.append(text);
  await refreshFile(store);
  await settles(store, grep(text + text, /7/, 1));
  store.setText('7\na\nb');
  await settles(store, { lines: [0, 1], count: 1 });
});

describe('under a filter', () => {
  async function filtered() {
    const store = createEditorStore({ text: 'a1\nb\na2\nb\na3\nb\n' });
    await filterLines(store, 'a');
    return store;
  }

  test('copying and cutting take only the shown lines, and undo shows them again', async () => {
    const store = await filtered();
    store.run('selectAll');
    store.run('clipboardCut');
    expect([copied(store), store.getText(), shown(store)]).toEqual(['a1\na2\na3\n', 'b\nb\nb\n', []]);
    store.undo();
    await settles(store, { lines: [0, 2, 4], count: 3 });
  });

  test('a cut from within a line joins no hidden one', async () => {
    const store = await filtered();
    store.select(1, 11);
    store.run('clipboardCut');
    expect([copied(store), store.getText()]).toEqual(['1\na2\na', 'a\nb\nb\n3\nb\n']);
    await settles(store, { lines: [0, 3], count: 1 });
  });

  test('no key edits a hidden line, and a line that the user edits stays', async () => {
    const store = await filtered();
    store.select(5);
    store.run('backspaceChar');
    store.select(0, 6);
    store.run('insertText', 'x');
    expect(store.getText()).toBe('a1\nb\na2\nb\na3\nb\n');
    store.select(5, 6);
    store.run('insertText', 'x');
    store.run('insertBreak');
    await settles(store, { lines: [0, 2, 3, 5], count: 2 });
  });

  test('Go to Line shows its line', async () => {
    const store = await filtered();
    store.run('goToLine', 4);
    expect(shown(store)).toEqual([0, 2, 3, 4]);
  });

  test('the shown lines of a paged file are copied', async () => {
    const text = Array.from({ length: 400 }, (_, line) => `line ${line}\n`).join('');
    const store = await openIndexed(new Blob([text]), tinyPages);
    await filterLines(store, '77');
    store.run('selectAll');
    store.run('clipboardCopy');
    await store.whenIdle();
    expect(copied(store)).toBe('line 77\nline 177\nline 277\nline 377\n');
  });
});

test('long runs of shown lines in many pages are copied', async () => {
  const run = 'shown\n'.repeat(40);
  const store = await openIndexed(new Blob([`${run}hidden\n`.repeat(100)]), tinyPages);
  await filterLines(store, 'shown');
  store.run('selectAll');
  store.run('clipboardCopy');
  await store.whenIdle();
  expect(copied(store)).toBe(run.repeat(100));
});

test('lines that another owner hides are copied', () => {
  const store = createEditorStore({ text: 'a\nb\nc' });
  hideLines(store, 'diff', [{ from: 1, to: 2 }]);
  store.run('selectAll');
  store.run('clipboardCopy');
  expect(copied(store)).toBe('a\nb\nc');
});
