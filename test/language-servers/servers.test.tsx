import { createRoot } from 'react-dom/client';
import { CodeEditor, foldSpanKind, searchOf, typeText, type EditorStore } from 'ropewalk';
import { LanguageServer } from 'ropewalk/lsp';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { connectionOf } from '../../src/lsp/client.js';
import { markedIn, place, selectedIn, startServer } from '../lsp/server-process.js';
import { servers } from './servers.js';

const timeout = 25_000;
const eventually = <Value,>(read: () => Value) => expect.poll(read, { interval: 25, timeout });
const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
const textsOf = (selector: string) => all(selector).map(({ textContent }) => textContent.trim());

describe.each(Object.entries(servers))('%s', (_, server) => {
  const { command, files, languageId, options, completion, hover, signature, name, quickFix } = server;
  const [[fileName, text]] = Object.entries(files) as [[string, string]];
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  let running: ReturnType<typeof startServer>;
  let store: EditorStore;
  /** Adds the test of a feature that this server has. */
  const having = (feature: unknown, title: string, run: () => Promise<void>) => feature && test(title, run);

  beforeAll(async () => {
    running = startServer(command, files, options);
    store = running.open(fileName, languageId);
    root.render(
      <CodeEditor store={store}>
        <LanguageServer client={running.client} uri={running.uriOf(fileName)} languageId={languageId} />
      </CodeEditor>,
    );
    await vi.waitUntil(() => running.client.getStatus().state === 'ready', { timeout: 50_000 });
  });
  beforeEach(() => {
    while (store.undo());
    all('textarea')[0]?.focus();
    expect(store.getText()).toBe(text);
  });
  afterAll(() => (root.unmount(), running.stop()));

  test('diagnostics', () => expect.poll(() => markedIn(store), { timeout: timeout * 2 }).toEqual([server.diagnostics]));

  test('the features that the docs mark with a dash are not offered', () => {
    const { capabilities } = connectionOf(running.client)!;
    const tried = {
      signatureHelpProvider: signature,
      documentFormattingProvider: server.formatting,
      inlayHintProvider: server.inlayHint,
      semanticTokensProvider: server.semanticToken,
      foldingRangeProvider: server.folding,
    };
    expect(
      Object.entries(tried).flatMap(([key, isTried]) => (!isTried && capabilities![key as never] ? key : [])),
    ).toEqual([]);
  });

  test('hover', async () => {
    place(store, hover[0]).run('showHover');
    await eventually(() => textsOf('[data-part=tooltip-content]').join()).toMatch(hover[1]);
  });

  having(signature, 'signature help', async () => {
    place(store, signature![0]).run('showSignatureHelp');
    await eventually(() => textsOf('[data-part=active-parameter]')).toEqual([signature![1]]);
  });

  having(name, 'definition, occurrences, references and rename', async () => {
    const [at, line, count] = name!;
    place(store, at);
    await eventually(() => textsOf('[data-part=occurrence]')).toEqual(Array(count).fill('area'));
    store.run('goToDefinition');
    await eventually(() => selectedIn(store)).toEqual({ line, text: 'area' });
    store.run('findReferences');
    await eventually(() => searchOf(store).getState().searches[0]?.count).toBe(count);
    await eventually(() => all('[role=option]')).toHaveLength(count);
    all('[role=option]')[1]!.click();
    store.run('renameSymbol', 'surface');
    await eventually(store.getText).toBe(text.replaceAll('area(', 'surface('));
  });

  test('symbols', async () => {
    store.run('goToSymbol');
    const option = () => all('[role=option]').find(({ textContent }) => textContent.startsWith(server.symbol));
    await eventually(option).toBeDefined();
    option()!.click();
    await eventually(() => selectedIn(store).text).toMatch(server.symbol);
  });

  having(server.inlayHint, 'inlay hints', () =>
    eventually(() => textsOf('[data-part=inlay-hint]')).toContain(server.inlayHint),
  );
  having(server.semanticToken, 'semantic tokens', () =>
    eventually(() => textsOf('[data-semantic~=function]')).toContain(server.semanticToken),
  );
  having(server.folding, 'folding ranges', () => eventually(() => store.ranges(foldSpanKind).all()).not.toEqual([]));

  having(quickFix, 'a quick fix', async () => {
    place(store, quickFix![0]);
    if (languageId === 'typescript') store.run('insertText', ' unitLength');
    await eventually(() =>
      store.markers.between(store.getState().selection.main.head, store.getState().selection.main.head),
    ).not.toEqual([]);
    store.run('applyCodeAction');
    await eventually(store.getText).toMatch(quickFix![1]);
  });

  test('completion', async () => {
    const [at, typed, result] = completion;
    place(store, at);
    for (const character of typed) typeText(store, character);
    store.run('showHints');
    await eventually(() => textsOf('[data-part=hint]')[0] ?? '').toMatch(/\w+$/.exec(typed)![0]);
    all('[data-part=hint]')[0]!.click();
    await eventually(store.getText).toMatch(result);
  });

  having(server.formatting, 'formatting', async () => {
    store.run('formatDocument');
    await eventually(store.getText).toMatch(server.formatting!);
    expect(store.getState().lineBreak).toBe('crlf');
  });
});
