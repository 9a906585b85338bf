import { defineField } from '../state/store/field.js';
import type { EditorStore } from '../state/store/store-types.js';
import { keymapPresets, type KeyBindings } from './keymap-presets.js';
import { isApple, normalizeKey, prefixesOf } from './keys.js';

export type KeymapName = keyof typeof keymapPresets;

/** A keymap as JSON: a preset, and the keys that differ from it. */
export interface Keymap {
  readonly version: 1;
  /** `null` starts with no keys at all. @default 'classic' */
  readonly extends: KeymapName | null;
  /** Command ids by key. `null` unbinds the key. */
  readonly keys: KeyBindings;
  /** Laid over `keys` on Apple's systems. */
  readonly mac?: KeyBindings;
}

export type KeymapInput = KeymapName | Partial<Keymap>;

/** The keymap of a store. Write it with `setKeymap`. */
export const keymapField = /* @__PURE__ */ defineField<Keymap>({ version: 1, extends: 'classic', keys: {} });

/** Completes and checks a keymap, such as one read from JSON. Throws an error that names the first fault. */
export function parseKeymap(input: KeymapInput = 'classic'): Keymap {
  const given = typeof input === 'string' ? { extends: input } : input;
  if (!isRecord(given)) throw new TypeError('A keymap is the name of a preset, or an object.');
  const { version = 1, extends: base = 'classic', keys = {}, mac, ...rest } = given as Partial<Keymap>;
  const [stray] = Object.keys(rest);
  if (stray) throw new TypeError(`A keymap has no field "${stray}". Bindings go in "keys".`);
  if (version !== 1) throw new RangeError(`Keymap version ${version} is unknown. This release reads version 1.`);
  if (base !== null && !Object.hasOwn(keymapPresets, base)) {
    throw new RangeError(`Unknown keymap "${base}". Use "classic" or "vscode".`);
  }
  for (const bindings of [keys, mac ?? {}]) {
    if (!isRecord(bindings)) throw new TypeError("A keymap's keys must be an object of command ids by key.");
    for (const [key, id] of Object.entries(bindings)) {
      normalizeKey(key);
      if (id !== null && typeof id !== 'string') throw new TypeError(`The key "${key}" needs a command id or null.`);
    }
  }
  return { version, extends: base, keys: { ...keys }, ...(mac && { mac: { ...mac } }) };
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Gives a store a keymap, or `classic` for none. One equal to the present keymap changes nothing. */
export function setKeymap(store: EditorStore, input?: KeymapInput): void {
  const keymap = parseKeymap(input);
  if (JSON.stringify(keymap) !== JSON.stringify(keymapField.read(store.getState()))) store.set(keymapField, keymap);
}

/** Every binding of a keymap on one platform: command ids by keys as `normalizeKey` spells them. */
export function resolveKeymap(input?: KeymapInput, apple = isApple()): Map<string, string> {
  const keymap = parseKeymap(input);
  const bindings = new Map<string, string>();
  const chords = new Set<string>();
  for (const layer of keymap.extends ? [keymapPresets[keymap.extends], keymap] : [keymap]) {
    for (const [given, id] of [layer.keys, (apple && layer.mac) || {}].flatMap((keys) => Object.entries(keys))) {
      const key = normalizeKey(given, apple);
      // A key cannot both run a command and start a chord, so the later entry wins.
      for (const chord of chords) if (chord.startsWith(`${key} `)) bindings.delete(chord);
      for (const prefix of id ? prefixesOf(key) : []) {
        bindings.delete(prefix);
        chords.add(key);
      }
      if (id) bindings.set(key, id);
      else bindings.delete(key);
    }
  }
  return bindings;
}
