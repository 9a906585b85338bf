import { act, render } from '@testing-library/react';
import fc from 'fast-check';
import { CodeEditor, createEditorStore, FindResultTree, FoldingMargin, pressKey, StatusBar } from 'ropewalk';
import { LanguageServer, LanguageServerStatus } from 'ropewalk/lsp';
import { afterEach, expect, test, vi } from 'vitest';
import { renderMarkdown } from '../../src/lsp/parts/markdown.js';
import { everything, fakeClient, range, URI } from './fake-server.js';

const [place, position] = [range(0, 0, 3), { line: 1, character: 1 }];
const markup = { kind: 'markdown', value: '*a* [b](c)' };
const edits = [{ range: place, newText: 'new' }];
const edit = { documentChanges: [{ textDocument: { uri: URI, version: null }, edits }] };
const diagnostics = [{ range: place, severity: 2, message: 'm', tags: [1] }];
const item = {
  label: 'one',
  kind: 3,
  detail: 'd',
  labelDetails: { detail: 'd' },
  documentation: markup,
  sortText: 's',
  insertTextFormat: 2,
  textEdit: edits[0],
  additionalTextEdits: [{ range: range(1, 0, 0), newText: 'x' }],
  command: { command: 'fix' },
};
const location = { uri: URI, range: place };

/** A right answer to each request, which the test then damages. */
const answers: Record<string, unknown> = {
  completion: { isIncomplete: true, itemDefaults: { editRange: place }, items: [item, { label: 'only' }] },
  resolve: { ...item, edit },
  hover: { contents: [markup, { language: 'json', value: '1' }] },
  signatureHelp: {
    activeSignature: 0,
    activeParameter: 0,
    signatures: [{ label: 'f(a)', documentation: markup, parameters: [{ label: [2, 3] }] }],
  },
  definition: [location, { targetUri: 'file:///b', targetSelectionRange: place }],
  references: [location, { uri: 'file:///b', range: place }],
  documentHighlight: [{ range: place, kind: 3 }],
  documentSymbol: [{ name: 'a', kind: 5, selectionRange: place, children: [{ name: 'b', location }] }],
  prepareRename: { range: place, placeholder: 'one' },
  rename: edit,
  codeAction: [
    { title: 't', kind: 'quickfix', edit, command: { command: 'fix' } },
    { title: 'u', kind: 'quickfix' },
  ],
  formatting: edits,
  foldingRange: [{ startLine: 0, endLine: 1 }],
  inlayHint: [{ position, label: [{ value: 'a' }], kind: 2 }],
  range: { data: [0, 0, 3, 0, 1, 1, 0, 2, 1, 0] },
  diagnostic: { kind: 'full', items: diagnostics },
};
const messages = [
  { method: 'textDocument/publishDiagnostics', params: { uri: URI, diagnostics } },
  { method: 'workspace/applyEdit', id: 1, params: { edit } },
  { method: 'workspace/configuration', id: 2, params: { items: [{ section: 'a.b' }] } },
  { method: 'window/showMessage', params: { type: 1, message: 'm' } },
  { method: '$/progress', params: { token: 1, value: { kind: 'begin', title: 't', percentage: 1 } } },
  { id: 1, error: { code: 1, message: 'm' } },
];
const commands =
  'showHints showHover showSignatureHelp goToDefinition findReferences goToSymbol renameSymbol showCodeActions applyCodeAction formatDocument'.split(
    ' ',
  );
const odd = [
  null,
  undefined,
  -1,
  0,
  1.5,
  2,
  1e9,
  1e308,
  '',
  '__proto__',
  '${1:',
  true,
  [],
  [null],
  [[]],
  {},
  { toString: 1 },
];

afterEach(() => void vi.useRealTimers());

test('damaged answers and messages break nothing, and undo brings the text back', async () => {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: 19, numRuns: 20_011 });
  let drawn = 0;
  const below = (count: number) => numbers[drawn++ % numbers.length]! % count;
  function damage(value: unknown): unknown {
    if (below(14) === 0) return odd[below(odd.length)];
    if (Array.isArray(value)) return value.map(damage);
    if (typeof value !== 'object' || !value) return value;
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, damage(inner)]));
  }

  const complaints: unknown[] = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((...words) => void complaints.push(words));
  const handlers = Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, () => damage(answer)]));
  handlers.initialize = () => ({
    capabilities: { ...(damage({ ...everything, diagnosticProvider: {} }) as object), textDocumentSync: 2 },
    serverInfo: damage({ name: 'a' }),
  });
  // A refusal of a bad edit or of bad JSON is expected. Any other fault is a hole in the checks.
  const isExpected = (error: any) =>
    error instanceof SyntaxError || /^It sent|^Its edits|overlap|was closed/.test(error.message);
  const { server, client } = fakeClient(
    { onError: (error) => isExpected(error) || complaints.push(error) },
    {},
    handlers,
  );
  const text = 'one {\r\n😀 two\r\n}';
  const store = createEditorStore({ text, onError: (error) => complaints.push(error) });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { container } = render(
    <CodeEditor store={store}>
      <LanguageServer client={client} uri={URI} languageId="x" />
      <FoldingMargin />
      <FindResultTree />
      <StatusBar>
        <LanguageServerStatus />
      </StatusBar>
    </CodeEditor>,
  );
  const step = (action: () => unknown) => act(async () => void (action(), await vi.advanceTimersByTimeAsync(700)));
  const seen = new Set<unknown>();
  await step(() => {});
  for (let round = 0; round < 250; round++) {
    if (round % 25 === 24) await step(client.restart);
    await step(() => {
      container.querySelector('textarea')!.focus();
      store.select(round % 3);
      const message = JSON.stringify(damage(messages[below(messages.length)])) ?? '';
      server.raw(below(10) ? message : message.slice(0, -2));
    });
    await step(() => store.run(commands[round % commands.length]!));
    for (const { dataset } of container.querySelectorAll<HTMLElement>('[data-part]')) seen.add(dataset.part);
    await step(() => container.querySelector<HTMLElement>('[role="option"], dialog button')?.click());
    await step(() => {
      container.querySelector('dialog')?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
      pressKey(store, 'Escape');
      while (store.undo());
    });
    expect([store.getText(), server.texts.get(URI), complaints]).toEqual([text, text, []]);
  }
  spy.mockRestore();
  const reached = 'hint signature-help result symbol-list location-list code-action-list rename-dialog notice';
  expect([...seen]).toEqual(expect.arrayContaining(reached.split(' ')));
});

test('no Markdown gives an element that loads or runs anything, and tangled Markdown is left as text', () => {
  const pieces = [
    '[',
    ']',
    '(',
    ')',
    '!',
    '<',
    '>',
    '*',
    '`',
    '\n',
    '\n\n',
    '- ',
    ': ',
    'a',
    'img src=x',
    'javascript:1',
    'https://a/',
    '&#106;',
  ];
  for (const parts of fc.sample(fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' }), {
    seed: 19,
    numRuns: 300,
  })) {
    const { container, unmount } = render(renderMarkdown(parts.join(''), (code) => code));
    const unsafe = ':not(p, em, strong, code, br, hr, ul, ol, li, blockquote, a[href^="https://"])';
    expect(container.querySelector(unsafe)).toBeNull();
    unmount();
  }
  for (const tangle of ['*a ', '[', '> ', '- ', '1. '])
    expect(renderMarkdown(tangle.repeat(3000), String)).toBeUndefined();
});
