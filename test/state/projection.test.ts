import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  blockKind,
  createEditorStore,
  EditorSelection,
  hiddenLines,
  hideLines,
  lineOfRow,
  noticesField,
  rowCount,
  rowOfLine,
  SelectionRange,
  viewPositionAt,
} from '../../src/core.js';
import { seekLine } from '../../src/text/line-tree.js';
import { pagedDocument } from '../commands/paged-document.js';

const storeOf = (count: number) =>
  createEditorStore({ text: Array.from({ length: count }, (_, line) => `line ${line}`).join('\n') });
const shownLines = (state) => Array.from({ length: rowCount(state) }, (_, row) => lineOfRow(state, row));
const shownTexts = (store) => shownLines(store.getState()).map((line) => store.getState().doc.line(line).text);
const lines = (...pairs) => pairs.map(([from, to]) => ({ from, to }));
const headLine = (store) => store.getState().doc.lineAt(store.getState().selection.main.head);

describe('hidden lines', () => {
  test('each owner sets its own, within a window if it likes', () => {
    const store = storeOf(8);
    hideLines(store, 'a', lines([0, 2], [5, 7]));
    hideLines(store, 'b', lines([1, 3]));
    expect(shownLines(store.getState())).toEqual([3, 4, 7]);
    hideLines(store, 'a', lines([7, 8]), { from: 6, to: 8 });
    expect(hiddenLines(store.getState(), 'a')).toEqual(lines([0, 2], [5, 6], [7, 8]));
    hideLines(store, 'a', []);
    expect(shownLines(store.getState())).toEqual([0, 3, 4, 5, 6, 7]);
    expect(() => hideLines(store, 'a', lines([3, 5], [4, 6]))).toThrow(RangeError);
  });

  test('they follow edits, and lines that are added after a hidden one are hidden', () => {
    const store = storeOf(5);
    hideLines(store, 'a', lines([1, 2], [4, 5]));
    store.edit({ from: 0, to: 7 });
    store.append('\nmore');
    store.edit({ from: 13, insert: '\nnew' });
    expect(shownTexts(store)).toEqual(['line 2', 'new', 'line 3']);
  });

  test('the caret steps over them, and no key edits one', () => {
    const store = storeOf(5);
    hideLines(store, 'a', lines([0, 1], [2, 3], [4, 5]));
    expect(store.run('insertText', 'x')).toBe(false);
    store.run('moveToDocumentStart');
    store.run('moveToLineEnd');
    expect(store.run('deleteChar')).toBe(false);
    expect(noticesField.read(store.getState())).toMatchObject([{ id: 'hiddenLines' }]);
    store.run('moveToNextChar');
    expect([headLine(store), store.run('backspaceChar')]).toEqual([3, false]);
    store.run('moveToDocumentEnd');
    expect(store.getState().selection.main.head).toBe(27);
    store.run('moveToPreviousLine');
    store.run('deleteLine');
    expect(store.getText()).toBe('line 0\nline 2\nline 3\nline 4');
    expect(shownTexts(store)).toEqual(['line 3']);
  });

  test('with all of them hidden there is no row, and every command leaves the text alone', () => {
    const store = storeOf(3);
    hideLines(store, 'a', lines([0, Infinity]));
    expect(rowCount(store.getState())).toBe(0);
    for (const id of store.commandIds().filter((id) => /^(move|select|delete|backspace|duplicate|join)/.test(id))) {
      store.run(id);
    }
    expect(store.getText()).toBe('line 0\nline 1\nline 2');
  });

  test('hiding them and finding their rows reads no page', () => {
    const { doc, loaded } = pagedDocument('a\nb\n', 1000);
    const store = createEditorStore();
    store.load(doc);
    hideLines(store, 'a', lines([10, 1500]));
    expect([lineOfRow(store.getState(), 20), rowOfLine(store.getState(), 1600), loaded.size]).toEqual([1510, 110, 0]);
  });
});

test('through any edits, folds and undos, the rows and block pixels are those that the ranges imply', () => {
  const insert = fc.constantFrom('', 'x', '\n', 'a\nb', '\r\n\n');
  const step = fc.tuple(
    fc.constantFrom('edit', 'edit', 'two', 'fold', 'block', 'undo', 'expand'),
    fc.nat(80),
    fc.nat(20),
    insert,
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 14 }), (steps) => {
      const store = storeOf(10);
      for (const [kind, place, length, text] of steps) {
        const size = store.getState().doc.length;
        const [from, to] = [place % (size + 1), Math.min((place % (size + 1)) + length, size)];
        if (kind === 'edit') store.edit({ from, to, insert: text });
        if (kind === 'two')
          store.edit([
            { from: from >> 1, insert: text },
            { from, to },
          ]);
        if (kind === 'fold' && from < to) store.folds.add({ from, to, collapsed: true });
        if (kind === 'block') store.ranges(blockKind).add({ from, to: from, height: length });
        if (kind === 'undo') store.undo();
        if (kind === 'expand') store.reveal(from);
        const state = store.getState();
        const { doc } = state;
        const folds = store.folds.all().filter(({ collapsed }) => collapsed);
        const expected = Array.from({ length: doc.lineCount }, (_, line) => line).filter(
          (line) => !folds.some((fold) => doc.lineAt(fold.from) < line && line <= doc.lineAt(fold.to)),
        );
        expect(shownLines(state)).toEqual(expected);
        const blocks = store
          .ranges(blockKind)
          .all()
          .filter((block) => expected.includes(doc.lineAt(block.from)));
        expect(seekLine(state.lines, 'lines', doc.lineCount).pixels).toBe(
          blocks.reduce((sum, { height }) => sum + height, 0),
        );
      }
    }),
    { seed: 5, numRuns: 600 },
  );
});

