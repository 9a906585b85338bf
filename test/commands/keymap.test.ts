import { describe, expect, test } from 'vitest';
import { commandLabels, commandsWithArgument } from '../../src/commands/command-labels.js';
import {
  createEditorStore,
  formatKey,
  keymapField,
  normalizeKey,
  resolveKeymap,
  setKeymap,
  type KeymapInput,
} from '../../src/commands/index.js';
import { keysOfEvent } from '../../src/commands/keys.js';

const known = createEditorStore().commandIds();

test('every key of a preset runs a built-in command', () => {
  for (const name of ['classic', 'vscode'] as const) {
    const ids = [true, false].flatMap((apple) => [...resolveKeymap(name, apple).values()]);
    expect(ids.filter((id) => !known.includes(id))).toEqual([]);
  }
});

test('every built-in command has a label or takes an argument', () => {
  expect([...Object.keys(commandLabels), ...commandsWithArgument].sort()).toEqual([...known].sort());
});

test('macOS gets Cmd and its own caret keys', () => {
  expect(Object.fromEntries(resolveKeymap('classic', true))).toMatchObject({
    'Meta+Z': 'undo',
    'Meta+ArrowLeft': 'moveToLineStart',
    'Alt+Shift+ArrowRight': 'selectToNextWord',
    'Ctrl+A': 'moveToLineStart',
    'Meta+A': 'selectAll',
  });
  expect(resolveKeymap('classic', true).has('Ctrl+Z')).toBe(false);
});

test('a keymap overrides, adds and unbinds keys of its preset, however they are spelled', () => {
  const keymap = { extends: 'vscode', keys: { 'Control+d': 'mine', 'Shift+Alt+q': 'undo', 'Mod+F': null } } as const;
  const bindings = resolveKeymap(keymap, false);
  expect(['Ctrl+D', 'Alt+Shift+Q', 'Ctrl+F', 'Ctrl+Y'].map((key) => bindings.get(key))).toEqual([
    'mine',
    'undo',
    undefined,
    'redo',
  ]);
  expect([...resolveKeymap({ extends: null, keys: { F1: 'a' }, mac: { F1: 'b' } }, true)]).toEqual([['F1', 'b']]);
});

test('each store has its own keymap, which survives JSON, and an equal one changes nothing', () => {
  const [first, second] = [createEditorStore({ keymap: { keys: { F1: 'undo' } } }), createEditorStore()];
  const state = first.getState();
  setKeymap(first, JSON.parse(JSON.stringify(keymapField.read(state))));
  expect(first.getState()).toBe(state);
  expect(keymapField.read(second.getState())).toEqual({ version: 1, extends: 'classic', keys: {} });
});

test.each([
  ['emacs', /Unknown keymap "emacs"/],
  [{ version: 2 }, /version 2/],
  [{ 'Mod+K': 'undo' }, /no field "Mod\+K"/],
  [{ keys: { 'Hyper+K': 'undo' } }, /"Hyper\+K" is not a key/],
  [{ keys: { 'Mod+Left': 'undo' } }, /"Mod\+Left" is not a key/],
  [{ keys: { F1: 3 } }, /"F1" needs a command id/],
  [{ keys: [] }, /must be an object/],
  [null, /A keymap is/],
])('the keymap %j is refused, and the old one stays', (input, message) => {
  const store = createEditorStore({ keymap: 'vscode' });
  expect(() => setKeymap(store, input as KeymapInput)).toThrow(message);
  expect(keymapField.read(store.getState()).extends).toBe('vscode');
});

test('keys have one spelling, and are shown as each platform does', () => {
  expect(normalizeKey('Shift+Mod++', false)).toBe('Ctrl+Shift++');
  expect([formatKey('Mod+Shift+z', true), formatKey('Mod+PageUp', false)]).toEqual(['⇧⌘Z', 'Ctrl+Page Up']);
});

describe('a keyboard event', () => {
  test.each([
    ['a letter of another script is the Latin one of its key', 'Ctrl', 'я', 'KeyZ', ['Ctrl+Z']],
    ['a Latin letter is itself wherever it lies', 'Ctrl', 'w', 'KeyZ', ['Ctrl+W']],
    ['Caps Lock makes no difference', 'Ctrl', 'Z', 'KeyZ', ['Ctrl+Z']],
    ['a shifted symbol is its key with Shift', 'Ctrl Shift', '?', 'Slash', ['Ctrl+Shift+/', 'Ctrl+?']],
    ['a symbol that needs Shift counts without it', 'Ctrl Shift', '/', 'Digit7', ['Ctrl+/', 'Ctrl+Shift+7']],
    [
      'a character counts before its US position',
      'Ctrl Shift',
      '_',
      'Slash',
      ['Ctrl+_', 'Ctrl+Shift+-', 'Ctrl+Shift+/'],
    ],
    ['AltGr makes text', 'AltGraph', '@', 'KeyQ', []],
    ['so does Ctrl with Alt on Windows', 'Ctrl Alt', '@', 'KeyQ', []],
    ['Ctrl with Alt and a plain letter is a key', 'Ctrl Alt', 'q', 'KeyQ', ['Ctrl+Alt+Q']],
    ['a modifier alone is no key', 'Ctrl', 'Control', 'ControlLeft', []],
    ['a dead key alone is no key', '', 'Dead', 'Quote', []],
    ['Tab is known by its code where it has no name', 'Shift', 'Unidentified', 'Tab', ['Shift+Tab']],
    ['the space bar has a name', 'Ctrl', ' ', 'Space', ['Ctrl+Space']],
  ])('%s', (_title, modifiers, key, code, keys) => {
    const has = (name: string) => modifiers.split(' ').includes(name);
    const held = { ctrlKey: has('Ctrl'), altKey: has('Alt'), shiftKey: has('Shift'), metaKey: false };
    expect(keysOfEvent({ key, code, ...held, getModifierState: has }, false)).toEqual(keys);
  });

  test.each([
    ['Option types the letters of a Polish layout', 'Alt Shift', 'Ą', 'KeyA', []],
    ['that holds for a letter that the US layout has on another key', 'Alt Shift', 'Ó', 'KeyO', []],
    ['Option with a key of the US layout is that key', 'Alt Shift', 'Å', 'KeyA', ['Alt+Shift+A']],
    ['Cmd with Option is a key on any layout', 'Alt Meta', 'ą', 'KeyA', ['Alt+Meta+A']],
    ['Cmd with Shift goes by the character', 'Shift Meta', '-', 'Slash', ['Shift+Meta+-', 'Meta+-', 'Shift+Meta+/']],
  ])('on macOS, %s', (_title, modifiers, key, code, keys) => {
    const has = (name: string) => modifiers.split(' ').includes(name);
    const held = { ctrlKey: false, altKey: has('Alt'), shiftKey: has('Shift'), metaKey: has('Meta') };
    expect(keysOfEvent({ key, code, ...held }, true)).toEqual(keys);
  });
});
