import { commandsWithArgument } from '../../commands/command-labels.js';
import { keysOf, type Bindings } from './edit-keymap.js';

export interface CommandRow {
  readonly id: string;
  readonly keys: readonly string[];
  /** The keys that it has in the scheme, and no longer. */
  readonly lost: readonly string[];
  readonly changed: boolean;
}

/** A row for each command that is known or has a key, other than those that a key cannot run. */
export function commandRows(known: readonly string[], bindings: Bindings, original: Bindings): CommandRow[] {
  return [...new Set([...known, ...original.values(), ...bindings.values()])]
    .filter((id) => id && !commandsWithArgument.includes(id))
    .map((id) => {
      const [keys, originalKeys] = [keysOf(bindings, id), keysOf(original, id)];
      const lost = originalKeys.filter((key) => !keys.includes(key));
      return { id, keys, lost, changed: lost.length > 0 || keys.length !== originalKeys.length };
    });
}

/** The rows that have every word of the filter in their name, their id or one of their keys. */
export function filterRows(
  rows: readonly CommandRow[],
  filter: string,
  labelOf: (id: string) => string,
  textOf: (key: string) => string,
): CommandRow[] {
  const words = filter
    .toLowerCase()
    .split(/\s+/)
    .join(' ')
    .replace(/ ?\+ ?/g, '+')
    .split(' ');
  return rows.filter(({ id, keys }) => {
    const spellings = keys.flatMap((key) => [textOf(key), key.replace('Meta', 'Cmd')]);
    const text = [labelOf(id), id, ...spellings].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
