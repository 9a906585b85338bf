import { useState, useSyncExternalStore } from 'react';
import { keymapField, parseKeymap, setKeymap, type Keymap, type KeymapInput } from '../../commands/keymap.js';
import { useOptionalStore } from '../../view/react/context.js';
import { subscribeToNothing } from '../../view/react/use-selected.js';

export interface KeymapSettings {
  /** The keymap to edit. Without it, that of the nearest store is edited in place. */
  readonly value?: KeymapInput;
  /** The first keymap, where there is neither a `value` nor a store. @default 'classic' */
  readonly defaultValue?: KeymapInput;
  /** Gives the new keymap, fit for `JSON.stringify`, and the name of the scheme that it was made from. */
  readonly onChange?: (keymap: Keymap, scheme: string | undefined) => void;
  /** The keymaps to start from, by name. @default { classic: 'classic', vscode: 'vscode' } */
  readonly schemes?: Readonly<Record<string, KeymapInput>>;
  /** Which of them the first keymap was made from. @default the one that it is nearest to */
  readonly defaultScheme?: string;
}

const presets = { classic: 'classic', vscode: 'vscode' } as const;

/** How many of their own bindings two keymaps do not share. */
function distance(a: Keymap, b: Keymap): number {
  const lists = [a, b].map(({ keys, mac = {} }) =>
    [keys, mac].flatMap((layer, at) => Object.entries(layer).map((entry) => `${at}${entry}`)),
  );
  return 2 * new Set(lists.flat()).size - lists.flat().length;
}

/** Returns the keymap being edited, from the props, the store or local state, and the scheme that it is based on. */
export function useKeymapSchemes({ value, defaultValue, onChange, schemes = presets, defaultScheme }: KeymapSettings) {
  const nearest = useOptionalStore();
  const store = value === undefined ? nearest : undefined;
  const readStore = () => store && keymapField.read(store.getState());
  const stored = useSyncExternalStore(store?.subscribe ?? subscribeToNothing, readStore, readStore);
  const [own, setOwn] = useState(defaultValue);
  const [chosen, setChosen] = useState(defaultScheme);
  // The edited keymap of each scheme, kept while the user looks at another.
  const [drafts, setDrafts] = useState<ReadonlyMap<string | undefined, Keymap>>(new Map());

  const keymap = stored ?? parseKeymap(value ?? own);
  const originals = new Map(Object.entries(schemes).map(([name, input]) => [name, parseKeymap(input)]));
  function schemeOf(subject: Keymap, preferred?: string) {
    const related = [...originals].filter(([, original]) => original.extends === subject.extends);
    related.sort((a, b) => distance(a[1], subject) - distance(b[1], subject));
    return (related.find(([name]) => name === preferred) ?? related[0])?.[0];
  }
  const scheme = schemeOf(keymap, chosen);

  function change(next: Keymap, preferred = scheme) {
    const name = schemeOf(next, preferred);
    setChosen(name);
    if (name !== scheme) setDrafts(new Map(drafts).set(scheme, keymap));
    if (store) setKeymap(store, next);
    else setOwn(next);
    onChange?.(next, name);
  }

  return {
    keymap,
    scheme,
    /** `undefined` stands for a keymap that belongs to no scheme. */
    names: [...(scheme === undefined || drafts.has(undefined) ? [undefined] : []), ...originals.keys()],
    original: (scheme !== undefined && originals.get(scheme)) || parseKeymap({ extends: keymap.extends }),
    change,
    switchTo: (name: string | undefined) => change(drafts.get(name) ?? originals.get(name!)!, name),
  };
}
