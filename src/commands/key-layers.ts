import type { CaretStyle, Extension, KeyLayer, LayerKeys } from '../state/store/extension.js';
import { defineField } from '../state/store/field.js';
import type { EditorState } from '../state/store/state.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import { keymapField, resolveKeymap, type Keymap } from './keymap.js';
import { isApple, keysOfEvent, normalizeKey, prefixesOf } from './keys.js';

/** The keys of a chord that have been pressed so far, such as `Ctrl+K`. */
export const pendingKeysField = /* @__PURE__ */ defineField<string | undefined>(undefined);

interface KeyTable {
  readonly bindings: ReadonlyMap<string, LayerKeys[string]>;
  readonly prefixes: ReadonlySet<string>;
}

const tables = /* @__PURE__ */ new WeakMap<object, KeyTable & { apple: boolean }>();

function tableOf(source: object, read: () => KeyTable['bindings']): KeyTable {
  const apple = isApple();
  if (tables.get(source)?.apple !== apple) {
    const bindings = read();
    tables.set(source, { apple, bindings, prefixes: new Set([...bindings.keys()].flatMap(prefixesOf)) });
  }
  return tables.get(source)!;
}

const tableOfKeys = (keys: LayerKeys) =>
  tableOf(keys, () => new Map(Object.entries(keys).map(([key, binding]) => [normalizeKey(key), binding])));

const tableOfKeymap = (keymap: Keymap) => tableOf(keymap, () => resolveKeymap(keymap));

const LAYER_PROPERTIES = ['when', 'keys', 'onKey', 'onText', 'blocksText', 'caret', 'caretAt', 'priority'];

/** Tells a layer from a table of keys. No key has the name of a layer's property. */
function isLayer(keys: NonNullable<Extension['keys']>): keys is KeyLayer | readonly KeyLayer[] {
  return Array.isArray(keys) || LAYER_PROPERTIES.some((name) => name in keys);
}

/** The layers that apply in a state, in the order in which they see a key. */
function activeLayers(state: EditorState): KeyLayer[] {
  return state.extensions
    .flatMap(({ keys }) => (keys && isLayer(keys) ? keys : []))
    .filter((layer) => layer.when?.(state) ?? true)
    .reverse()
    .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
}

const knownDefaults = /* @__PURE__ */ new WeakMap<object, { keymap: KeyTable; defaults: readonly KeyTable[] }>();

/** The default keys of extensions, the latest first, without those that the keymap names itself. */
function defaultKeys(state: EditorState): readonly KeyTable[] {
  const keymap = tableOfKeymap(keymapField.read(state));
  if (knownDefaults.get(state.extensions)?.keymap !== keymap) {
    knownDefaults.set(state.extensions, { keymap, defaults: findDefaultKeys(state) });
  }
  return knownDefaults.get(state.extensions)!.defaults;
}

function findDefaultKeys(state: EditorState): KeyTable[] {
  const { keys, mac } = keymapField.read(state);
  const named = [keys, (isApple() && mac) || keys].map((own) => tableOfKeys(own).bindings);
  const isFree = ([key]: [string, unknown]) =>
    !named.some((own) => [key, ...prefixesOf(key)].some((part) => own.has(part)));
  return state.extensions
    .flatMap(({ keys }) => (keys && !isLayer(keys) ? tableOfKeys(keys as LayerKeys) : []))
    .map((table) => {
      const free = [...table.bindings].filter(isFree);
      return free.length === table.bindings.size ? table : tableOf(free, () => new Map(free));
    })
    .reverse();
}

/** Command ids by key: those of the keymap, with the default keys of extensions. Layers are left out. */
export function keyBindingsOf(state: EditorState): Map<string, string> {
  const all = [tableOfKeymap(keymapField.read(state)), ...[...defaultKeys(state)].reverse()];
  const entries = all.flatMap(({ bindings }) => [...bindings]);
  return new Map([...new Map(entries)].filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

/**
 * Gives a key to the layers, then to the extensions' default keys and the keymap. Returns whether any took it. A key is
 * an event, or is written as in a keymap. `runFromKeymap` can stand in for running the keymap's command.
 */
export function pressKey(
  store: EditorStore,
  key: string | KeyboardEvent,
  runFromKeymap = (id: string, _key: string) => store.run(id),
): boolean {
  const event = typeof key === 'string' ? undefined : key;
  const pressed = event ? keysOfEvent(event) : [normalizeKey(key as string)];
  if (!pressed[0]) return false;
  const state = store.getState();
  const prefix = pendingKeysField.read(state);
  store.set(pendingKeysField, undefined);
  const candidates = prefix ? pressed.map((last) => `${prefix} ${last}`) : pressed;

  /** `undefined` leaves the key to the next table. */
  function lookUp({ bindings, prefixes }: KeyTable, run = (id: string, _key: string) => store.run(id)) {
    const found = candidates.find((candidate) => bindings.has(candidate) || prefixes.has(candidate));
    if (!found) return undefined;
    const binding = bindings.get(found);
    if (prefixes.has(found)) return (store.set(pendingKeysField, found), true);
    if (!binding) return false;
    return (typeof binding === 'string' ? run(binding, found) : runCommand(store, binding)) || undefined;
  }

  let isTaken: boolean | undefined;
  for (const { keys, onKey } of activeLayers(state)) {
    isTaken ??= (!prefix && onKey?.(store, pressed[0], event)) || (keys && lookUp(tableOfKeys(keys)));
  }
  for (const table of defaultKeys(state)) isTaken ??= lookUp(table);
  isTaken ??= lookUp(tableOfKeymap(keymapField.read(state)), runFromKeymap);
  // The key that ends a chord is never typed, even if the chord means nothing.
  return isTaken || prefix !== undefined;
}

function runCommand(store: EditorStore, command: Command): boolean {
  // A command that has to wait counts as done.
  let isDone = true;
  store.perform(() => (isDone = command(store) !== false));
  return isDone;
}

/** Gives typed text to the layers, and inserts it if none takes or blocks it. */
export function typeText(store: EditorStore, text: string): boolean {
  for (const { onText, blocksText } of activeLayers(store.getState())) {
    if (onText?.(store, text)) return true;
    if (blocksText) return false;
  }
  return store.run('insertText', text);
}

export function isTextBlocked(state: EditorState): boolean {
  return activeLayers(state).some(({ blocksText }) => blocksText);
}

export function caretStyleOf(state: EditorState): CaretStyle | undefined {
  return activeLayers(state).find(({ caret }) => caret)?.caret;
}

export function caretOffsetOf(state: EditorState): number | undefined {
  return activeLayers(state).find(({ caretAt }) => caretAt)?.caretAt!(state);
}
