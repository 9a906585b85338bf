import { forwardRef, useEffect, useState } from 'react';
import {
  labelCommands,
  Margin,
  useEditorStore,
  useLatest,
  useMessages,
  type FrameRow,
  type MarginProps,
  type Rope,
} from '../../index.js';
import type { CompareOptions } from '../lines/compare-lines.js';
import { firstWhere, type Hunk } from '../lines/hunk.js';
import { caretLine, changeCommands, hunkIndexAt } from '../parts/change-commands.js';
import { diffMessages } from '../parts/messages.js';
import { typeOfHunk, useChangeStripes } from '../parts/use-change-stripes.js';
import { useComparison } from '../parts/use-comparison.js';
import { ChangePeek } from './change-peek.js';

export interface ChangeMarginProps extends Omit<MarginProps, 'part' | 'render'>, CompareOptions {
  /** The text to compare with, such as the saved or the committed one. Without it nothing is marked. */
  readonly base: string | Rope | undefined;
}

/** The first hunk in a row, which holds several lines where it is folded. Removed lines belong to the line after them. */
function hunkInRow(hunks: readonly Hunk[], { line, lastLine }: FrameRow): Hunk | undefined {
  const hunk = hunks[firstWhere(hunks, ({ fromB, toB }) => Math.max(toB, fromB + 1) > line)];
  return hunk && hunk.fromB <= lastLine ? hunk : undefined;
}

/** Marks the lines that differ from a base text. A click on a mark shows the lines as they were. */
export const ChangeMargin = /* @__PURE__ */ forwardRef<HTMLDivElement, ChangeMarginProps>(function ChangeMargin(
  { base, ignoreWhitespace, ignoreLineBreaks, ...props },
  ref,
) {
  const store = useEditorStore();
  const { field, error } = useComparison(store, base ?? undefined, { ignoreWhitespace, ignoreLineBreaks });
  const hunks = useEditorStore((state) => field.read(state)?.hunks);
  const messages = useMessages('diff', diffMessages);
  const latestMessages = useLatest(messages);
  /** The line of the base at which the open change starts, which no edit moves. */
  const [shown, setShown] = useState<number>();
  const shownHunk = shown === undefined ? undefined : hunks?.find(({ fromA, toA }) => fromA <= shown && shown <= toA);
  if (shown !== undefined && !shownHunk) setShown(undefined);

  useEffect(() => labelCommands(store, { showChange: messages.showChange }), [store, messages.showChange]);
  useChangeStripes(store, field.read, 'b');
  useEffect(() => error && store.reportError(error), [store, error]);
  useEffect(() => {
    const changes = changeCommands({ side: 'b', read: field.read, messages: () => latestMessages.current });
    function showChange() {
      const all = field.read(store.getState())?.hunks ?? [];
      const hunk = all[hunkIndexAt(all, 'b', caretLine(store.getState()))];
      setShown(hunk?.fromA);
      return !!hunk;
    }
    return store.use({ ...changes, commands: { ...changes.commands, showChange } });
  }, [store, field, latestMessages]);

  function render(rows: readonly FrameRow[]) {
    return rows.map((row) => {
      const hunk = hunks && hunkInRow(hunks, row);
      if (!hunk) return null;
      return (
        <div
          key={row.line}
          data-part="change-mark"
          data-change={typeOfHunk(hunk)}
          data-line={row.line}
          title={messages.showChange}
          style={{ top: row.top, height: row.textHeight }}
          onClick={() => setShown(hunk === shownHunk ? undefined : hunk.fromA)}
        />
      );
    });
  }

  return (
    <>
      <Margin aria-hidden width={10} {...props} ref={ref} part="change-margin" render={render} />
      {shownHunk && <ChangePeek read={field.read} hunk={shownHunk} onClose={() => setShown(undefined)} />}
    </>
  );
});
