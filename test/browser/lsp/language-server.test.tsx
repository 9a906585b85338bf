import { render } from '@testing-library/react';
import {
  CodeEditor,
  CompletionHints,
  createEditorStore,
  FindResultTree,
  StatusBar,
  useEditorStore,
  type EditorStore,
} from 'ropewalk';
import { LanguageServer, LanguageServerStatus } from 'ropewalk/lsp';
import { expect, test } from 'vitest';
import { fakeClient, pause, range, soon, URI } from '../../lsp/fake-server.js';
import { ime, keyboard, mouse } from '../../support/input.js';
import { all, middleOf, part } from '../margin-scene.js';
import { mountServed, textOf, textsOf } from './scene.js';

const options = () => textsOf('[role="option"] > span');
const at = (line: number, from: number, to: number) => ({ uri: URI, range: range(line, from, to) });

test('a completion is narrowed without asking again, and brings its snippet and its import in one step', async () => {
  const items = [
    { label: ' area', filterText: 'area', kind: 3, insertTextFormat: 2, insertText: 'area(${1:side})' },
    { label: 'angle' },
  ];
  const additionalTextEdits = [{ range: range(0, 0, 0), newText: 'import x\n' }];
  const documentation = { kind: 'markdown', value: 'The **area**.' };
  const { store, server, selected } = await mountServed('\n|', {
    completion: () => items,
    resolve: (item) => ({ ...item, additionalTextEdits, documentation }),
  });
  await keyboard.type('a');
  await soon(options).toEqual(['angle', 'area']);
  await keyboard.type('r');
  await soon(() => textsOf('[data-part="hint-documentation"] strong')).toEqual(['area']);
  await keyboard.press('Enter');
  expect([store.getText(), selected(), server.got('completion').length]).toEqual(['import x\n\narea(side)', 'side', 1]);
  await keyboard.press('Control+z');
  expect(store.getText()).toBe('\nar');
});

test('a trigger character opens the list, whose default range replaces the character too', async () => {
  const completion = () => ({
    itemDefaults: { editRange: range(0, 1, 2) },
    items: [{ label: 'b c', filterText: '.b c', textEditText: "['b c']" }],
  });
  const { store, server } = await mountServed('a|', { completion }, { children: <CompletionHints /> });
  await keyboard.type('.');
  await soon(options).toEqual(['b c']);
  await keyboard.type('b');
  await keyboard.press('Control+Space');
  await soon(() => all('[data-part="completion-hints"]').map(({ dataset }) => dataset.state)).toEqual(['open']);
  await keyboard.press('Tab');
  expect([store.getText(), server.got('completion')[0].context]).toEqual([
    "a['b c']",
    { triggerKind: 2, triggerCharacter: '.' },
  ]);
});

