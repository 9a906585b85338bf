import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import * as Y from 'yjs';

export type Room = ReturnType<typeof createRoom>;

/** A shared text, and people whose messages are made beforehand, so that only receiving them is measured. */
export function createRoom(first: string) {
  const [doc, far] = [new Y.Doc(), new Y.Doc()];
  const [text, farText] = [doc.getText('code'), far.getText('code')];
  const awareness = new Awareness(doc);
  text.insert(0, first);
  let clock = 0;
  let messages: (() => void)[] = [];

  function announce(id: number, index: number) {
    const position = Y.createRelativePositionFromTypeIndex(farText, index);
    const range = { anchor: position, head: position };
    const state = {
      user: { name: `Peer ${id}`, color: `#${String(id * 7919).padStart(6, '3')}` },
      cursor: range,
      selection: range,
    };
    const sender = { states: new Map([[id, state]]), meta: new Map([[id, { clock: ++clock }]]) };
    applyAwarenessUpdate(awareness, encodeAwarenessUpdate(sender as unknown as Awareness, [id]), 'wire');
  }

  return {
    text,
    awareness,
    /** Has each person stand at the end of one of the first lines and type there in turn. Gives the text to expect. */
    plan(before: string, people: number, typed: string): string {
      Y.applyUpdate(far, Y.encodeStateAsUpdate(doc, Y.encodeStateVector(far)));
      const lines = before.split('\n', people + 2);
      const rest = before.slice(lines.join('\n').length);
      const endOf = (id: number) => lines.slice(0, id + 2).join('\n').length;
      const ids = Array.from({ length: people }, (_, index) => index + 1);
      for (const id of ids) announce(id, endOf(id));
      messages = [];
      const note = (update: Uint8Array) => messages.push(() => Y.applyUpdate(doc, update, 'wire'));
      far.on('update', note);
      for (const letter of typed) {
        for (const id of ids) {
          far.clientID = id;
          farText.insert(endOf(id), letter);
          lines[id + 1] += letter;
        }
      }
      far.off('update', note);
      far.clientID = 0;
      return lines.join('\n') + rest;
    },
    /** Receives the next messages, each in a task of its own as from a socket, or all in one. */
    receive(count: number, inOneTask = false) {
      const due = messages.splice(0, count);
      const tasks = inOneTask ? [() => due.forEach((message) => message())] : due;
      return Promise.all(tasks.map((task) => new Promise((resolve) => setTimeout(() => resolve(task())))));
    },
  };
}
