import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import { CodeEditor, LineNumberMargin, MarkerArea } from 'ropewalk';
import { fillYText, SharedText } from 'ropewalk/yjs';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate, removeAwarenessStates } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { samples } from './samples/index.js';

const meta = { title: 'Parts/SharedText', component: SharedText, args: { text: undefined } } satisfies Meta<
  typeof SharedText
>;

export default meta;

function createClient(name: string, color: string) {
  const doc = new Y.Doc();
  const awareness = new Awareness(doc);
  awareness.setLocalStateField('user', { name, color });
  fillYText(doc.getText('code'), samples.java);
  return { name, doc, awareness };
}

type Client = ReturnType<typeof createClient>;

/** Does within one page what a provider does over the network, in one direction. */
function connect(from: Client, to: Client): () => void {
  const ids = [from.doc.clientID];
  const sendText = (update: Uint8Array, origin?: unknown) => origin !== to && Y.applyUpdate(to.doc, update, from);
  const sendCaret = (_change: unknown, origin: unknown) =>
    origin === 'local' && applyAwarenessUpdate(to.awareness, encodeAwarenessUpdate(from.awareness, ids), from);
  from.doc.on('update', sendText);
  from.awareness.on('update', sendCaret);
  sendText(Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)));
  from.awareness.setLocalState(from.awareness.getLocalState());
  return () => {
    from.doc.off('update', sendText);
    from.awareness.off('update', sendCaret);
    removeAwarenessStates(to.awareness, ids, from);
  };
}

function Room() {
  const [clients, setClients] = useState<Client[]>([]);
  const [isOffline, setOffline] = useState(false);
  useEffect(() => {
    const made = [createClient('Left', '#d9480f'), createClient('Right', '#1c7ed6')];
    setClients(made);
    return () => made.forEach(({ doc }) => doc.destroy());
  }, []);
  useEffect(() => {
    const stops = isOffline ? [] : clients.map((client, index) => connect(client, clients[1 - index]!));
    return () => stops.forEach((stop) => stop());
  }, [clients, isOffline]);

  return (
    <>
      <p>
        <label>
          <input type="checkbox" role="switch" checked={isOffline} onChange={() => setOffline(!isOffline)} /> Offline
        </label>
      </p>
      <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(min(300px, 100%), 1fr))', gap: 8 }}>
        {clients.map(({ name, doc, awareness }) => (
          <CodeEditor key={name} language="java" aria-label={`${name} editor`} style={{ height: 320 }}>
            <LineNumberMargin />
            <MarkerArea />
            <SharedText text={doc.getText('code')} awareness={awareness} />
          </CodeEditor>
        ))}
      </div>
    </>
  );
}

/** Type in either editor. Go offline, edit both, and come back: the edits merge. Undo takes back only one side's. */
export const TwoEditors: StoryObj<typeof meta> = { render: () => <Room /> };
