import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createDocuments, createEditorStore, DocumentPane } from 'ropewalk';
import { expect, test, vi } from 'vitest';

async function closeTab(name: RegExp) {
  act(() => screen.getByRole('tab', { name }).focus());
  await userEvent.keyboard('{Delete}');
}

test('one store under two names is shown in both tabs, by one editor that outlasts either', async () => {
  const store = createEditorStore({ text: 'shared' });
  const documents = createDocuments(['one', 'two'].map((name) => ({ name, store })));
  render(<DocumentPane documents={documents} />);
  const editor = screen.getByRole('textbox', { name: 'one' });
  act(() => documents.activate('two'));
  expect(screen.getByRole('textbox', { name: 'two' })).toBe(editor);
  await closeTab(/two/);
  expect(screen.getByRole('textbox', { name: 'one' })).toBe(editor);
});

test('Cancel during a save keeps the document open, and the save still counts', async () => {
  const documents = createDocuments([{ name: 'one', text: '' }]);
  documents.getState().active!.store.edit({ from: 0, insert: 'a' });
  let finishSave!: () => void;
  const onSave = () => new Promise<void>((resolve) => (finishSave = resolve));
  const onDocumentClose = vi.fn();
  render(<DocumentPane {...{ documents, onSave, onDocumentClose }} />);
  await closeTab(/one/);
  await userEvent.click(screen.getByRole('button', { name: 'Save' }));
  await userEvent.click(screen.getByRole('button', { name: 'Cancel' }));
  await act(async () => finishSave());
  expect(documents.getState().documents).toMatchObject([{ name: 'one', modified: false }]);
  expect(onDocumentClose).not.toHaveBeenCalled();
});
