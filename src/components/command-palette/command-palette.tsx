import { forwardRef, useEffect, useState, type HTMLAttributes } from 'react';
import { commandLabelsOf, commandsWithArgument, type CommandLabels } from '../../commands/command-labels.js';
import { keyBindingsOf } from '../../commands/key-layers.js';
import { formatKey } from '../../commands/keys.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { registerWhileActive } from '../controls/active-command.js';
import { Picker } from '../picker/picker.js';

const defaults = {
  title: 'Commands',
  command: (label: string, _id: string) => label,
  key: (text: string) => text,
};

export type CommandPaletteMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    commandPalette: CommandPaletteMessages;
  }
}

export interface CommandPaletteProps extends Omit<HTMLAttributes<HTMLDialogElement>, 'children' | 'title'> {
  /** Names of commands by id, over those that the store knows. `null` leaves a command out. */
  readonly commands?: CommandLabels;
}

/** How many of the commands that were last run from the palette come first. */
const RECENT_COUNT = 5;

/** `sortImports` and `sort-imports` become `Sort imports`. */
function labelFromId(id: string): string {
  const words = id.replace(/(?<=\p{Ll})(?=\p{Lu})|[-_.]/gu, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function listCommands(store: EditorStore, given: CommandLabels | undefined, messages: CommandPaletteMessages) {
  const labels = new Map(Object.entries({ ...commandLabelsOf(store), ...given }));
  const bindings = [...keyBindingsOf(store.getState())];
  return store
    .commandIds()
    .filter((id) => store.hasCommand(id))
    .filter((id) => labels.get(id) !== null && id !== 'showCommandPalette' && !commandsWithArgument.includes(id))
    .map((id) => {
      const keys = bindings.filter(([, bound]) => bound === id).map(([key]) => messages.key(formatKey(key)));
      const label = messages.command(labels.get(id) ?? labelFromId(id), id);
      return { id, label, detail: keys.join(', '), keywords: id };
    })
    .sort((a, b) => a.label.localeCompare(b.label));
}

/** Lists every command with its keys, on F1. The DOM props and the ref go to the dialog while it is open. */
export const CommandPalette = /* @__PURE__ */ forwardRef<HTMLDialogElement, CommandPaletteProps>(
  function CommandPalette({ commands, ...props }, ref) {
    const store = useStoreFor('CommandPalette');
    const view = useEditorView();
    const messages = useMessages('commandPalette', defaults);
    const [isOpen, setOpen] = useState(false);
    const [recent, setRecent] = useState<readonly string[]>([]);
    useEffect(
      () =>
        view &&
        registerWhileActive(view, 'showCommandPalette', () => {
          // A modal dialog inside a hidden editor would block the page unseen.
          if (view.elements?.root.checkVisibility?.() === false) return false;
          setOpen(true);
        }),
      [view],
    );
    if (!isOpen) return null;

    function run({ id }: (typeof items)[number]) {
      setRecent([...recent.filter((other) => other !== id), id].slice(-RECENT_COUNT));
      view?.focus();
      try {
        store.run(id);
      } catch (error) {
        store.reportError(error);
      }
    }
    const items = listCommands(store, commands, messages).sort((a, b) => recent.indexOf(b.id) - recent.indexOf(a.id));
    return (
      <Picker
        data-part="command-palette"
        {...props}
        ref={ref}
        title={messages.title}
        items={items}
        onChoose={run}
        onClose={() => setOpen(false)}
      />
    );
  },
);
