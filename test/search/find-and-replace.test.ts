import { describe, expect, test, vi } from 'vitest';
import { createFindAndReplace, type FindDocument, type FindEvent } from '../../src/search/index.js';
import { Rope } from '../../src/text/rope.js';
import { pagedRope, regex, setUp, textOf } from './fixtures.js';

describe('finding all', () => {
  test('the count is exact past the number of results that are kept', async () => {
    const results = await setUp('x'.repeat(1000), { maxResults: 10, chunkSize: 7 }).search.findAll({ text: 'x' });
    expect([results.count, results.kept, [...results].length]).toEqual([1000, 10, 10]);
  });

  test('results form a tree of folders, and an unreadable document is named', async () => {
    const document = (folders: string[], name: string, text?: string): FindDocument => ({
      id: name,
      name,
      folders,
      read: () => (text === undefined ? Promise.reject(new Error('gone')) : { text }),
    });
    const documents = [document(['a', 'b'], '1', 'xx'), document(['a'], '2'), document(['a'], '3', 'x')];
    const search = createFindAndReplace({ targets: [{ name: 'own', documents: async () => documents }] });
    const results = await search.findAll({ text: 'x' });
    const outline = (node: (typeof results.children)[0]): unknown => [
      node.name,
      node.count,
      ...node.children.map(outline),
    ];
    expect(outline(results)).toEqual(['x', 3, ['a', 3, ['b', 2, ['1', 2]], ['3', 1]]]);
    expect(results.skipped).toEqual([{ name: '2', reason: 'unreadable', error: new Error('gone') }]);
  });

  test('a result is located through later edits, and is gone with its document', async () => {
    const { store, search } = setUp('one two one');
    const [node] = (await search.findAll({ text: 'one' })).documents();
    for (let count = 0; count < 50; count++) store.edit({ from: 4, insert: '-' });
    store.edit({ from: 0, to: 4 });
    expect([node!.locate(0), node!.locate(1)]).toEqual([
      { from: 0, to: 0 },
      { from: 54, to: 57 },
    ]);
    store.setText('another text');
    expect(node!.locate(1)).toBeUndefined();
  });

  test('cancelling rejects, and keeps what was found', async () => {
    const { search } = setUp(Rope.from('x'.repeat(100), 10), { chunkSize: 10 });
    const controller = new AbortController();
    search.on('searchFound', () => controller.abort());
    await expect(search.findAll({ text: 'x' }, { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    });
    const { status, count } = search.getState().searches[0]!;
    expect(status).toBe('cancelled');
    expect(count).toBeGreaterThan(0);
    expect(count).toBeLessThan(100);
  });

  test('results are shown while a later document is still being read', async () => {
    const documents = [
      { id: 1, name: 'near', read: () => ({ text: 'x' }) },
      { id: 2, name: 'far', read: () => new Promise<never>(() => {}) },
    ];
    const search = createFindAndReplace({ targets: [{ name: 'own', documents: () => documents }] });
    const found = search.findAll({ text: 'x' }, { onProgress: ({ count, cancel }) => count === 1 && cancel() });
    await expect(found).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('a paged text is searched with few pages in memory', async () => {
    const { rope, counts } = pagedRope('some line\n'.repeat(2000), 50);
    const results = await setUp(rope, { chunkSize: 200, reach: 20 }).search.findAll(regex('l\\w+'));
    expect(results.count).toBe(2000);
    expect(counts.mostHeld).toBeLessThan(5);
  });
});

describe('replacing all', () => {
  test('50,000 lines change in one undo step', async () => {
    const text = 'x\n'.repeat(50_000);
    const { store, search } = setUp(text);
    expect((await search.findAll({ text: 'x' })).count).toBe(50_000);
    expect((await search.replaceAll({ text: 'x' }, 'yy')).count).toBe(50_000);
    expect(store.getText()).toBe('yy\n'.repeat(50_000));
    store.undo();
    expect([store.getText(), store.getState().canUndo]).toEqual([text, false]);
  });

  test('markers and collapsed folds keep their place', async () => {
    const { store, search } = setUp('a keep a {\na\n} a');
    const marker = store.markers.add({ from: 2, to: 6 });
    const fold = store.folds.add({ from: 10, to: 13, collapsed: true });
    await search.replaceAll({ text: 'a' }, 'long');
    expect(store.markers.get(marker)).toMatchObject({ from: 5, to: 9 });
    expect(store.folds.get(fold)).toMatchObject({ from: 16, to: 22, collapsed: true });
  });

  test('in a paged text the sections merge, but never over a marker, and the new text is not held', async () => {
    const { rope } = pagedRope('a keep\n'.repeat(500), 70);
    const { store, search } = setUp(rope, { chunkSize: 140, maxResults: 5 });
    const marker = store.markers.add({ from: 7 * 400 + 2, to: 7 * 400 + 6 });
    let sections = 0;
    store.subscribe(({ change }) => (sections ||= change?.sectionCount ?? 0));
    await search.replaceAll({ text: 'a' }, 'bcd');
    const { doc } = store.getState();
    expect(sections).toBe(6);
    expect(store.markers.get(marker)).toMatchObject({ from: 9 * 400 + 4, to: 9 * 400 + 8 });
    expect(await textOf(doc)).toBe('bcd keep\n'.repeat(500));
    const inMemory = [...doc.pieces()].filter((piece) => typeof piece === 'string' || piece.page.peek());
    expect(inMemory.length).toBeLessThanOrEqual(5);
    await search.replaceAll(regex('c(d)'), '$1');
    expect(await textOf(store.getState().doc)).toBe('bd keep\n'.repeat(500));
  });

  test('an edit made meanwhile is searched too, rather than overwritten', async () => {
    const { store, search } = setUp('a a a', { chunkSize: 2 });
    const stop = search.on('progress', () => (stop(), store.edit({ from: 0, insert: 'new a ' })));
    expect((await search.replaceAll({ text: 'a' }, 'b')).count).toBe(4);
    expect(store.getText()).toBe('new b b b b');
  });

  test('a text that keeps changing, a read-only one and a refusal are each named', async () => {
    const { store, search } = setUp('a');
    const reason = async () => (await search.replaceAll({ text: 'a' }, 'b')).skipped.map((skipped) => skipped.reason);
    const stop = search.on('progress', () => store.edit({ from: 0, insert: '-' }));
    expect(await reason()).toEqual(['changed']);
    stop();
    store.configure({ filterEdit: () => false });
    expect(await reason()).toEqual(['refused']);
    store.configure({ readOnly: true });
    expect(await reason()).toEqual(['readOnly']);
    expect(store.getText()).toBe('---a');
  });

  test('cancelling leaves the text untouched', async () => {
    const { store, search } = setUp('aaaa', { chunkSize: 1 });
    search.on('progress', () => search.cancel());
    await expect(search.replaceAll({ text: 'a' }, 'b')).rejects.toMatchObject({ name: 'AbortError' });
    expect(store.getText()).toBe('aaaa');
  });
});

describe('stepping', () => {
  test('steps that are asked for at once are taken in order, and say when they wrap', async () => {
    const { search } = setUp('a a');
    search.configure({ query: { text: 'a' } });
    const steps = await Promise.all([search.findNext(), search.findNext(), search.findNext(), search.findPrevious()]);
    expect(steps.map((step) => `${step!.from} ${step!.wrapped}`)).toEqual(['0 false', '2 false', '0 true', '2 true']);
  });

  test('without wrap-around the last match stays selected', async () => {
    const { search, selected } = setUp('a a', { wrap: false, direction: 'backward', query: { text: 'a' } });
    await search.findPrevious();
    await search.findPrevious();
    expect([await search.findPrevious(), selected()]).toEqual([undefined, [2, 3]]);
  });

  test('empty matches are each visited once', async () => {
    const { search } = setUp('a\r\n\r\nb', { query: regex('^') });
    const starts = [];
    for (let count = 0; count < 4; count++) starts.push((await search.findNext())!.from);
    expect(starts).toEqual([0, 3, 5, 0]);
  });

  test('the previous match is found far back in a paged text', async () => {
    const { rope } = pagedRope(`first word${' '.repeat(900)}`, 7);
    const { search } = setUp(rope, { chunkSize: 3, reach: 8 });
    expect(await search.findPrevious(regex('\\w+'), { from: 905 })).toMatchObject({ from: 6, to: 10 });
  });

  test('one replacement sees the text around its match', async () => {
    const { store, search } = setUp('k1 k2');
    expect((await search.replaceNext(regex('k(?=2)'), 'Q')).replaced).toBe(false);
    expect((await search.replaceNext(regex('k(?=2)'), 'Q')).replaced).toBe(true);
    expect(store.getText()).toBe('k1 Q2');
  });

  test.each([
    ['a\n\nb', '^', '>', '>a\n>\n>b'],
    ['a\r\n\r\nb', '^', '>', '>a\r\n>\r\n>b'],
    ['a\n\nb', '$', '!', 'a!\n!\nb!'],
    ['a a', 'a', 'aa', 'aa aa'],
    ['aab', 'a', '', 'b'],
  ])('one by one in %j, %s becomes %j once each, in either direction', async (text, source, replacement, expected) => {
    for (const direction of ['forward', 'backward'] as const) {
      const { store, search } = setUp(text, { direction });
      const steps = search.stepByStep(regex(source));
      for (let count = 0; count < 10 && (await steps.replace(replacement)).next;) count++;
      expect(store.getText()).toBe(expected);
    }
  });

  test('All leaves alone what was skipped or replaced', async () => {
    const { store, search } = setUp('a a a a a');
    store.select(2, 3);
    const steps = search.stepByStep({ text: 'a' });
    await steps.replace('<a>');
    await steps.skip();
    expect((await steps.all('b')).count).toBe(3);
    expect(store.getText()).toBe('b <a> a b b');
  });
});

describe('the chosen target', () => {
  const named = (name: string, text: string) => ({
    name,
    documents: () => [{ id: text, name, read: () => ({ text }) }],
  });

  test('stays chosen where another has its name, and where it is in no list', async () => {
    const targets = [named('Field', 'a'), named('Field', 'aa')];
    const searches = [{ targets, target: targets[1] }, { target: targets[1] }].map(createFindAndReplace);
    for (const search of searches) {
      search.configure({ query: { text: 'a' } });
      expect((await search.findAll()).count).toBe(2);
    }
  });

  test('passes to its namesake in a new list, or else to the first', () => {
    const targets = [named('A', ''), named('B', '')];
    const search = createFindAndReplace({ targets, target: targets[1] });
    const anew = [named('A', ''), named('B', '')];
    search.configure({ targets: anew });
    expect(search.getState().target).toBe(anew[1]);
    search.configure({ targets: [anew[0]!] });
    expect(search.getState().target).toBe(anew[0]);
  });
});

describe('events and history', () => {
  function record(search: ReturnType<typeof createFindAndReplace>) {
    const events: FindEvent[] = [];
    const types = ['Started', 'StartedText', 'Found', 'Replaced', 'FinishedText', 'Finished'] as const;
    for (const type of types) search.on(`search${type}`, (event) => events.push(event));
    return events;
  }

  test('finding all and replacing all tell each stage with its data', async () => {
    const { search } = setUp('a1 a2');
    const events = record(search);
    const results = await search.findAll({ text: '2' });
    expect(events.splice(0)).toMatchObject([
      { type: 'searchStarted', query: { text: '2' } },
      { type: 'searchStartedText', name: 'Document' },
      { type: 'searchFound', result: { from: 4, to: 5 } },
      { type: 'searchFinishedText', name: 'Document', results: { count: 1 } },
      { type: 'searchFinished', results: { count: results.count } },
    ]);
    await search.replaceAll(regex('a(.)'), '<$1>');
    expect(events.filter(({ type }) => type === 'searchReplaced')).toMatchObject([
      { result: { from: 0, to: 2 }, replacement: '<1>' },
      { result: { from: 3, to: 5 }, replacement: '<2>' },
    ]);
  });

  test('a step has no results, and a silent search no events and no history', async () => {
    const { search } = setUp('a');
    const events = record(search);
    await search.findAll({ text: 'quiet' }, { silent: true });
    await search.findNext({ text: 'a' });
    expect(events.map((event) => 'results' in event && !!event.results)).toEqual([false, false, false, false, false]);
    expect(search.getState()).toMatchObject({ history: { queries: ['a'] }, searches: [] });
  });

  test('a listener that throws does not break off a replacement', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { store, search } = setUp('a');
    search.on('searchStartedText', () => JSON.parse('{'));
    await search.replaceAll({ text: 'a' }, 'b');
    expect([store.getText(), logged.mock.calls.length]).toEqual(['b', 1]);
    logged.mockRestore();
  });

  test('the history has no repeats, survives JSON, and is checked', async () => {
    const { search } = setUp('');
    for (const text of ['a', 'b', 'a']) await search.replaceAll({ text }, text.toUpperCase());
    const history = JSON.parse(JSON.stringify(search.getState().history));
    expect(createFindAndReplace({ history }).getState().history).toEqual({
      version: 1,
      queries: ['a', 'b'],
      replacements: ['A', 'B'],
    });
    expect(() => search.configure({ history: { ...history, version: 2 } })).toThrow('version: 1');
  });
});

test('a step with an invalid query does not let the next one overtake one that is running', async () => {
  const delays = [30];
  const read = () => new Promise<{ text: string }>((resolve) => setTimeout(resolve, delays.pop(), { text: 'a a' }));
  const search = createFindAndReplace({ targets: [{ name: 'slow', documents: () => [{ id: 1, name: 'a', read }] }] });
  const first = search.findNext({ text: 'a' });
  const invalid = search.findNext({} as never);
  const second = search.findNext({ text: 'a' });
  await expect(invalid).rejects.toThrow(TypeError);
  expect([(await first)?.from, (await second)?.from]).toEqual([0, 2]);
});