test('a server that never answers holds up neither keys nor a composition', async () => {
  const never = () => new Promise(() => {});
  const { store, server } = await mountServed('|', { completion: never, signatureHelp: never, range: never });
  await keyboard.type('ab(\nc');
  await ime.compose('に');
  await ime.commit('日本');
  expect(store.getText()).toMatch(/^ab\(\n\s*c日本$/);
  await soon(() => server.texts.get(URI)).toBe(store.getText());
  expect(server.got('cancelRequest').length).toBeGreaterThan(0);
});

test("a hover's Markdown becomes elements, with no HTML, no image and only web links", async () => {
  const value = [
    '```ts\nlet a: number\n```',
    '<img src="/a.png" onerror="alert(1)">',
    '*b* <b>c</b> ![picture](/b.png) [web](https://example.com/) [script](javascript:alert(1)) [file](file:///a)',
  ].join('\n\n');
  const { pointAt } = await mountServed('abc def', {
    hover: ({ position }) => position.character < 3 && { contents: [value] },
  });
  await expect
    .poll(async () => (await pointAt(1), textsOf('[data-part="markup"] > *')), { interval: 500 })
    .toEqual(['let a: number', '<img src="/a.png" onerror="alert(1)">', 'b <b>c</b> picture web script file']);
  const tooltip = part('text-tooltip');
  expect([...tooltip.querySelectorAll('a, img, b')].map((element) => element.getAttribute('href'))).toEqual([
    'https://example.com/',
  ]);
  await soon(() => tooltip.querySelector('.rw-token-keyword')?.textContent).toBe('let');
  await pointAt(5);
  await soon(() => textOf('text-tooltip')).toBeUndefined();
  await keyboard.press('Control+k');
  await keyboard.press('Control+i');
  await soon(() => textOf('text-tooltip')).toMatch('let a');
});

test('the signature follows the arguments, turns through overloads, and closes', async () => {
  const signature = (label: string) => ({ label, parameters: [{ label: 'a' }, { label: 'a' }] });
  const { store, server } = await mountServed('\n\n\n|', {
    signatureHelp() {
      const text = server.texts.get(URI)!;
      const signatures = [signature('area(a, a)'), signature('other(a, a)')];
      return !text.includes(')') && { signatures, activeParameter: text.split(',').length - 1 };
    },
  });
  const before = () => part('active-parameter')?.previousSibling?.textContent;
  await keyboard.type('1(');
  await soon(before).toBe('area(');
  await keyboard.type('1,');
  await soon(before).toBe('area(a, ');
  await keyboard.press('Alt+ArrowDown');
  await soon(() => textOf('signature-help')).toBe('2/2 other(a, a)');
  await keyboard.press('Escape');
  await soon(before).toBeUndefined();
  await keyboard.press('Control+Shift+Space');
  await soon(before).toBe('area(a, ');
  await keyboard.type(')');
  await soon(before).toBeUndefined();
  expect(store.getText()).toBe('\n\n\n1(1,)');
});

test('F2 takes a name at once, however slow the server, and typing goes on in the text', async () => {
  const rename = ({ newName }: any) => ({
    changes: { [URI]: [0, 4].map((from) => ({ range: range(0, from, from + 3), newText: newName })) },
  });
  const { store } = await mountServed('old old;|', { prepareRename: () => new Promise(() => {}), rename });
  store.select(5);
  await keyboard.press('F2');
  expect((document.activeElement as HTMLInputElement).value).toBe('old');
  await keyboard.type('fresh\n');
  await soon(store.getText).toBe('fresh fresh;');
  await keyboard.press('End');
  await keyboard.type('!');
  expect(store.getText()).toBe('fresh fresh;!');
});

test('the dialog says why a name cannot be changed', async () => {
  await mountServed('if', { prepareRename: () => Promise.reject(new Error('It is a keyword.')) });
  await keyboard.press('F2');
  await soon(() => textsOf('[role="alert"]')).toEqual(['It is a keyword.']);
});

test('a symbol is picked by typing, and a code action by its key', async () => {
  const symbol = (name: string, line: number, children?: object[]) => ({
    name,
    kind: 5,
    selectionRange: range(line, 0, 3),
    children,
  });
  const edit = { changes: { [URI]: [{ range: range(0, 0, 3), newText: 'fixed' }] } };
  const { store, selected } = await mountServed('one\ntwo\nsix', {
    documentSymbol: () => [symbol('six', 2), symbol('one', 0, [symbol('two', 1)])],
    codeAction: () => [
      { title: 'Extract', kind: 'refactor' },
      { title: 'Fix', kind: 'quickfix', edit },
    ],
  });
  await keyboard.press('Control+Shift+o');
  await soon(options).toEqual(['one', 'two', 'six']);
  await keyboard.type('tw\n');
  await soon(selected).toBe('two');
  await keyboard.press('Control+.');
  await soon(options).toEqual(['Fix', 'Extract']);
  await keyboard.press('Enter');
  await soon(store.getText).toBe('fixed\ntwo\nsix');
});

test('Ctrl with a click goes to the definition, and references fill the result tree', async () => {
  const handlers = { definition: () => at(1, 4, 7), references: () => [at(0, 0, 3), at(1, 4, 7)] };
  const { store, pointAt } = await mountServed('use\nlet use', handlers, { children: <FindResultTree /> });
  await pointAt(1);
  await keyboard.down('Control');
  await mouse.down();
  await mouse.up();
  await keyboard.up('Control');
  await soon(() => store.getState().selection.main.from).toBe(8);
  await keyboard.press('Shift+F12');
  await soon(() => textsOf('[data-part="result"]')).toEqual(['1 use', '2 let use']);
  await mouse.click(...middleOf(part('result')));
  await soon(() => store.getState().selection.main.from).toBe(0);
});

test('without a result tree, references are listed to pick from', async () => {
  await mountServed('use\nlet use', { references: () => [at(0, 0, 3), at(1, 4, 7)] });
  await keyboard.press('Shift+F12');
  await soon(() => textsOf('[role="option"]')).toEqual(['use a.ts:1', 'let use a.ts:2']);
});

test('occurrences show at a resting caret, and semantic colours follow edits and scrolling', async () => {
  const { store, server } = await mountServed('aa bb aa\n'.repeat(3000), {
    documentHighlight: () => [{ range: range(0, 0, 2), kind: 3 }, { range: range(0, 6, 8) }],
    range: ({ range: { start, end } }) => ({
      data: [start.line, 3, 2, 0, 1, ...Array.from({ length: end.line - start.line }, () => [1, 3, 2, 0, 0]).flat()],
    }),
  });
  await keyboard.press('ArrowRight');
  await soon(() => all('[data-part="occurrence"]').map(({ dataset }) => dataset.access)).toEqual(['write', 'read']);
  const token = () => all('[data-semantic]')[0];
  await soon(() => token()?.dataset.semantic).toBe('class deprecated');
  expect(getComputedStyle(token()!).color).toBe('rgb(0, 100, 110)');
  server.hold('range');
  await keyboard.type('1');
  expect([token()!.textContent, textOf('occurrence')]).toEqual(['bb', undefined]);
  server.handlers.range = ({ range: { start } }) => ({ data: [start.line + 205, 0, 2, 1, 0] });
  store.select(9 * 2000);
  await soon(() => token()?.dataset.semantic).toBe('parameter');
  expect(server.got('semanticTokens/range').at(-1).range.end.line).toBeLessThan(2300);
});

test('inlay hints stand in the rows, stay with their words, and are no part of the text', async () => {
  const inlayHint = () => [
    { position: { line: 0, character: 5 }, label: ': number', kind: 1 },
    { position: { line: 0, character: 10 }, label: [{ value: 'side:' }], kind: 2, paddingRight: true },
  ];
  const { store, server } = await mountServed('let a| = f(1)', { inlayHint });
  await soon(() => textOf('row')).toBe('let a: number = f(side: 1)');
  server.hold('inlayHint');
  await keyboard.type('b');
  store.select(11);
  await keyboard.type('2');
  expect([textOf('row'), store.getText()]).toEqual(['let ab: number = f(side: 21)', 'let ab = f(21)']);
  server.isDown = true;
  server.die();
  await soon(() => textOf('row')).toBe('let ab = f(21)');
});

test('a switch of documentKey sends each text under its own uri, and brings no old marker back', async () => {
  const { server, client } = fakeClient();
  let store!: EditorStore;
  function Probe() {
    store = useEditorStore();
    return null;
  }
  const editor = (name: string) => (
    <CodeEditor documentKey={name} value={`text of ${name}`} onChange={() => {}} aria-label="Source">
      <LanguageServer client={client} uri={`file:///${name}`} languageId="x" />
      <Probe />
    </CodeEditor>
  );
  const { rerender } = render(editor('a'));
  await soon(() => server.texts.size).toBe(1);
  server.notify('textDocument/publishDiagnostics', { uri: 'file:///a', diagnostics: [{ range: range(0, 0, 4) }] });
  await soon(() => store.markers.all()).toHaveLength(1);
  for (const name of ['b', 'a']) {
    rerender(editor(name));
    await soon(() => [...server.texts.keys()]).toEqual([`file:///${name}`]);
  }
  const opened = server.got('didOpen').map(({ textDocument: { uri, text } }) => uri.at(-1) + text.at(-1));
  expect([opened, store.markers.all()]).toEqual([['aa', 'bb', 'aa'], []]);
});

test('the status item follows the server, and words are offered while it is away', async () => {
  const children = (
    <StatusBar>
      <LanguageServerStatus name="Fake" />
    </StatusBar>
  );
  const { server } = await mountServed('wombat |', {}, { children });
  await soon(() => textOf('language-server-status')).toBe('Fake');
  server.handlers.initialize = () => Promise.reject(new Error('No project.'));
  server.die();
  await soon(() => textOf('language-server-status')).toBe('Fake: failed');
  await keyboard.type('wom');
  await soon(options).toEqual(['wombat']);
  delete server.handlers.initialize;
  await mouse.click(...middleOf(part('language-server-status')));
  await soon(() => [textOf('language-server-status'), server.texts.get(URI)]).toEqual(['Fake', 'wombat wom']);
});

test('two editors on one store open one document, and a dialog shows once', async () => {
  const { server, client } = fakeClient({}, undefined, { prepareRename: () => range(0, 0, 3) });
  const store = createEditorStore({ text: 'one' });
  const editor = (uri: string) =>
    ['First', 'Second'].map((name) => (
      <CodeEditor key={name} store={store} aria-label={name}>
        <LanguageServer client={client} uri={uri} languageId="x" />
      </CodeEditor>
    ));
  const { rerender, unmount } = render(editor(URI));
  await soon(() => server.texts.size).toBe(1);
  all('textarea')[1]!.focus();
  await keyboard.press('F2');
  await pause(20);
  expect(all('[data-part="editor"]').map((root) => root.querySelectorAll('dialog').length)).toEqual([0, 1]);
  rerender(editor('file:///app/renamed.ts'));
  await soon(() => [[...server.texts.keys()], all('dialog')]).toEqual([['file:///app/renamed.ts'], []]);
  unmount();
  expect(server.texts.size).toBe(0);
});
