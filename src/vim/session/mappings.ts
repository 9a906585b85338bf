import type { EditorStore } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import { isNamed, parseKeys } from '../commands/notation.js';
import { pressAndRecord } from './press.js';

/*
 * Mappings are resolved before the engine sees a key. The engine's own mappings are not used: all editors would share
 * them, and they cannot begin with a key that already has a meaning, such as Space.
 */

interface Mapping {
  readonly keys: readonly string[];
  readonly target: string | ((store: EditorStore) => unknown);
}

/** The mappings that apply now. None do within a command, as after `f`, or in the command line. */
export function activeMappings(cm: Adapter): Mapping[] {
  const { vim, memory } = cm;
  const { keyBuffer, operator } = vim.inputState;
  if (memory.commandLine || memory.confirmation || memory.insertPrefix || /\D/.test(keyBuffer.join(''))) return [];
  const mode = vim.insertMode ? 'insert' : operator ? 'operator' : vim.visualMode ? 'visual' : 'normal';
  const entries = [memory.mappings, cm.settings().mappings].flatMap((all) => Object.entries(all?.[mode] ?? {}));
  return entries
    .map(([keys, target]) => ({ keys: parseKeys(keys, cm.option('mapleader')), target }))
    .filter(({ keys }) => keys.length > 0);
}

const startsWith = (keys: readonly string[], start: readonly string[]) =>
  start.every((key, index) => keys[index] === key);

function runMapping(cm: Adapter, { target }: Mapping): void {
  if (typeof target !== 'string') return cm.driver.later(() => target(cm.store));
  for (const key of parseKeys(target, cm.option('mapleader'))) if (!cm.memory.failed) pressAndRecord(cm, key);
}

/** The first characters of a mapping are typed at once, so that typing never lags, and are removed when it is complete. */
function pressWhileInserting(cm: Adapter, key: string, mappings: readonly Mapping[]): void {
  const { memory } = cm;
  const keys = [...memory.held, key];
  const tails = keys.map((_, index) => keys.slice(index));
  const found = mappings.find((mapping) =>
    tails.some((tail) => tail.length === mapping.keys.length && startsWith(tail, mapping.keys)),
  );
  memory.held = (!found && tails.find((tail) => mappings.some((mapping) => startsWith(mapping.keys, tail)))) || [];
  if (!found) return pressAndRecord(cm, key);
  const erase = cm.store.getState().overwrite ? '<BS>' : '<C-h>';
  for (const typed of found.keys.slice(0, -1)) if (!isNamed(typed)) pressAndRecord(cm, erase);
  runMapping(cm, found);
}

export function pressMapped(cm: Adapter, key: string): void {
  const mappings = activeMappings(cm);
  if (cm.vim.insertMode) return pressWhileInserting(cm, key, mappings);
  const held = (cm.memory.held = [...cm.memory.held, key]);
  if (!mappings.some(({ keys }) => keys.length > held.length && startsWith(keys, held))) releaseHeldKeys(cm);
}

/** Stops waiting for more keys: the longest mapping that the held ones begin with is run. */
export function releaseHeldKeys(cm: Adapter): void {
  const { held } = cm.memory;
  cm.memory.held = [];
  if (held.length === 0 || cm.vim.insertMode) return;
  const [found] = activeMappings(cm)
    .filter(({ keys }) => startsWith(held, keys))
    .sort((a, b) => b.keys.length - a.keys.length);
  if (found) runMapping(cm, found);
  else pressAndRecord(cm, held[0]!);
  for (const key of held.slice(found?.keys.length ?? 1)) pressMapped(cm, key);
}
