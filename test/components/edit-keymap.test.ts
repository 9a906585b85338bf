import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseKeymap, resolveKeymap } from '../../src/commands/keymap.js';
import { bindKey, resetCommand, warningFor } from '../../src/components/shortcut-editor/edit-keymap.js';

const classic = parseKeymap('classic');

test('a changed key is written with Mod, and goes again when it is changed back', () => {
  const changed = bindKey(classic, 'Ctrl+D', 'deleteLine', false);
  expect(changed).toEqual({ version: 1, extends: 'classic', keys: { 'Mod+D': 'deleteLine' } });
  expect(bindKey(classic, 'Meta+D', 'deleteLine', true)).toEqual(changed);
  expect(bindKey(changed, 'Ctrl+D', 'duplicateSelection', false)).toEqual(classic);
});

test.each(['Ctrl+X', 'Meta+Backspace', 'Alt+ArrowUp'])('changing %s on a Mac leaves other systems alone', (key) => {
  const changed = bindKey(classic, key, 'joinLines', true);
  expect(resolveKeymap(changed, true).get(key)).toBe('joinLines');
  expect(resolveKeymap(changed, false)).toEqual(resolveKeymap(classic, false));
});

test('any changes act as on a plain map, and resetting every command gives the preset back', () => {
  const keys = [
    'Ctrl+D',
    'Meta+D',
    'Ctrl+W',
    'Ctrl+Meta+K',
    'Shift+Meta+Z',
    'Ctrl+Shift+Z',
    'Alt+W',
    'Ctrl++',
    'F4',
    'Tab',
  ];
  const changes = fc.array(fc.tuple(fc.constantFrom(...keys), fc.constantFrom('redo', 'selectWord', 'own', undefined)));
  const property = fc.property(fc.constantFrom('classic', 'vscode'), fc.boolean(), changes, (preset, apple, steps) => {
    let keymap = parseKeymap(preset);
    const [original, expected] = [resolveKeymap(preset, apple), resolveKeymap(preset, apple)];
    for (const [key, id] of steps) {
      keymap = bindKey(keymap, key, id, apple);
      if (id) expected.set(key, id);
      else expected.delete(key);
    }
    expect(resolveKeymap(JSON.parse(JSON.stringify(keymap)), apple)).toEqual(expected);
    for (const id of new Set(steps.flatMap(([key, id]) => [id, original.get(key)]))) {
      if (id) keymap = resetCommand(keymap, id, original, apple);
    }
    expect(keymap).toEqual(parseKeymap(preset));
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});

test.each([
  ['Ctrl+W', false, 'reserved'],
  ['Ctrl+W', true, undefined],
  ['Shift+Meta+T', true, 'reserved'],
  ['Shift+A', false, 'typing'],
  ['Alt+E', true, 'typing'],
  ['Alt+E', false, undefined],
])('%s (Apple: %s) gets the warning %s', (key, apple, warning) => {
  expect(warningFor(key, apple)).toBe(warning);
});
