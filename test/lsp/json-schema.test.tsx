import { render, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { CodeEditor, createEditorStore, StatusBar } from 'ropewalk';
import { JsonSchema, LanguageServerStatus } from 'ropewalk/lsp';
import { expect, test, vi } from 'vitest';

const store = createEditorStore({ text: '{"a": 1, "b": 2}' });
const resolveSchema = vi.fn(() => ({ type: 'string' }));
const app = (
  <CodeEditor store={store}>
    <JsonSchema
      schema={{ properties: { a: { $ref: 'name.json' }, b: { $ref: '../name.json' } } }}
      resolveSchema={resolveSchema}
    />
    <StatusBar>
      <LanguageServerStatus />
    </StatusBar>
  </CodeEditor>
);

test('a server renders it, and starts nothing', () => {
  expect(renderToString(app)).toMatch('language-server-status');
  expect(store.commandIds()).not.toContain('formatDocument');
});

test('where there are no workers, the JSON service runs on the page', async () => {
  render(app);
  const messages = () => store.markers.all().map(({ message }) => message);
  const expected = Array(2).fill('Incorrect type. Expected "string".');
  await waitFor(() => expect(messages()).toEqual(expected), { timeout: 60_000 });
  expect(resolveSchema.mock.calls.sort()).toEqual([['../name.json'], ['name.json']]);
});
