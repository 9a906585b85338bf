import { createPause } from '../../tasks/time-slices.js';
import { lineBreakText } from '../../text/line-breaks.js';
import { ifLoaded, MAX_PAGED_STRING_LENGTH, TooLargeError, whenLoaded } from '../../text/page.js';
import { lineBreakAt } from '../store/document.js';
import type { ScatteredTextError } from '../store/extension.js';
import type { EditorState } from '../store/state.js';
import { shownRuns } from './shown-runs.js';

/** The shown text of the selection. It holds the pages of only one run of lines at a time. */
async function readShownText(state: EditorState, owner: unknown, signal: AbortSignal) {
  const pause = createPause(signal);
  const texts: string[] = [];
  let room = MAX_PAGED_STRING_LENGTH;
  for (const range of state.selection.ranges) {
    const { runs, startOf } = await whenLoaded(() => shownRuns(state, owner, range));
    const slices: string[] = [];
    let text = '';
    for (const lines of runs) {
      const read = () => {
        const [from, to] = [startOf(lines.from), startOf(lines.to)];
        if (to - from <= room) return state.doc.slice(from, to);
        throw new TooLargeError(
          `The shown lines are too long to copy. The limit is ${MAX_PAGED_STRING_LENGTH} characters. Select less.`,
        );
      };
      let slice = ifLoaded(read);
      if (slice === undefined) {
        // A slice keeps the text around it in memory, so those of the last page are joined into a new string.
        text += slices.splice(0).join('');
        slice = await whenLoaded(read);
      }
      slices.push(slice);
      room -= slice.length;
      await pause();
    }
    texts.push(text + slices.join(''));
  }
  return texts.join(lineBreakText[await whenLoaded(() => lineBreakAt(state, state.selection.main.head))]);
}

/** Makes the function that copies the selected lines which an owner does not hide, however many pages they lie in. */
export function copyShownLines(owner: unknown): ScatteredTextError['copy'] {
  return (store, signal, onRead) => {
    const reading = readShownText(store.getState(), owner, signal);
    const clipboard: Clipboard | undefined = globalThis.navigator?.clipboard;
    const type = 'text/plain';
    // Browsers allow a write only soon after the key press, so the clipboard gets a promise of the text.
    const writing =
      clipboard && typeof ClipboardItem !== 'undefined'
        ? clipboard.write([new ClipboardItem({ [type]: reading.then((text) => new Blob([text], { type })) })])
        : reading.then((text) => clipboard?.writeText(text));
    Promise.all([reading.then(onRead), writing]).catch((error: unknown) => signal.aborted || store.reportError(error));
  };
}
