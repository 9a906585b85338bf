import { afterEach, describe, expect, it, vi } from 'vitest';
import { createEditorStore } from '../../src/commands/create-editor-store.js';
import { java } from '../../src/language/grammars/java.js';
import { automaticFolding, restoreFolds, saveFolds } from '../../src/state/folding/index.js';
import { outlineOf } from '../../src/state/folding/outline.js';
import { foldKind } from '../../src/state/folding/folds.js';
import { onRangesChange } from '../../src/state/inspection/index.js';
import { RowLayout } from '../../src/state/rows/row-layout.js';
import { rowCount, rowSpan } from '../../src/state/rows/rows.js';
import { EditorSelection, SelectionRange } from '../../src/state/selection/selection.js';
import type { EditorStore } from '../../src/state/store/store-types.js';

const source = 'class A {\n  void f() {\n    a();\n  }\n  int b;\n}';
const open = (text = source) => createEditorStore({ text, language: java });

function shown(store: EditorStore): string {
  const state = store.getState();
  return Array.from({ length: rowCount(state) }, (_, row) => new RowLayout(state, row).slice(0, Infinity)).join('\n');
}

afterEach(() => void vi.useRealTimers());

describe('fold commands', () => {
  it('collapse outwards from the caret, and expand one level at a time', () => {
    const store = open();
    store.select(source.indexOf('a()'));
    store.run('collapseFolding');
    expect(shown(store)).toBe('class A {\n  void f() {...}\n  int b;\n}');
    store.run('collapseFolding');
    expect(shown(store)).toBe('class A {...}');
    expect(store.run('collapseFolding')).toBe(false);
    store.run('expandFolding');
    expect(shown(store)).toBe('class A {\n  void f() {...}\n  int b;\n}');
    store.select(source.indexOf('void'));
    store.run('expandFolding');
    expect(shown(store)).toBe(source);
    expect(store.folds.all()).toEqual([]);
    expect(store.run('expandFolding')).toBe(false);
  });

  it('work at every caret, and once for the carets in one span', () => {
    const text = 'top();\nf() {\n  a();\n  b();\n}\ntop();\ng() {\n  c();\n}\nh() {\n  d();\n}';
    const store = open(text);
    const carets = ['top', 'a(', 'b(', 'top();\ng', 'c('].map((word) => new SelectionRange(text.indexOf(word)));
    store.dispatch({ selection: new EditorSelection(carets) });
    store.run('collapseFolding');
    expect(shown(store)).toBe('top();\nf() {...}\ntop();\ng() {...}\nh() {\n  d();\n}');
    expect(store.folds.all()).toHaveLength(2);
    store.run('expandFolding');
    expect(shown(store)).toBe(text);
    store.run('collapseFolding');
    store.run('toggleFoldingSelection');
    expect(store.folds.all()).toEqual([]);
  });

  it('read the text a few times, not once for each caret that has no span', () => {
    const store = open('a();\n'.repeat(2000));
    const carets = Array.from({ length: 200 }, (_, index) => new SelectionRange(index * 50));
    store.dispatch({ selection: new EditorSelection(carets) });
    const lineStart = vi.spyOn(store.getState().doc, 'lineStart');
    expect(store.run('collapseFolding')).toBe(false);
    expect(lineStart.mock.calls.length).toBeGreaterThan(200);
    expect(lineStart.mock.calls.length).toBeLessThan(20_000);
  });

  it('fold the selection within a line, and remove that fold again', () => {
    const store = open('f(a, b, c);');
    store.select(2, 9);
    store.run('toggleFoldingSelection');
    expect(shown(store)).toBe('f(...);');
    store.run('expandFolding');
    expect(store.folds.all()).toMatchObject([{ from: 2, to: 9, collapsed: false }]);
    store.run('toggleFoldingSelection');
    expect(store.folds.all()).toEqual([]);
  });

  it("collapse all of the app's spans and the language's, and keep only the app's on expanding", () => {
    const store = open();
    store.folds.add({ from: 9, to: source.length - 1, label: 'body' });
    store.run('collapseAll');
    expect(shown(store)).toBe('class A {body}');
    expect(store.folds.all()).toHaveLength(2);
    expect(store.run('collapseAll')).toBe(false);
    store.run('expandAll');
    expect(store.folds.all()).toMatchObject([{ label: 'body', collapsed: false }]);
  });

  it('leave the language alone when automatic folding is off', () => {
    const store = open();
    store.set(automaticFolding, false);
    expect([store.run('collapseAll'), store.run('collapseFolding')]).toEqual([false, false]);
  });

  it.each([
    ['nothing', () => {}, 4001],
    ['expand all', (store: EditorStore) => store.run('expandAll'), 12_001],
    ['an edit', (store: EditorStore) => store.edit({ from: 0, insert: 'a' }), 12_001],
  ])('collapse a long document in later tasks unless called off, here by %s', (_what, act, rows) => {
    vi.useFakeTimers();
    const store = open('f() {\n  a;\n}\n'.repeat(4000));
    expect(store.run('collapseAll')).toBe(true);
    act(store);
    vi.runAllTimers();
    expect(rowCount(store.getState())).toBe(rows);
  });

  it("are looked for around the app's own spans in a long document, and not within them", () => {
    vi.useFakeTimers();
    const store = open('f() {\n  g() {\n  }\n}\n'.repeat(2000));
    store.folds.add({ from: 5, to: 18 });
    store.run('collapseAll');
    vi.runAllTimers();
    expect(store.folds.between(0, 39).map(({ from, to }) => [from, to])).toEqual([
      [5, 18],
      [25, 38],
      [33, 36],
    ]);
    expect(rowCount(store.getState())).toBe(2001);
  });
});

