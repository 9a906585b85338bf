import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { CodeEditor, createEditorStore, type EditorStore } from 'ropewalk';
import { JsonSchema, type JsonSchemaProps } from 'ropewalk/lsp';
import { expect, test, vi } from 'vitest';
import { soon } from '../../lsp/fake-server.js';
import { keyboard } from '../../support/input.js';
import { mount } from '../margin-scene.js';
import { textOf, textsOf } from './scene.js';

const schema = {
  type: 'object',
  properties: { port: { type: 'integer', description: 'Where it *listens*.' }, mode: { enum: ['fast', 'safe'] } },
};
const marked = (store: EditorStore) =>
  store.markers.all().map(({ from, to, type }) => `${type} ${store.getText().slice(from, to)}`);

test('a schema checks, completes, explains and formats, in a worker', async () => {
  const posted = vi.spyOn(Worker.prototype, 'postMessage');
  const { store } = await mount('{"port": "80",\r\n}', <JsonSchema schema={schema} />, {
    language: 'json',
    closeBrackets: true,
  });
  await expect.poll(() => marked(store), { timeout: 60_000 }).toEqual(['warning "80"', 'error ,']);
  expect(String(posted.mock.calls)).toMatch('didOpen');
  posted.mockRestore();
  store.focus();
  store.select(16);
  await keyboard.type('"m');
  await soon(() => textsOf('[role="option"] > span')).toEqual(['mode']);
  await keyboard.press('Enter');
  await keyboard.press('Control+Space');
  await soon(() => textsOf('[role="option"] > span')).toEqual(['"fast"', '"safe"']);
  await keyboard.press('Enter');
  await keyboard.press('Alt+Shift+f');
  await soon(store.getText).toBe('{\r\n    "port": "80",\r\n    "mode": "fast"\r\n}');
  store.select(10);
  store.run('showHover');
  await soon(() => textOf('text-tooltip')).toBe('Where it *listens*.');
});

test('each editor has its own schema, which may change, and nothing is fetched without a resolver', async () => {
  const text = '{"$schema": "https://example.com/a.json", "port": "x" // c\n}';
  const stores = [0, 1, 2].map(() => createEditorStore({ text }));
  const resolveSchema = vi.fn((address: string) =>
    address.endsWith('/a.json') ? { properties: { port: { $ref: './b.json' } } } : '{"type": "number"}',
  );
  const app = (first: JsonSchemaProps) =>
    [first, { comments: true }, { comments: true, resolveSchema, severity: 'error' as const }].map((props, index) => (
      <CodeEditor key={index} store={stores[index]} aria-label="Settings">
        <JsonSchema {...props} />
      </CodeEditor>
    ));
  const { rerender } = render(app({ schema }), { wrapper: StrictMode });
  await expect
    .poll(() => stores.map(marked), { timeout: 60_000 })
    .toEqual([['warning "x"', 'error // c'], ['warning "https://example.com/a.json"'], ['error "x"']]);
  expect(stores[1]!.markers.all()[0]!.message).toMatch('not fetched without resolveSchema');
  expect(resolveSchema.mock.calls).toEqual([['https://example.com/a.json'], ['https://example.com/b.json']]);
  rerender(app({ schema: { required: ['host'] }, comments: true }));
  await soon(() => marked(stores[0]!)).toEqual(['warning {']);
});
