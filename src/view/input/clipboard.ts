import { copySelection, insertPasted, writeClipboard } from '../../commands/clipboard-commands.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { asDefault } from './default-action.js';

/** Tells another editor whether whole lines or a block were copied. */
const KIND_TYPE = 'application/x-ropewalk-kind';

/** Safari enables Cut and Copy without a selection only if the `before` events are cancelled. */
const EVENT_TYPES = ['copy', 'cut', 'paste', 'beforecopy', 'beforecut'];

/** Serves the browser's own cut, copy and paste, from keys and from menus. */
export function attachClipboard(store: EditorStore, input: HTMLTextAreaElement): () => void {
  function onClipboard(event: Event): void {
    event.preventDefault();
    const { type } = event;
    let data = (event as ClipboardEvent).clipboardData;
    try {
      if (type === 'paste') {
        const [text = '', kind] = [data?.getData('text/plain'), data?.getData(KIND_TYPE)];
        store.perform(() => insertPasted(store, text, kind));
      } else if (type === 'copy' || type === 'cut') {
        store.perform(() =>
          copySelection(store, type === 'cut', (_store, entry) => {
            data?.setData('text/plain', entry.text);
            data?.setData(KIND_TYPE, entry.kind);
            // The data of a simulated event reaches no clipboard, nor does that of one that had to wait for a page.
            if (!data || !event.isTrusted) writeClipboard(store, entry);
          }),
        );
      }
    } catch (error) {
      store.reportError(error);
    }
    data = null;
  }

  const listener = asDefault(onClipboard);
  for (const type of EVENT_TYPES) input.addEventListener(type, listener);
  return () => EVENT_TYPES.forEach((type) => input.removeEventListener(type, listener));
}
