import { resolveKeymap, type Keymap } from '../../commands/keymap.js';
import type { KeyBindings } from '../../commands/keymap-presets.js';
import { normalizeKey } from '../../commands/keys.js';

/** Command ids by keys as `normalizeKey` spells them. */
export type Bindings = ReadonlyMap<string, string>;

export function keysOf(bindings: Bindings, id: string): string[] {
  return [...bindings.keys()].filter((key) => bindings.get(key) === id);
}

/** Whether two keys cannot both be bound: they are the same, or one is the start of the other. */
export function areInConflict(a: string, b: string): boolean {
  return `${a} `.startsWith(`${b} `) || `${b} `.startsWith(`${a} `);
}

/** The keymap in which a key runs a command, or nothing, on one platform. It lists only what differs from its preset. */
export function bindKey(keymap: Keymap, key: string, id: string | undefined, apple: boolean): Keymap {
  const isReplaced = (other: string) => other === key || (id !== undefined && areInConflict(other, key));
  const without = (bindings: KeyBindings = {}) =>
    Object.fromEntries(Object.entries(bindings).filter(([other]) => !isReplaced(normalizeKey(other, apple))));
  const keys = without(keymap.keys);
  const mac = apple ? without(keymap.mac) : { ...keymap.mac };
  const presetGives = (onApple: boolean, spelled: string) =>
    resolveKeymap({ extends: keymap.extends }, onApple).get(normalizeKey(spelled, onApple));

  if (presetGives(apple, key) !== id) {
    const system = apple ? 'Meta+' : 'Ctrl+';
    const portable = key.replace(/\S+/g, (part) =>
      part.includes(system) && (apple || !part.includes('Meta+')) ? `Mod+${part.replace(system, '')}` : part,
    );
    // A key that means something else on other systems is bound only on a Mac.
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
  const keys = key.split(' ');
  return keys.some((part) => reserved.test(part)) ? 'reserved' : typing.test(keys[0]!) ? 'typing' : undefined;
}