describe('saved folds', () => {
  it('come back through JSON, but not into a text of another length', () => {
    const [store, other] = [open(), open()];
    store.folds.add({ from: 0, to: 5, label: 'kind' });
    store.run('collapseAll');
    const saved = JSON.parse(JSON.stringify(saveFolds(store.getState())));
    expect(restoreFolds(other, saved)).toBe(true);
    expect(shown(other)).toBe('kind A {...}');
    expect(restoreFolds(open('class B {}'), saved)).toBe(false);
    expect(() => restoreFolds(other, { ...saved, version: 2 })).toThrow('version 1, not 2');
    expect(() => restoreFolds(other, { ...saved, folds: [{ from: 9, to: 3 }] })).toThrow('ends before it starts');
    expect(shown(other)).toBe('kind A {...}');
  });
});

describe('fold events', () => {
  it('come once for a batch, and not for text that only moves a span', () => {
    const store = open();
    const listener = vi.fn();
    onRangesChange(store, foldKind, listener);
    const [first, second] = store.batch(() => [
      store.folds.add({ from: 2, to: 4 }),
      store.folds.add({ from: 9, to: 20 }),
    ]);
    store.edit({ from: 0, insert: '\n' });
    store.folds.update(second!, { collapsed: true });
    store.edit({ from: 1, to: 6 });
    expect(listener.mock.calls.flat()).toMatchObject([
      { added: [{ id: first }, { id: second }], removed: [], updated: [] },
      { added: [], removed: [], updated: [{ id: second, from: 10, collapsed: true }] },
      { added: [], removed: [{ id: first }], updated: [] },
    ]);
  });
});

describe('the outline', () => {
  function outline(store: EditorStore, first = 0, count = rowCount(store.getState())) {
    const state = store.getState();
    const rows = Array.from({ length: count }, (_, index) => rowSpan(state, first + index));
    const signs = { start: 'v', single: '-', collapsed: '>' };
    return outlineOf(state, rows)
      .slice(1)
      .map(({ sign, end, continues }) => (sign ? signs[sign] : end ? (continues ? '├' : '└') : continues ? '│' : ' '))
      .join('');
  }

  it('draws starts, lines and ends, and one sign for a collapsed or one-line span', () => {
    const store = open(`${source}\nint c;`);
    expect(outline(store)).toBe('vv│├│└ ');
    store.folds.add({ from: source.length + 1, to: source.length + 4 });
    store.select(source.indexOf('a()'));
    store.run('collapseFolding');
    expect(outline(store)).toBe('v>│└-');
  });

  it('is the same for rows whose spans start or end out of view', () => {
    const store = open(`class A {\n${'  int a;\n'.repeat(40)}}\nint b;`);
    expect([outline(store, 0, 3), outline(store, 10, 3), outline(store, 40, 3)]).toEqual(['v││', '│││', '│└ ']);
    const indented = createEditorStore({ text: `a\n${'  b\n'.repeat(40)}c\n  d` });
    expect([outline(indented, 0, 1), outline(indented, 10, 2), outline(indented, 39, 4)]).toEqual(['v', '││', '│└v└']);
  });
});

describe('a collapsed row', () => {
  function collapsed() {
    const store = createEditorStore({ text: source, language: java, tabSize: 2 });
    store.select(source.indexOf('void'));
    store.run('collapseFolding');
    return store;
  }

  it.each([
    ['lineComments', 'lineComments'],
    ['indentLines', 'unindentSelection'],
  ])('is given back by %s and %s, and stays collapsed', (there, back) => {
    const store = collapsed();
    store.run(there);
    store.run(back);
    expect(store.getText()).toBe(source);
    expect(shown(store)).toBe('class A {\n  void f() {...}\n  int b;\n}');
  });

  it('is joined with the next row, not with a line that it hides', () => {
    const store = collapsed();
    store.run('joinLines');
    expect(store.getText()).toBe('class A {\n  void f() {\n    a();\n  } int b;\n}');
  });
});
