import { createEditorStore, EditorSelection, noticesField, searchOf, SelectionRange } from 'ropewalk/core';
import { bindYText, fillYText, peersOf } from 'ropewalk/yjs';
import { describe, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { pagedDocument } from '../commands/paged-document.js';
import { createRoom, placeCursor } from './room.js';

function pair(first: string, options = {}) {
  const join = createRoom(first);
  return ['Ann', 'Bo'].map((name) => {
    const client = join({ name, color: '#123456' });
    const store = createEditorStore(options);
    return { ...client, store, unbind: bindYText(store, client.text, client) };
  });
}

const textsOf = (...clients) => [...new Set(clients.flatMap(({ store, text }) => [store.getText(), text.toString()]))];

describe('edits', () => {
  test('several carets, Replace All, a snippet, Move Line and setText reach the other side', async () => {
    const [ann, bo] = pair('a a\nb');
    ann.store.dispatch({ selection: new EditorSelection([0, 2].map((offset) => new SelectionRange(offset))) });
    ann.store.run('insertText', '>');
    await searchOf(bo.store).replaceAll({ text: 'a' }, 'xy');
    ann.store.select(0);
    ann.store.run('moveLineDown');
    ann.store.run('insertSnippet', '${1:n}=$1;');
    ann.store.run('insertText', 'k');
    expect(textsOf(ann, bo)).toEqual(['b\nk=k;>xy >xy']);
    bo.store.setText('b\nnew');
    expect(textsOf(ann, bo)).toEqual(['b\nnew']);
  });

  test("undo and redo take back only one's own, and restore one's selection", () => {
    const [ann, bo] = pair('one two');
    ann.store.select(4, 7);
    ann.store.run('insertText', '2');
    expect([ann.store.getState().canUndo, bo.store.getState().canUndo]).toEqual([true, false]);
    bo.store.run('insertText', 'zero ');
    ann.store.run('undo');
    expect(textsOf(ann, bo)).toEqual(['zero one two']);
    expect(ann.store.getState()).toMatchObject({ canUndo: false, selection: { main: { anchor: 9, head: 12 } } });
    ann.store.run('redo');
    expect(textsOf(ann, bo)).toEqual(['zero one 2']);
  });

  test('a read-only viewer receives, and its caret, folds and markers stay on their text', () => {
    const [ann, { store }] = pair('a {\n b\n}\nend', { readOnly: true });
    store.folds.add({ from: 3, to: 7, collapsed: true });
    store.markers.add({ from: 9, to: 12 });
    store.select(10);
    ann.text.applyDelta([{ insert: '12' }, { retain: 5 }, { insert: 'c' }]);
    expect([store.folds.all(), store.markers.all(), store.getState().selection.main]).toMatchObject([
      [{ from: 5, to: 10, collapsed: true }],
      [{ from: 12, to: 15 }],
      { head: 13 },
    ]);
  });

  test('no half of a surrogate pair is written', () => {
    const [ann, bo] = pair('😀😀😀');
    ann.store.edit({ from: 1, to: 2, insert: '\ude01' });
    expect(textsOf(ann, bo)).toEqual(['😁😀😀']);
    ann.store.edit([
      { from: 3, insert: 'x' },
      { from: 6, insert: '\ud83d' },
    ]);
    expect(textsOf(ann, bo)).toEqual(['😁\ufffdx\ufffd😀\ufffd']);
  });

  test.each([
    ['an insertion', (text) => text.insert(1, 'x')],
    ['a deletion', (text) => text.delete(1, 2)],
    ['an insertion that is deleted at once', (text) => (text.insert(1, 'x'), text.delete(1, 1))],
    ['a format', (text) => text.format(1, 2, { bold: true })],
  ])('the store stays equal when %s of another client parts a pair', (_name, edit) => {
    const [ann, bo] = pair('😀😀!');
    bo.doc.transact(() => edit(bo.text));
    expect(textsOf(ann, bo)).toEqual([expect.stringContaining('\ufffd')]);
  });

  test('an embed holds its place', () => {
    const [ann, bo] = pair('ab');
    bo.text.insertEmbed(1, { image: 'x' });
    ann.store.edit({ from: 2, insert: '-' });
    expect([ann.store.getText(), bo.text.toString()]).toEqual(['a\ufffc-b', 'a-b']);
  });

  test('edits within transactions, batches, observers and listeners all arrive in their place', async () => {
    const [ann, bo] = pair('abc');
    ann.doc.transact(() => (ann.text.insert(0, '1'), ann.store.edit({ from: 3, insert: '2' })));
    expect(textsOf(ann, bo)).toEqual(['1abc2']);
    ann.store.batch(() => (ann.store.edit({ from: 0, to: 1 }), bo.text.insert(3, '3')));
    expect(textsOf(ann, bo)).toEqual(['ab3c2']);
    const stop = ann.store.subscribe(({ change }) => change && (stop(), ann.store.edit({ from: 0, insert: '4' })));
    const observer = () => (ann.text.unobserve(observer), ann.text.insert(1, '5'));
    ann.text.observe(observer);
    bo.text.insert(5, '6');
    expect(textsOf(ann, bo)).toEqual(['4a5b3c26']);
  });

  test.each([true, false])('a batch that throws loses nothing that came in (an edit follows: %s)', async (edits) => {
    const [ann, bo] = pair('abc');
    expect(() => ann.store.batch(() => (bo.text.insert(0, '1'), JSON.parse('{')))).toThrow();
    if (edits) ann.store.edit({ from: 3, insert: '2' });
    await Promise.resolve();
    expect(textsOf(ann, bo)).toEqual([edits ? '1abc2' : '1abc']);
  });
});

describe('joining and leaving', () => {
  test("the room's text wins, and typed text that it replaces is given back", () => {
    const { text } = createRoom('shared')();
    const [plain, typed] = [createEditorStore({ text: 'default' }), createEditorStore()];
    typed.run('insertText', 'mine');
    for (const store of [plain, typed]) bindYText(store, text);
    expect([text.toString(), plain.getText(), typed.getText(), typed.undo()]).toEqual([
      'shared',
      'shared',
      'shared',
      false,
    ]);
    expect([plain, typed].map((store) => noticesField.read(store.getState()))).toMatchObject([[], [{ text: 'mine' }]]);
  });

  test('coming back keeps undo, and another room starts without it', () => {
    const [ann, bo] = pair('one');
    ann.store.run('insertText', '>');
    ann.unbind();
    bo.text.insert(4, '!');
    const unbind = bindYText(ann.store, ann.text);
    expect([ann.store.getText(), ann.store.getState().canUndo]).toEqual(['>one!', true]);
    unbind();
    bindYText(ann.store, createRoom('two')().text);
    expect([ann.store.undo(), ann.store.getText(), bo.store.getText()]).toEqual([false, 'two', '>one!']);
    expect(noticesField.read(ann.store.getState())).toEqual([]);
  });

  test('clients that each fill an empty room give it one text, and an emptied room stays empty', () => {
    const docs = [new Y.Doc(), new Y.Doc()];
    for (const doc of docs) fillYText(doc.getText('code'), 'one\r\ntwo');
    docs[1].getText('code').insert(0, '>');
    Y.applyUpdate(docs[0], Y.encodeStateAsUpdate(docs[1]));
    const text = docs[0].getText('code');
    expect(text.toString()).toBe('>one\ntwo');
    text.delete(0, text.length);
    fillYText(text, 'other');
    expect(text.toString()).toBe('');
  });

  test('a paged file, a second binding and a text without a document are refused', () => {
    const onError = vi.fn();
    const [ann, bo] = pair('text', { onError });
    expect(() => bindYText(ann.store, bo.text)).toThrow('already bound');
    expect(() => bindYText(createEditorStore(), new Y.Text())).toThrow('part of a Y.Doc');
    ann.store.load(pagedDocument('a\n', 3).doc);
    expect(() => bindYText(ann.store, ann.text)).toThrow('A paged file cannot be shared');
    expect(textsOf(bo)).toEqual(['text']);
    return vi.waitFor(() => expect(onError.mock.calls[0][0].message).toContain('has left the room'));
  });
});

describe('presence', () => {
  test('selections go both ways, and follow typing without a message', () => {
    const [ann, bo] = pair('one two');
    bo.store.dispatch({ selection: new EditorSelection([new SelectionRange(1), new SelectionRange(7, 4)]) });
    ann.store.run('insertText', '>');
    const sent = vi.fn();
    ann.awareness.on('update', sent);
    ann.store.run('insertText', '>>');
    expect(peersOf(ann.store.getState())).toEqual([
      {
        id: 2,
        name: 'Bo',
        color: '#123456',
        ranges: [
          { anchor: 10, head: 7 },
          { anchor: 4, head: 4 },
        ],
      },
    ]);
    expect([peersOf(bo.store.getState())[0].ranges, sent.mock.calls]).toEqual([[{ anchor: 3, head: 3 }], []]);
    bo.unbind();
    expect([peersOf(ann.store.getState())[0].ranges, peersOf(bo.store.getState())]).toEqual([[], []]);
    bo.awareness.setLocalState(null);
    expect(peersOf(ann.store.getState())).toEqual([]);
  });

  test("selections go both ways in y-monaco's format, also beside an app's own `cursor` field", () => {
    const join = createRoom('one two');
    const [ann, monaco] = [join(), join()];
    const store = createEditorStore();
    bindYText(store, ann.text, ann);
    store.select(7, 4);
    // y-monaco gives the received JSON straight to Yjs.
    const { anchor, head } = monaco.awareness.getStates().get(ann.doc.clientID)!.selection;
    const ends = [anchor, head].map((end) => Y.createAbsolutePositionFromRelativePosition(end, monaco.doc)!);
    expect(ends.map(({ type, index }) => type === monaco.text && index)).toEqual([7, 4]);

    const at = (index: number) => Y.createRelativePositionFromTypeIndex(monaco.text, index);
    monaco.awareness.setLocalStateField('selection', { anchor: at(7), head: at(1) });
    expect(peersOf(store.getState())[0].ranges).toEqual([{ anchor: 7, head: 1 }]);
    monaco.awareness.setLocalStateField('cursor', { x: 10, y: 20 });
    expect(peersOf(store.getState())[0].ranges).toEqual([{ anchor: 7, head: 1 }]);
  });

  test.each([0, 19])('16 of 20 carets are shared when number %i is the main one', (main) => {
    const [ann, bo] = pair('x'.repeat(20));
    const ranges = Array.from({ length: 20 }, (_, offset) => new SelectionRange(offset));
    bo.store.dispatch({ selection: new EditorSelection(ranges, main) });
    const shown = peersOf(ann.store.getState())[0].ranges;
    expect([shown.length, shown[0].head]).toEqual([16, main]);
  });

  test('a caret that comes before its text is shown when the text does', () => {
    const [ann, bo] = pair('one');
    const late = new Y.Doc();
    Y.applyUpdate(late, Y.encodeStateAsUpdate(bo.doc));
    late.getText('code').insert(3, ' two');
    bo.unbind();
    placeCursor({ text: late.getText('code'), awareness: bo.awareness }, 5);
    expect(peersOf(ann.store.getState())[0].ranges).toEqual([]);
    Y.applyUpdate(ann.doc, Y.encodeStateAsUpdate(late));
    expect(peersOf(ann.store.getState())[0].ranges).toEqual([{ anchor: 5, head: 5 }]);
  });

  test("whatever a peer's state holds, it gives a short name, a plain colour and no error", () => {
    const [ann, { awareness }] = pair('one');
    const places = [
      5,
      {},
      { tname: 'other' },
      { item: { client: 1, clock: 0.5 } },
      { item: { client: 'x', clock: -1 } },
    ];
    for (const place of places) {
      const user = { name: `a\u202e\n${'b'.repeat(500)}`, color: 'red; background: url(x)' };
      awareness.setLocalState({ user, cursor: { anchor: place, head: place, others: 'x' } });
      const [peer] = peersOf(ann.store.getState());
      expect(peer).toMatchObject({ name: `a ${'b'.repeat(61)}`, color: expect.stringMatching(/^#\w+$/), ranges: [] });
    }
    awareness.setLocalState({ user: { name: {}, color: 7 }, cursor: 'x' });
    expect([peersOf(ann.store.getState())[0].name, [...ann.doc.share.keys()]]).toEqual(['', ['code']]);
  });
});
