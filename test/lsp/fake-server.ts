import { createEditorStore, noticesField, type EditorStore } from 'ropewalk/core';
import { createLanguageClient, type LanguageClientOptions, type Transport } from 'ropewalk/lsp';
import { expect, onTestFinished } from 'vitest';

export const range = (line: number, from: number, to: number, lastLine = line) => ({
  start: { line, character: from },
  end: { line: lastLine, character: to },
});

export const noticesOf = (store: EditorStore) => noticesField.read(store.getState()).map(({ message }) => message);
export const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const soon = <Value>(read: () => Value) => expect.poll(read, { interval: 5, timeout: 10_000 });

/** The offset of a position, by the protocol's rules and without the editor's code. It is strict about its input. */
function offsetIn(text: string, { line, character }: { line: number; character: number }): number {
  const breaks = [...text.matchAll(/\r\n|\r|\n/g)];
  const start = line === 0 ? 0 : breaks[line - 1]!.index + breaks[line - 1]![0].length;
  if (start + character > (breaks[line]?.index ?? text.length)) throw new RangeError('The position is past its line.');
  const offset = start + character;
  if (/^[\ud800-\udbff][\udc00-\udfff]$/.test(text.slice(Math.max(0, offset - 1), offset + 1))) {
    throw new RangeError('The position is inside a character.');
  }
  return offset;
}

export const everything = {
  textDocumentSync: { openClose: true, change: 2, save: { includeText: true } },
  completionProvider: { triggerCharacters: ['.'], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  renameProvider: { prepareProvider: true },
  codeActionProvider: { resolveProvider: true },
  executeCommandProvider: { commands: ['fix'] },
  semanticTokensProvider: {
    range: true,
    legend: { tokenTypes: ['class', 'parameter'], tokenModifiers: ['deprecated'] },
  },
  ...Object.fromEntries(
    (
      'hover definition declaration typeDefinition implementation references documentHighlight documentSymbol ' +
      'documentFormatting documentRangeFormatting foldingRange inlayHint'
    )
      .split(' ')
      .map((name) => [`${name}Provider`, true]),
  ),
};

export type Handlers = Record<string, (params: any) => unknown>;

/** A server that keeps a copy of each text, and answers as a test tells it to. Handlers go by a method's last part. */
export function fakeServer(capabilities: object = everything, handlers: Handlers = {}) {
  let receive: ((message: string) => void) | undefined;
  let onClose: ((reason: Error) => void) | undefined;
  let lastId = 0;
  const awaited = new Map<number, (message: any) => void>();
  const post = (message: object) => receive?.(JSON.stringify({ jsonrpc: '2.0', ...message }));
  const server = {
    handlers,
    texts: new Map<string, string>(),
    versions: new Map<string, number>(),
    received: [] as any[],
    /** What was wrong with the client's messages. */
    faults: [] as unknown[],
    isDown: false,
    got: (name: string) => server.received.filter(({ method }) => method?.endsWith(name)).map(({ params }) => params),
    raw: (text: string) => receive?.(text),
    notify: (method: string, params: unknown) => post({ method, params }),
    request: (method: string, params?: unknown) =>
      new Promise<any>((resolve) => (awaited.set(++lastId, resolve), post({ id: lastId, method, params }))),
    /** Keeps back the answers to a method. The result gives the next one, once it has been asked for. */
    hold(name: string) {
      const waiting: ((result: unknown) => void)[] = [];
      handlers[name] = () => new Promise((resolve) => waiting.push(resolve));
      return async () => {
        await soon(() => waiting.length).toBeGreaterThan(0);
        return waiting.shift()!;
      };
    },
    die: () => onClose?.(new Error('It died.')),
    transport: {
      subscribe(handler, closed) {
        [receive, onClose] = [handler, closed];
        server.texts.clear();
      },
      unsubscribe: () => void (receive = onClose = undefined),
      send(text) {
        if (server.isDown) throw new Error('It is down.');
        const message = JSON.parse(text);
        server.received.push(message);
        if (!message.method) return awaited.get(message.id)?.(message);
        try {
          follow(message);
        } catch (error) {
          server.faults.push(error);
        }
        if (message.id !== undefined) void answer(message);
      },
    } as Transport,
  };

  function follow({ method, params }: any) {
    const { uri, text, version } = params?.textDocument ?? {};
    if (uri && server.texts.has(uri) === method.endsWith('didOpen')) throw new Error(`${method} is out of order.`);
    if (version <= server.versions.get(uri)!) throw new Error('The version has not risen.');
    if (version !== undefined) server.versions.set(uri, version);
    if (method.endsWith('didOpen')) server.texts.set(uri, text);
    if (method.endsWith('didClose')) server.texts.delete(uri);
    for (const { range, text } of params?.contentChanges ?? []) {
      const old = server.texts.get(uri)!;
      const [from, to] = range ? [offsetIn(old, range.start), offsetIn(old, range.end)] : [0, old.length];
      server.texts.set(uri, old.slice(0, from) + text + old.slice(to));
    }
  }

  async function answer({ id, method, params }: any) {
    const handle = handlers[method.split('/').at(-1)] ?? (() => (method === 'initialize' ? { capabilities } : null));
    try {
      post({ id, result: await handle(params) });
    } catch (error: any) {
      post({ id, error: { code: error.code ?? -32603, message: error.message } });
    }
  }
  return server;
}

export const URI = 'file:///app/a.ts';

/** A client on a fake server, which the end of the test stops and checks. */
export function fakeClient(options: Partial<LanguageClientOptions> = {}, capabilities?: object, handlers?: Handlers) {
  const server = fakeServer(capabilities, handlers);
  const client = createLanguageClient({ transport: server.transport, rootUri: 'file:///app', ...options });
  const stops: (() => void)[] = [];
  onTestFinished(async () => {
    stops.forEach((stop) => stop());
    await client.stop();
    expect(server.faults).toEqual([]);
  });
  async function open(text: string, uri = URI) {
    const store = createEditorStore({ text });
    const detach = client.attach(store, { uri, languageId: 'typescript' });
    stops.push(detach);
    await soon(() => server.texts.has(uri)).toBe(true);
    return Object.assign(store, { detach });
  }
  return { server, client, open };
}
