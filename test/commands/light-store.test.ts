import { expect, test } from 'vitest';
import { createEditorStore } from 'ropewalk/core';
import { createLightStore } from '../../src/commands/light-store.js';

test('a light store knows the same commands as a full one', () => {
  expect(createLightStore('').commandIds().sort()).toEqual(createEditorStore({}).commandIds().sort());
});

test('a command whose code has yet to load runs before the keys that came after it', async () => {
  const store = createLightStore('a\nb');
  store.run('moveLineDown');
  store.run('insertText', 'x');
  expect(store.getText()).toBe('a\nb');
  await store.whenIdle();
  expect(store.getText()).toBe('b\nxa');
  store.run('moveLineUp');
  expect(store.getText()).toBe('xa\nb');
});

test('a light store fetches a language by name, and reports an unknown one', async () => {
  const errors = [];
  const store = createLightStore('');
  store.configure({ language: 'cobol-2099', onError: (error) => errors.push(error.message) });
  await store.whenIdle();
  expect(errors).toEqual([expect.stringContaining('Unknown language "cobol-2099"')]);
  store.configure({ language: 'java' });
  await store.whenIdle();
  expect(store.getState().language.name).toBe('java');
});
