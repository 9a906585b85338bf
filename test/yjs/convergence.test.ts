import fc from 'fast-check';
import { createEditorStore } from 'ropewalk/core';
import { bindYText, fillYText } from 'ropewalk/yjs';
import { expect, test } from 'vitest';
import * as Y from 'yjs';

const COMMANDS = [
  'backspaceChar',
  'deleteWord',
  'moveLineDown',
  'duplicateLine',
  'insertBreak',
  'undo',
  'undo',
  'redo',
];

/** Five stores. Each update waits, for each receiver, until the test delivers it. */
function network() {
  const waiting: [Y.Doc, Uint8Array][] = [];
  const clients = Array.from({ length: 5 }, (_, index) => {
    const doc = new Y.Doc();
    doc.clientID = index + 1;
    const [text, store] = [doc.getText('code'), createEditorStore()];
    fillYText(text, 'one 😀\ntwo\nthree');
    bindYText(store, text);
    doc.on('update', (update, origin) => {
      if (origin !== 'wire') for (const other of clients) if (other.doc !== doc) waiting.push([other.doc, update]);
    });
    return { doc, text, store };
  });
  const deliver = (number: number) => {
    for (const [doc, update] of waiting.splice(number % (waiting.length || 1), 1)) Y.applyUpdate(doc, update, 'wire');
  };
  function finish(): string {
    while (waiting.length > 0) deliver(7919);
    const texts = new Set(clients.flatMap(({ text, store }) => [text.toString(), store.getText()]));
    expect(texts.size).toBe(1);
    return [...texts][0];
  }
  return { clients, deliver, finish };
}

const stepsOf = (...kinds: string[]) =>
  fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(4), fc.nat(999)), { maxLength: 80, size: 'max' });

test('five stores with late and reordered updates each stay equal to their Y.Text, and end with one text', () => {
  fc.assert(
    fc.property(stepsOf('select', 'type', 'command', 'edit', 'deliver', 'deliver', 'batch'), (steps) => {
      const { clients, deliver, finish } = network();
      for (const [kind, who, number] of steps) {
        const { store } = clients[who];
        const at = (seed: number) => seed % (store.getState().doc.length + 1);
        const insert = ['a', '😀', '\r\n', '\ud83d', 'bc '][number % 5];
        if (kind === 'select') store.select(at(number), at(number + (number % 3)));
        else if (kind === 'type') store.run('insertText', insert);
        else if (kind === 'command') store.run(COMMANDS[number % COMMANDS.length]);
        else if (kind === 'edit') store.edit({ from: at(number), insert });
        else if (kind === 'batch') store.batch(() => (deliver(number), store.run('insertText', insert), deliver(who)));
        else for (let count = 0; count <= who; count++) deliver(number);
        for (const client of clients) expect(client.store.getText()).toBe(client.text.toString());
      }
      finish();
    }),
    { seed: 20, numRuns: 120 },
  );
});

test("when some undo all that they can, exactly the others' typing is left", () => {
  fc.assert(
    fc.property(stepsOf('type', 'deliver'), (steps) => {
      const { clients, deliver, finish } = network();
      const kept = [...'one 😀\ntwo\nthree'];
      steps.forEach(([kind, who, number], index) => {
        if (kind === 'deliver') return deliver(number);
        const { store } = clients[who];
        const letter = String.fromCharCode(0x4e00 + index);
        if (number % 2) store.select(number % (store.getState().doc.length + 1));
        store.run('insertText', letter);
        if (who >= 2) kept.push(letter);
      });
      for (const { store } of clients.slice(0, 2)) while (store.undo()) deliver(3);
      expect([...finish()].sort()).toEqual(kept.sort());
    }),
    { seed: 20, numRuns: 80 },
  );
});
