import { describe, expect, it } from 'vitest';
import { createEditorStore } from '../../src/commands/create-editor-store.js';
import { bookmarkKind, breakpointKind, markedLines, setMarkedLines } from '../../src/state/inspection/index.js';
import { EditorSelection, SelectionRange } from '../../src/state/selection/selection.js';
import type { EditorStore } from '../../src/state/store/store-types.js';

const walk = (store: EditorStore, ids: string[]) =>
  ids.map((id) => (store.run(id), store.getState().selection.main.head));

describe('walking markers', () => {
  it('goes round the document both ways, and opens folds on the way', () => {
    const store = createEditorStore({ text: 'aa bb cc dd' });
    expect([store.run('nextMarker'), store.run('showMarker')]).toEqual([false, false]);
    store.markers.add([3, 3, 9].map((from) => ({ from, to: from + 2 })));
    store.folds.add({ from: 7, to: 11, collapsed: true });
    expect(walk(store, ['nextMarker', 'nextMarker', 'nextMarker', 'previousMarker'])).toEqual([3, 9, 3, 9]);
    expect(store.getState().hidden.size).toBe(0);
  });

  it('is not held up by a marker that starts inside a CRLF', () => {
    const store = createEditorStore({ text: 'a\r\nb c' });
    store.markers.add([2, 5].map((from) => ({ from, to: from + 1 })));
    expect(walk(store, ['nextMarker', 'nextMarker'])).toEqual([1, 5]);
  });
});

describe('line marks', () => {
  it('are toggled at the caret or on a given line, and bookmarks are walked', () => {
    const store = createEditorStore({ text: 'a\n  b\nc\nd' });
    store.run('toggleBreakpoint');
    for (const line of [1, 2, 3, 2]) store.run('toggleBookmark', line);
    expect(markedLines(store.getState(), breakpointKind)).toEqual([0]);
    expect(walk(store, ['nextBookmark', 'nextBookmark', 'nextBookmark', 'previousBookmark'])).toEqual([4, 8, 4, 8]);
    expect(() => setMarkedLines(store, bookmarkKind, [0, 9])).toThrow('Line 9 is out of range');
    expect(markedLines(store.getState(), bookmarkKind)).toEqual([1, 3]);
  });

  it('are toggled once on each line that has a caret', () => {
    const store = createEditorStore({ text: 'aa\nb\nc' });
    store.dispatch({ selection: new EditorSelection([0, 1, 5].map((offset) => new SelectionRange(offset))) });
    store.run('toggleBreakpoint');
    expect(markedLines(store.getState(), breakpointKind)).toEqual([0, 2]);
  });

  it('stay on a blank line that is typed on and then ended', () => {
    const store = createEditorStore({ text: '  \nb' });
    store.select(2);
    store.run('toggleBreakpoint');
    for (const letter of 'go') store.run('insertText', letter);
    store.run('insertBreak');
    expect(markedLines(store.getState(), breakpointKind)).toEqual([0]);
  });

  it.each([
    ['Enter at the start of the line', { from: 2, insert: '\n' }, [2]],
    ['Enter after its indentation', { from: 4, insert: '\n  ' }, [2]],
    ['Enter at its end', { from: 6, insert: '\n' }, [1]],
    ['its text being replaced', { from: 2, to: 6, insert: 'x' }, [1]],
    ['its first word being replaced by lines', { from: 2, to: 5, insert: 'x\ny' }, [1]],
    ['the line above being deleted', { from: 0, to: 2 }, [0]],
    ['being joined to the line above', { from: 1, to: 4 }, [0]],
    ['being deleted with its break', { from: 2, to: 7 }, []],
    ['being deleted with the break before it', { from: 1, to: 6 }, []],
  ])('follow their line through %s, and undo puts them back', (_what, edit, lines) => {
    const store = createEditorStore({ text: 'a\n  bb\nc' });
    setMarkedLines(store, breakpointKind, [1]);
    store.edit(edit);
    expect(markedLines(store.getState(), breakpointKind)).toEqual(lines);
    store.undo();
    expect(markedLines(store.getState(), breakpointKind)).toEqual([1]);
  });
});
