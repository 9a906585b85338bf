import { createRequire } from 'node:module';
import fc from 'fast-check';
import { searchOf, type Hint } from 'ropewalk';
import { afterAll, expect, test, vi } from 'vitest';
import { eventually, hintsAt, markedIn, place, selectedIn, startServer } from './server-process.js';

const { resolve } = createRequire(import.meta.url);
const onEditFiles = vi.fn();
const files = {
  'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, lib: ['es5'], types: [], module: 'preserve' } }),
  'shapes.ts':
    '/** The area of a square. */\nexport function area(side: number) {\n  return side * side;\n}\nexport const unit = 1;\n',
  'main.ts':
    "import { area } from './shapes';\r\nconst face = '😀'; export const size: string = area(face.length);\r\n",
  'closed.ts': "import { area } from './shapes';\narea(1);\n",
};
const server = startServer([process.execPath, resolve('typescript-language-server/lib/cli.mjs'), '--stdio'], files, {
  initializationOptions: {
    disableAutomaticTypingAcquisition: true,
    tsserver: { path: resolve('typescript/lib/tsserver.js'), useSyntaxServer: 'never' },
  },
  onEditFiles,
});
const [shapes, main] = [server.open('shapes.ts', 'typescript'), server.open('main.ts', 'typescript')];
afterAll(server.stop);

test('an error after CRLF and an emoji is marked on its name, and goes when it is mended', async () => {
  await eventually(() => markedIn(main)).toEqual(['size']);
  const from = main.getText().indexOf(': string');
  main.edit({ from, to: from + 8 });
  await eventually(() => markedIn(main)).toEqual([]);
});

test('a definition is found in another document, and references in one that is not open too', async () => {
  place(main, '= ar|ea(').run('goToDefinition');
  await eventually(() => selectedIn(shapes)).toEqual({ line: 1, text: 'area' });
  main.run('findReferences');
  const counts = () =>
    searchOf(main)
      .getState()
      .searches[0]?.documents()
      .map(({ name, count }) => `${name} ${count}`)
      .sort();
  await eventually(counts).toEqual(['closed.ts 2', 'main.ts 2', 'shapes.ts 1']);
});

test('a completion brings its import when it is resolved', async () => {
  main.edit({ from: main.getState().doc.length, insert: 'uni' });
  main.select(main.getState().doc.length);
  const hint = (await hintsAt(main)).hints.find((each) => (each as Hint).label === 'unit') as Hint;
  const details = await hint.resolve!({ state: main.getState(), signal: new AbortController().signal });
  main.undo();
  main.edit(details!.edits!);
  expect(main.getText()).toMatch("import { area, unit } from './shapes';\r\n");
});

test('imports are organized, a quick fix is made, and the text is formatted', async () => {
  const from = main.getText().indexOf('area, unit');
  main.edit({ from, to: from + 10, insert: 'unit, area' });
  main.run('organizeImports');
  await eventually(main.getText).toMatch('{ area, unit }');
  main.run('applyCodeAction', 'source.removeUnusedImports');
  await eventually(main.getText).toMatch("import { area } from './shapes';\r\nconst");
  main.edit({ from: main.getState().doc.length, insert: 'if(size){\r\nface.lenght}' });
  await eventually(() => markedIn(main)).toEqual(['lenght']);
  place(main, 'leng|ht').run('applyCodeAction');
  await eventually(main.getText).toMatch('face.length}');
  main.run('formatDocument');
  await eventually(main.getText).toMatch('if (size) {\r\n    face.length\r\n}');
});

test('a rename reaches the open documents, and the app gets the rest', async () => {
  const before = main.getText();
  place(shapes, 'function a|rea').run('renameSymbol', 'surface');
  await eventually(main.getText).toBe(before.replaceAll('area', 'surface'));
  expect(shapes.getText()).toMatch('function surface(');
  expect(onEditFiles.mock.calls[0]![0].map(({ textDocument }: any) => textDocument.uri)).toEqual([
    server.uriOf('closed.ts'),
  ]);
  main.undo();
  shapes.undo();
  expect([main.getText(), shapes.getText()]).toEqual([before, files['shapes.ts']]);
});

test("after random edits within a string, the server's copy has the same text", async () => {
  const store = server.open('random.ts', 'typescript', 'export const text = `ab\r\ncd` as const;');
  const piece = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r\n', '\r', '😀'), maxLength: 3 });
  for (const [at, length, insert] of fc.sample(fc.tuple(fc.nat(), fc.nat(2), piece), { seed: 19, numRuns: 120 })) {
    const characters = [...store.getText().slice(21, -11)];
    const start = at % (characters.length + 1);
    const offsetOf = (index: number) => 21 + characters.slice(0, index).join('').length;
    store.edit({ from: offsetOf(start), to: offsetOf(start + length), insert });
    if (at % 3 === 0) server.client.notify('$/nothing');
    await undefined;
  }
  // The type of the constant is its text, in which JavaScript makes every break a line feed.
  const params = { textDocument: { uri: server.uriOf('random.ts') }, position: { line: 0, character: 14 } };
  const { contents } = await server.client.request<any>('textDocument/hover', params);
  expect(JSON.parse(/".*"/.exec(contents.value)![0])).toBe(store.getText().slice(21, -11).replace(/\r\n?/g, '\n'));
});

test('a server that is killed is started again, with what was typed meanwhile', async () => {
  server.crash();
  await eventually(() => server.client.getStatus().state).toBe('reconnecting');
  shapes.edit({ from: 0, insert: 'missing;\n' });
  await eventually(() => markedIn(shapes)).toEqual(['missing']);
});
