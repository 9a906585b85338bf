import { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate } from 'y-protocols/awareness';
import { onTestFinished } from 'vitest';
import * as Y from 'yjs';

/** Clients whose updates reach each other at once, encoded as they would be on a wire. */
export function createRoom(first = '') {
  const clients: { doc: Y.Doc; text: Y.Text; awareness: Awareness }[] = [];
  return function join(user?: unknown) {
    const doc = new Y.Doc();
    doc.clientID = clients.length + 1;
    const client = { doc, text: doc.getText('code'), awareness: new Awareness(doc) };
    const others = () => clients.filter((other) => other !== client);
    const tell = (from, to) =>
      applyAwarenessUpdate(to.awareness, encodeAwarenessUpdate(from.awareness, [from.doc.clientID]), 'wire');
    if (clients[0]) Y.applyUpdate(doc, Y.encodeStateAsUpdate(clients[0].doc));
    else client.text.insert(0, first);
    clients.push(client);
    doc.on(
      'update',
      (update, origin) => origin !== 'wire' && others().forEach((o) => Y.applyUpdate(o.doc, update, 'wire')),
    );
    client.awareness.on('update', (_, origin) => origin !== 'wire' && others().forEach((other) => tell(client, other)));
    client.awareness.setLocalStateField('user', user);
    for (const other of others()) tell(other, client);
    onTestFinished(() => client.awareness.destroy());
    return client;
  };
}

export function placeCursor({ text, awareness }, anchor: number, head = anchor): void {
  const at = (index: number) => Y.createRelativePositionFromTypeIndex(text, index);
  awareness.setLocalStateField('cursor', { anchor: at(anchor), head: at(head) });
}
