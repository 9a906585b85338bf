import { fileURLToPath } from 'node:url';
import * as core from 'ropewalk/core';
import { describe, expect, test } from 'vitest';
import { readApi } from './api-shape.js';
import { broken } from './changed-on-purpose.js';
import { commandsAndKeys } from './commands-and-keys.js';
import { releases } from './releases.js';
import { readSourceTree } from './source-tree.js';
import { storedFormats, type StoredJson } from './stored-json.js';
import { stylingNames } from './styling-names.js';

const tree = readSourceTree(fileURLToPath(new URL('../..', import.meta.url)));
const api = readApi(tree);
const missingFrom = (today: string[], recorded: string[]) => broken(recorded, (line) => today.includes(line));

function checkOpens(library: typeof core, format: string, examples: StoredJson[string]) {
  expect(examples).not.toEqual([]);
  for (const { json, opened } of examples) expect(storedFormats[format]!.open(library, json)).toMatchObject(opened);
}

describe.for(releases)('release $name', ({ lines, read }) => {
  test('its exports still exist, with their members, props and parameters', () => {
    expect(broken(lines('api.txt'), api.has)).toEqual([]);
  });

  test('its commands still exist, and its keys still run them', () => {
    expect(missingFrom(commandsAndKeys(core), lines('commands.txt'))).toEqual([]);
  });

  test('its data attributes, parts and CSS variables still exist', () => {
    expect(missingFrom(stylingNames(tree.files), lines('styling.txt'))).toEqual([]);
  });

  test.for(Object.entries<StoredJson[string]>(JSON.parse(read('stored.json'))))(
    'its %s open whole',
    ([format, examples]) => {
      checkOpens(core, format, examples);
    },
  );
});

describe('the checks notice', () => {
  const { lines, read } = releases.find(({ name }) => name === 'b030194')!;
  /** What a change breaks, beyond anything that is broken without it. */
  const lostBy = (before: string[], after: string[], file: string) =>
    missingFrom(
      after,
      lines(file).filter((line) => before.includes(line)),
    );

  test.for([
    'ropewalk/gone > value Rope',
    'ropewalk/core > value CodeEditor',
    'ropewalk/core > value EditorStore',
    'ropewalk/core > type EditorStore > gone',
    'ropewalk/core > type EditorStore > getText > (5)',
    'ropewalk/core > type KeymapName > "gone"',
    'ropewalk > value CodeEditor > (0) > gone',
  ])('that there is no %s', (path) => {
    expect(broken([path], api.has)).toEqual([path]);
  });

  test('a lost command, and a key that runs another', () => {
    const commandIds = () =>
      core
        .createEditorStore()
        .commandIds()
        .filter((id) => id !== 'redo');
    const changed: typeof core = {
      ...core,
      createEditorStore: () => ({ ...core.createEditorStore(), commandIds }),
      resolveKeymap: (keymap, apple) => core.resolveKeymap(keymap, apple).set('Meta+A', 'undo'),
    };
    expect(lostBy(commandsAndKeys(core), commandsAndKeys(changed), 'commands.txt')).toEqual([
      'command redo',
      'key in classic: Meta+A on Apple runs selectAll',
      'key in vscode: Meta+A on Apple runs selectAll',
    ]);
  });

  test('a name that is left only in comments, selectors and unused declarations', () => {
    const rename = (path: string, code: string) =>
      path.endsWith('.css')
        ? `${code.replaceAll('var(--rw-caret', 'var(--rw-other')} /* var(--rw-caret) */`
        : `${code.replaceAll('data-readonly=', 'data-other=').replaceAll("'status-bar'", "'other'")} // data-readonly`;
    const changed = new Map([...tree.files].map(([path, code]) => [path, rename(path, code)]));
    expect(lostBy(stylingNames(tree.files), stylingNames(changed), 'styling.txt')).toEqual(
      expect.arrayContaining(['attribute data-readonly', 'part status-bar', 'variable --rw-caret is read']),
    );
  });

  const forgetful: Record<string, Partial<typeof core>> = {
    keymaps: { createEditorStore: ({ keymap }: any) => core.createEditorStore({ keymap: { ...keymap, mac: {} } }) },
    themes: { themeProps: (theme: any) => core.themeProps({ ...theme, markers: {} }) },
    folds: { restoreFolds: (store, saved) => core.restoreFolds(store, { ...saved, folds: saved.folds.slice(1) }) },
    'search history': {
      createFindAndReplace: ({ history }: any) =>
        core.createFindAndReplace({ history: { ...history, replacements: [] } }),
    },
  };
  test.for(Object.keys(forgetful))('%s that open only in part', (format) => {
    const examples = JSON.parse(read('stored.json'))[format];
    expect(() => checkOpens({ ...core, ...forgetful[format] }, format, examples)).toThrow(/to match object/);
  });
});
