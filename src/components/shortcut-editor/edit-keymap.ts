import { resolveKeymap, type Keymap } from '../../commands/keymap.js';
import type { KeyBindings } from '../../commands/keymap-presets.js';
import { normalizeKey } from '../../commands/keys.js';

/** Command ids by keys as `normalizeKey` spells them. */
export type Bindings = ReadonlyMap<string, string>;

export function keysOf(bindings: Bindings, id: string): string[] {
  return [...bindings.keys()].filter((key) => bindings.get(key) === id);
}

/** The keymap in which a key runs a command, or nothing, on one platform. It lists only what differs from its preset. */
export function bindKey(keymap: Keymap, key: string, id: string | undefined, apple: boolean): Keymap {
  const without = (bindings: KeyBindings = {}) =>
    Object.fromEntries(Object.entries(bindings).filter(([other]) => normalizeKey(other, apple) !== key));
  const keys = without(keymap.keys);
  const mac = apple ? without(keymap.mac) : { ...keymap.mac };
  const presetGives = (onApple: boolean, spelled: string) =>
    resolveKeymap({ extends: keymap.extends }, onApple).get(normalizeKey(spelled, onApple));

  if (presetGives(apple, key) !== id) {
    const system = apple ? 'Meta+' : 'Ctrl+';
    const portable = key.includes(system) && (apple || !key.includes('Meta+')) ? `Mod+${key.replace(system, '')}` : key;
    // What means something else on other systems must not follow its owner there.
    const isAppleOnly =
      apple && (/Ctrl\+|Alt\+/.test(key) || presetGives(true, portable) !== presetGives(false, portable));
    (isAppleOnly ? mac : keys)[portable] = id ?? null;
  }
  return { version: 1, extends: keymap.extends, keys, ...(Object.keys(mac).length > 0 && { mac }) };
}

/** Gives a command the keys that it has in `original`, and gives those that it took back to their commands. */
export function resetCommand(keymap: Keymap, id: string, original: Bindings, apple: boolean): Keymap {
  const keys = [...keysOf(resolveKeymap(keymap, apple), id), ...keysOf(original, id)];
  return keys.reduce((result, key) => bindKey(result, key, original.get(key), apple), keymap);
}

/** Why a key is a poor choice, if it is. */
export function warningFor(key: string, apple: boolean): 'reserved' | 'typing' | undefined {
  const reserved = apple ? /^(Shift\+)?Meta\+[NQTW]$|^Ctrl\+(Shift\+)?Tab$/ : /^Ctrl\+(Shift\+)?([NTW]|Tab)$|^Alt\+F4$/;
  const typing = apple ? /^(Alt\+)?(Shift\+)?(.|Space)$/u : /^(Shift\+)?(.|Space)$/u;
  return reserved.test(key) ? 'reserved' : typing.test(key) ? 'typing' : undefined;
}
