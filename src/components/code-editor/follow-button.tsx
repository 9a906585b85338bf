import { useEffect, useState } from 'react';
import { droppedLines } from '../../state/logs/dropped-lines.js';
import { filePollerOf } from '../../state/logs/poll-file.js';
import { rowCount } from '../../state/rows/rows.js';
import type { EditorState } from '../../state/store/state.js';
import { seekLine } from '../../text/line-tree.js';
import { endAll, listen } from '../../view/listen.js';
import type { MountedView } from '../../view/mounted-view.js';
import { useMessages } from '../../view/react/messages.js';
import { Icon } from '../controls/icon.js';
import { followMessages } from './follow-messages.js';

/** The line at the end, counted as the user sees it. */
const lastLineOf = (state: EditorState) => droppedLines(state) + state.doc.lineCount - 1;

/** How many lines have come since `seen` was the last. Where some are hidden, only those that show count. */
function linesSince(state: EditorState, seen: number): number {
  const rows = rowCount(state);
  if (rows === state.doc.lineCount) return Math.max(0, lastLineOf(state) - seen);
  return Math.max(0, rows - seekLine(state.lines, 'lines', Math.max(0, seen - droppedLines(state))).row);
}

function scrollToEnd(view: MountedView): void {
  view.scrollTo({ line: view.getState().doc.lineCount - 1, pixels: 2 ** 30 });
}

/** Keeps the text still under a pointer that is pressed on it, and goes on following when it is let go. */
function holdWhilePressed(view: MountedView): () => void {
  const { frameBuilder } = view;
  const { root } = view.elements!;
  let top = 0;
  function press({ target }: Event): void {
    const isOnText = (target as Element).closest('.rw-screen, [data-dock=left]');
    frameBuilder.isHeld = !!isOnText && frameBuilder.isAtEnd;
    top = topLine();
  }
  function release(): void {
    if (!frameBuilder.isHeld) return;
    frameBuilder.isHeld = false;
    if (topLine() >= top) scrollToEnd(view);
    else view.refresh();
  }
  const topLine = () => droppedLines(view.getFrame().state) + view.getScrollPosition().line;
  return endAll(
    listen(root, { mousedown: press }, { capture: true }),
    listen(root.ownerDocument, { mouseup: release, dragend: release, contextmenu: release }, { capture: true }),
    () => (frameBuilder.isHeld = false),
  );
}

/** All of `follow` but staying at the end: it polls the file, and offers the way back to a user who has scrolled up. */
export function FollowButton({ view }: { view: MountedView }) {
  const { store, frameBuilder } = view;
  const messages = useMessages('follow', followMessages);
  const [count, setCount] = useState<number>();
  useEffect(() => store.companion(filePollerOf)(), [store]);
  useEffect(() => {
    let seen = lastLineOf(view.getState());
    function check(): void {
      const { state } = view.getFrame();
      if (frameBuilder.isAtEnd) seen = lastLineOf(state);
      setCount(frameBuilder.isAtEnd || frameBuilder.isHeld ? undefined : linesSince(state, seen));
    }
    check();
    return endAll(
      view.subscribe(check),
      holdWhilePressed(view),
      store.subscribe(({ state, previous, transactions }) => {
        if (state.documentId !== previous.documentId) seen = lastLineOf(state);
        // The user's own lines are no news.
        const own = transactions.filter(({ history, origin }) => history && origin !== 'api' && origin !== 'value');
        for (const { change } of own) seen += change.after.lineCount - change.before.lineCount;
        if (own.length > 0) check();
      }),
    );
  }, [view, store, frameBuilder]);
  if (count === undefined) return null;
  return (
    <button
      type="button"
      className="rw-button rw-follow-button"
      data-part="follow-button"
      data-dock="overlay"
      data-primary=""
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => scrollToEnd(view)}
    >
      <Icon path="M8 3v10M4 9l4 4 4-4" />
      {count > 0 ? messages.newLines(count) : messages.resume}
    </button>
  );
}
