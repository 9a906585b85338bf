import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createEditorStore } from '../../../src/commands/create-editor-store.js';
import { java } from '../../../src/language/grammars/java.js';
import {
  addInspector,
  createTodoInspector,
  isInspecting,
  jsonInspector,
  todoInspector,
  type Finding,
  type Inspector,
} from '../../../src/state/inspection/index.js';
import type { EditorStore } from '../../../src/state/store/store-types.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const settle = () => vi.runAllTimersAsync();
const marked = (store: EditorStore) => store.markers.all().map(({ from, to }) => store.getText().slice(from, to));
const finding =
  (word: string): Inspector =>
  ({ text }) =>
    [...text.matchAll(new RegExp(word, 'g'))].map(({ index }) => ({ from: index, to: index + word.length }));

/** An inspector that answers when it is told to. */
function slowInspector() {
  const runs: { signal: AbortSignal; answer: (findings: Finding[]) => void }[] = [];
  const inspector: Inspector = (_snapshot, signal) => new Promise((answer) => runs.push({ signal, answer }));
  return { runs, inspector };
}

describe('an inspector', () => {
  it('runs at first, and then once after a pause in typing', async () => {
    const store = createEditorStore({ text: 'aa' });
    const inspector = vi.fn(finding('aa'));
    addInspector(store, inspector, { delay: 100 });
    await settle();
    for (const insert of ' aa') {
      store.edit({ from: store.getState().doc.length, insert });
      await vi.advanceTimersByTimeAsync(99);
    }
    expect([inspector.mock.calls.length, isInspecting(store.getState())]).toEqual([1, true]);
    await vi.advanceTimersByTimeAsync(1);
    expect([inspector.mock.calls.length, isInspecting(store.getState())]).toEqual([2, false]);
    expect(marked(store)).toEqual(['aa', 'aa']);
  });

  it('replaces and removes only its own markers', async () => {
    const store = createEditorStore({ text: 'aa bb cc' });
    store.markers.add({ from: 6, to: 8 });
    const stop = addInspector(store, finding('aa'));
    addInspector(store, finding('bb'));
    await settle();
    store.edit({ from: 0, insert: ' ' });
    await settle();
    expect(marked(store)).toEqual(['aa', 'bb', 'cc']);
    stop();
    expect(marked(store)).toEqual(['bb', 'cc']);
  });

  it('has a late answer moved through the edits made since', async () => {
    const store = createEditorStore({ text: 'aa bb cc' });
    const { runs, inspector } = slowInspector();
    addInspector(store, inspector);
    await settle();
    store.edit({ from: 0, to: 3 });
    store.edit({ from: 0, insert: '12345 ' });
    expect(runs[0]!.signal.aborted).toBe(true);
    runs[0]!.answer([0, 3].map((from) => ({ from, to: from + 2 })));
    await settle();
    expect([marked(store), isInspecting(store.getState())]).toEqual([['bb'], true]);
  });

  it.each([
    ['a newer answer', (store: EditorStore) => store.edit({ from: 5, insert: '!' }), ['bb']],
    ['another document', (store: EditorStore) => store.setText('cc dd'), ['dd']],
  ])('is not heard after %s', async (_what, act, expected) => {
    const store = createEditorStore({ text: 'aa bb' });
    const { runs, inspector } = slowInspector();
    addInspector(store, inspector);
    await settle();
    act(store);
    await settle();
    runs[1]!.answer([{ from: 3, to: 5 }]);
    await settle();
    runs[0]!.answer([{ from: 0, to: 2 }]);
    await settle();
    expect([marked(store), isInspecting(store.getState())]).toEqual([expected, false]);
  });

  it.each<[string, Inspector, string]>([
    ['throws', () => expect.unreachable('broken'), 'broken'],
    ['rejects', () => Promise.reject(new Error('offline')), 'offline'],
    ['points outside the text', () => [{ from: 0, to: 99 }], '99 is out of range'],
    ['answers with no list', () => ({}) as never, 'array of findings'],
  ])('that %s is reported and harms no other', async (_what, inspector, message) => {
    const onError = vi.fn();
    const store = createEditorStore({ text: 'aa', onError });
    addInspector(store, inspector);
    addInspector(store, finding('aa'));
    await settle();
    expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining(message) }]]);
    expect([marked(store), isInspecting(store.getState())]).toEqual([['aa'], false]);
  });

  it('is not reported for giving up when it is aborted', async () => {
    const onError = vi.fn();
    const store = createEditorStore({ text: 'aa', onError });
    addInspector(store, (_, signal) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))));
    await settle();
    store.edit({ from: 0, insert: 'b' });
    await settle();
    expect(onError).not.toHaveBeenCalled();
  });
});

describe('the TODO inspector', () => {
  it('marks notes in comments only, without the end of the comment', async () => {
    const text = 'f("TODO no"); // TODO: one TODO\n/* FIXME two */ int TODO; // TODOS MASTODON';
    const store = createEditorStore({ text, language: java });
    addInspector(store, todoInspector);
    await settle();
    expect(marked(store)).toEqual(['TODO: one TODO', 'FIXME two']);
  });

  it('takes its words as plain text, and finds them anywhere in a language without comments', async () => {
    const store = createEditorStore({ text: 'a (?) b\r\nTODO c' });
    addInspector(store, createTodoInspector(['(?)']));
    await settle();
    expect(marked(store)).toEqual(['(?) b']);
  });
});

describe('the JSON inspector', () => {
  const inspect = (text: string) => jsonInspector({ text } as never, new AbortController().signal) as Finding[];

  it.each([
    ['{"a": «tru»}', 'Expected a value'],
    ['[1«,» ]', 'no comma'],
    ['{"a": 1\n«"»b": 2}', 'Expected "," or "}"'],
    ['{«a»: 1}', 'name in double quotes'],
    ['[«"a»\n]', 'no closing quote'],
    ['"a«\\»x"', 'not an escape'],
    ['[«01»]', 'Expected a value'],
    ['[[1]«»', 'Expected "," or "]"'],
    ['1 «😀»', 'Nothing may follow'],
    ['{"a": {"a": 1}, «"\\u0061"»: 2}', 'already in the object'],
  ])('marks %j', (text, message) => {
    const range = { from: text.indexOf('«'), to: text.indexOf('»') - 1 };
    expect(inspect(text.replace(/[«»]/g, ''))).toMatchObject([{ ...range, message: expect.stringContaining(message) }]);
  });

  it('finds a fault exactly where JSON.parse does', () => {
    const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'{}[]",:\\0-.e\t u'));
    const property = fc.property(fc.json({ maxDepth: 3 }), damage, (json, [place, removed, insert]) => {
      const at = place % json.length;
      const text = json.slice(0, at) + insert + json.slice(at + removed);
      fc.pre(text.trim() !== '');
      if (inspect(text).some(({ type }) => type === 'error')) expect(() => JSON.parse(text)).toThrow();
      else JSON.parse(text);
    });
    fc.assert(property, { seed: 5, numRuns: 3000 });
  });

  it('reads deep nesting and long strings', () => {
    expect(inspect(`${'['.repeat(100_000)}"${'a\\n'.repeat(500_000)}"${']'.repeat(100_000)}`)).toEqual([]);
  });
});
