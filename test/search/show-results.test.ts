import { createEditorStore, editorTarget, searchOf, showResults } from 'ropewalk/core';
import { expect, test } from 'vitest';

test('given results are listed in order under their folders, and follow edits', async () => {
  const store = createEditorStore({ text: 'one two one' });
  const document = { ...(await editorTarget(store).documents())[0]!, folders: ['src'] };
  const ranges = [8, 0].map((from) => ({ from, to: from + 3 }));
  const given = { name: 'one', description: 'Uses', documents: [{ document, content: await document.read(), ranges }] };
  expect(showResults(searchOf(store), given)).toBe(false);
  store.edit({ from: 4, insert: 'xx' });
  const [report] = searchOf(store).getState().searches;
  expect([report!.status, report!.count, report!.children[0]!.name]).toEqual(['done', 2, 'src']);
  expect(report!.documents()[0]!.locate(1)).toEqual({ from: 10, to: 13 });
  ranges.push({ from: 0, to: 99 });
  expect(() => showResults(searchOf(store), given)).toThrow(RangeError);
});
