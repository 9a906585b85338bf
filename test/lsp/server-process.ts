import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { createEditorStore, type EditorStore, type HintResult } from 'ropewalk';
import { createLanguageClient, streamTransport, type LanguageClientOptions } from 'ropewalk/lsp';
import { expect } from 'vitest';
import { askForHints } from '../../src/lsp/features/completion.js';
import { sessionsOf } from '../../src/lsp/features/session.js';

export const eventually = <Value>(read: () => Value) => expect.poll(read, { interval: 25, timeout: 60_000 });

/** Starts a real server in a folder of its own that holds `files`. */
export function startServer(
  [command, ...words]: readonly string[],
  files: Record<string, string>,
  options: Partial<LanguageClientOptions> = {},
) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ropewalk lsp é-')));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  let child: ChildProcess;
  const transport = streamTransport(() => {
    const own = (child = spawn(command!, words, { cwd: folder, stdio: ['pipe', 'pipe', 'ignore'] }));
    const readable = Readable.toWeb(own.stdout) as ReadableStream<Uint8Array>;
    return { readable, writable: Writable.toWeb(own.stdin), close: () => void own.kill() };
  });
  const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
  const client = createLanguageClient({ transport, rootUri: uriOf('.'), ...options });
  const stops: (() => void)[] = [];
  return {
    client,
    uriOf,
    crash: () => child.kill('SIGKILL'),
    open(name: string, languageId: string, text = files[name]!) {
      const store = createEditorStore({ text });
      stops.push(client.attach(store, { uri: uriOf(name), languageId }));
      return store;
    },
    async stop() {
      stops.forEach((stop) => stop());
      await client.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Puts the caret at the `|` of a text that the store holds. */
export function place(store: EditorStore, marked: string): EditorStore {
  const at = store.getText().indexOf(marked.replace('|', ''));
  if (at < 0) throw new Error(`The text has no "${marked}".`);
  store.select(at + marked.indexOf('|'));
  return store;
}

export function selectedIn(store: EditorStore): { line: number; text: string } {
  const { doc, selection } = store.getState();
  return { line: doc.lineAt(selection.main.from), text: doc.slice(selection.main.from, selection.main.to) };
}

export const markedIn = (store: EditorStore) =>
  store.markers.all().flatMap(({ from, to, type }) => (type === 'info' ? [] : store.getText().slice(from, to)));

/** The hints that `<LanguageServer>` would list at the caret, with their documentation as text. */
export function hintsAt(store: EditorStore): Promise<HintResult> {
  const state = store.getState();
  const { head } = state.selection.main;
  const request = { state, prefix: '', from: head, to: head, explicit: true, signal: new AbortController().signal };
  return askForHints(store.companion(sessionsOf).all[0]!, request, (markup) =>
    markup.map(({ text }) => text).join('\n'),
  );
}