describe('folds', () => {
  test('typing beside a fold looks at none of the folds within it', () => {
    const store = storeOf(2000);
    const { doc } = store.getState();
    const inner = Array.from({ length: 900 }, (_, at) => ({
      from: doc.lineEnd(2 * at + 1),
      to: doc.lineEnd(2 * at + 2),
    }));
    store.folds.add([{ from: 6, to: doc.length }, ...inner].map((fold) => ({ ...fold, collapsed: true })));
    let reads = 0;
    for (const { value } of (store.getState() as any).ranges.values().next().value.tree.all()) {
      Object.defineProperty(value, 'collapsed', { get: () => ++reads > 0 });
    }
    store.select(6);
    store.run('insertText', 'x');
    expect([rowCount(store.getState()), store.getState().doc.line(0).text]).toEqual([1, 'line 0x']);
    expect(reads).toBeLessThan(20);
  });

  test('typing in a column of a paged file needs no page of the folds far below', async () => {
    const { doc } = pagedDocument('abc\n'.repeat(200), 120);
    const store = createEditorStore();
    store.load(doc);
    for (let page = 10; page < 109; page++) {
      store.perform(() => store.folds.add({ from: page * 800 + 3, to: page * 800 + 11, collapsed: true }));
    }
    const carets = Array.from({ length: 100 }, (_, line) => new SelectionRange(line * 4));
    store.dispatch({ selection: new EditorSelection(carets) });
    store.run('insertText', 'x');
    await store.whenIdle();
    expect([store.getState().doc.length - doc.length, store.getState().error]).toEqual([100, undefined]);
    expect(rowCount(store.getState())).toBe(doc.lineCount - 198);
  });

  test('a column stays on its lines when a fold above it collapses', () => {
    const store = storeOf(12);
    store.select(35);
    store.run('selectColumnToNextLine');
    store.folds.add({ from: 6, to: 20, collapsed: true });
    store.run('selectColumnToNextChar');
    const { doc, selection } = store.getState();
    expect(selection.ranges.map(({ head }) => doc.lineAt(head))).toEqual([5, 6]);
  });
});

describe('inline content', () => {
  function withInlines(text, inlinesOf) {
    const store = createEditorStore({ text });
    store.use({ inlines: ({ doc }, from, to) => inlinesOf(doc.slice(from, to), from) });
    return store;
  }
  const replacing = (pattern, text) => (line, from) =>
    [...line.matchAll(pattern)].map((match) => ({
      from: from + match.index,
      to: from + match.index + match[0].length,
      text,
    }));
  const heads = (store, id, count) =>
    Array.from({ length: count }, () => (store.run(id), store.getState().selection.main.head));

  test('the caret steps over a replacement, and Backspace and Delete take it whole', () => {
    const store = withInlines('a{{b}}{{c}}d', replacing(/\{\{.\}\}/g, '*'));
    expect(heads(store, 'moveToNextChar', 3)).toEqual([1, 6, 11]);
    expect(viewPositionAt(store.getState(), 11).column).toBe(3);
    store.run('backspaceChar');
    expect([store.getText(), heads(store, 'moveToPreviousChar', 1)]).toEqual(['a{{b}}d', [1]]);
    store.run('deleteChar');
    expect(store.getText()).toBe('ad');
  });

  test('text that is replaced by nothing takes no key to pass', () => {
    const store = withInlines('a<><>b<>c', replacing(/<>/g, ''));
    expect(heads(store, 'moveToNextChar', 3)).toEqual([1, 6, 9]);
    expect(heads(store, 'moveToPreviousChar', 3)).toEqual([8, 5, 0]);
  });

  test('a caret stands between the inserts that are before it and those after it', () => {
    const inserts = [
      { from: 1, to: 1, text: '>>>' },
      { from: 1, to: 1, text: '<<', side: 'before' },
    ];
    const store = withInlines('ab', () => inserts);
    expect([0, 1, 2].map((offset) => viewPositionAt(store.getState(), offset).column)).toEqual([0, 3, 7]);
  });
});

test('lines cannot be hidden without an owner', () => {
  const store = storeOf(3);
  expect(() => hideLines(store, undefined, [{ from: 0, to: 1 }])).toThrow('hideLines needs an owner');
  expect(shownLines(store.getState())).toEqual([0, 1, 2]);
});
