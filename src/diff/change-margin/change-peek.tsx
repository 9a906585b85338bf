import { useEffect } from 'react';
import { LineWidget, useEditorStore, useLatest, useMessages, type EditorState } from '../../index.js';
import type { Hunk } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import { countLines } from '../live/word-marks.js';
import { IconButton } from '../parts/icon-button.js';
import { diffMessages } from '../parts/messages.js';
import { OriginalLine } from '../parts/original-line.js';

interface ChangePeekProps {
  readonly read: (state: EditorState) => Comparison | undefined;
  readonly hunk: Hunk;
  readonly onClose: () => void;
}

const MAX_SHOWN_LINES = 200;

/** The lines that a hunk replaced, below it, with a button that puts them back. Escape closes it. */
export function ChangePeek({ read, hunk, onClose }: ChangePeekProps) {
  const store = useEditorStore();
  const comparison = useEditorStore(read);
  const isLocked = useEditorStore(({ options }) => options.readOnly || options.disabled);
  const messages = useMessages('diff', diffMessages);
  const latestClose = useLatest(onClose);
  useEffect(() => store.use({ keys: { keys: { Escape: () => latestClose.current() } } }), [store, latestClose]);
  if (!comparison?.hunks.includes(hunk)) return null;

  const removed = countLines(comparison, hunk, 'a');
  const thenFocus = (action: () => unknown) => () => void (action(), store.focus());
  return (
    <LineWidget line={Math.max(0, hunk.toB - 1)} data-part="change-peek" className="rw-change-peek">
      <div className="rw-diff-bar">
        <span>{messages.totals(countLines(comparison, hunk, 'b'), removed)}</span>
        <IconButton
          icon="revert"
          label={messages.revertChange}
          disabled={isLocked}
          onClick={thenFocus(() => store.run('revertChange', hunk.fromB))}
        />
        <IconButton icon="close" label={messages.close} onClick={thenFocus(onClose)} />
      </div>
      {removed > 0 && (
        <div
          className="rw-original-lines"
          data-change="removed"
          role="group"
          aria-label={messages.original}
          tabIndex={0}
        >
          {Array.from({ length: Math.min(removed, MAX_SHOWN_LINES) }, (_, index) => (
            <div key={index}>
              <OriginalLine comparison={comparison} hunk={hunk} line={hunk.fromA + index} />
            </div>
          ))}
          {removed > MAX_SHOWN_LINES && '…'}
        </div>
      )}
    </LineWidget>
  );
}
