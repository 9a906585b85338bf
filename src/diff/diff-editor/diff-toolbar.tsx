import { useMemo } from 'react';
import { ifLoaded, useEditorStore } from '../../index.js';
import { countLines } from '../live/word-marks.js';
import { caretLine, hunkIndexAt } from '../parts/change-commands.js';
import { IconButton } from '../parts/icon-button.js';
import { Totals } from '../parts/totals.js';
import type { Pair, PairSettings } from './pair.js';

interface DiffToolbarProps {
  readonly pair: Pair;
  readonly settings: PairSettings;
  readonly onToggle: () => void;
}

/** The counts, and buttons for the commands. It stands within a provider of the modified side's store. */
export function DiffToolbar({ pair: { read, stores }, settings: { messages, collapsed }, onToggle }: DiffToolbarProps) {
  const store = useEditorStore();
  const hunks = useEditorStore((state) => read(state)?.hunks);
  const index = useEditorStore(
    (state) => ifLoaded(() => hunkIndexAt(read(state)?.hunks ?? [], 'b', caretLine(state))) ?? -1,
  );
  const { readOnly, disabled } = useEditorStore((state) => state.options);
  const lineBreak = useEditorStore((state) => (state.doc.lineCount > 1 ? state.lineBreak : undefined));
  const original = stores.a.getState();
  const totals = useMemo(() => {
    const comparison = read(store.getState());
    const sum = (side: 'a' | 'b') =>
      comparison?.hunks.reduce((all, hunk) => all + countLines(comparison, hunk, side), 0) ?? 0;
    return hunks?.length ? { added: sum('b'), removed: sum('a') } : undefined;
  }, [store, read, hunks]);
  const runs = (id: string) => ({ disabled: disabled || !totals, onClick: () => store.run(id) });

  return (
    <div className="rw-diff-bar" data-part="diff-toolbar">
      <span data-part="diff-status">
        {!hunks ? messages.comparing : totals ? messages.position(index + 1, hunks.length) : messages.noChanges}
      </span>
      {totals && <Totals {...totals} label={messages.totals(totals.added, totals.removed)} />}
      {lineBreak && original.doc.lineCount > 1 && lineBreak !== original.lineBreak && (
        <span>{messages.lineBreaks(original.lineBreak, lineBreak)}</span>
      )}
      {!readOnly && (
        <IconButton
          icon="revert"
          label={messages.revertChange}
          {...runs('revertChange')}
          disabled={disabled || index < 0}
        />
      )}
      <IconButton icon="up" label={messages.previousChange} {...runs('previousChange')} />
      <IconButton icon="down" label={messages.nextChange} {...runs('nextChange')} />
      <IconButton
        icon="unfold"
        label={messages.showUnchanged}
        aria-pressed={!collapsed}
        disabled={disabled}
        onClick={onToggle}
      />
    </div>
  );
}
