import { SIGNS } from './change-decorations.js';

/** The counts of added and removed lines. `label` says them in words. */
export function Totals({
  added,
  removed,
  label,
}: {
  readonly added: number;
  readonly removed: number;
  readonly label: string;
}) {
  return (
    <span data-part="diff-totals" role="img" aria-label={label}>
      <b data-change="added">{SIGNS.added + added}</b> <b data-change="removed">{SIGNS.removed + removed}</b>
    </span>
  );
}
