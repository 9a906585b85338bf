import { pendingKeysField, pressKey } from '../../commands/key-layers.js';
import { keysOfEvent } from '../../commands/keys.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { ifLoaded } from '../../text/page.js';
import { listen } from '../listen.js';
import { actNow, asDefault } from './default-action.js';

/** Keys for which the browser fires a clipboard event, which needs no permission, with the command that each means. */
const NATIVE_CLIPBOARD =
  /^(?:(?:Ctrl|Meta)\+(?:X clipboardCut|C clipboardCopy|V clipboardPaste)|Shift\+Delete clipboardCut|Ctrl\+Insert clipboardCopy|Shift\+Insert clipboardPaste)$/;

/** Left to the browser, these would undo in another field, repeat a refused edit, or move the focus by surprise. */
const NEVER_NATIVE = /^(?:undo|redo|backspace|deleteChar|deleteWord)/;
const NEVER_NATIVE_IN_LINES = /^(?:insertBreak|(?:un)?indentSelection)$/;

/** These do not queue behind input that waits for a page, or what is typed for their field would go into the text. */
const OPENS_A_FIELD = /^(?:find|replace|quickSearch|promptGotoLine|pasteWithDialog|showCommandPalette)$/;

/** Gives keys to the store's key layers and keymap. `intercept` sees each key first, and returns `true` to take it. */
export function attachKeyboard(
  store: EditorStore,
  input: HTMLTextAreaElement,
  intercept: (event: KeyboardEvent) => boolean,
): () => void {
  /** Whether the last key was Escape or Ctrl+M, after which Tab leaves. In a dialog, Escape would close that. */
  let isReleased = false;

  function runFromKeymap(id: string, key: string): boolean {
    if (NATIVE_CLIPBOARD.test(`${key} ${id}`)) return false;
    const { readOnly, singleLine } = store.getState().options;
    const isKept = NEVER_NATIVE.test(id) || (!readOnly && !singleLine && NEVER_NATIVE_IN_LINES.test(id));
    const run = () => store.run(id);
    const atOnce = OPENS_A_FIELD.test(id) ? ifLoaded(() => store.batch(run)) : undefined;
    return (atOnce ?? run()) || isKept;
  }

  function onKeyDown(event: KeyboardEvent): void {
    // 229 marks a key that belongs to an input method, even after its composition has ended.
    if (event.isComposing || event.keyCode === 229) return;
    const [key] = keysOfEvent(event);
    const leaves = isReleased && key?.endsWith('Tab');
    if (event.key !== 'Shift') isReleased = event.key === 'Escape' || key === 'Ctrl+M';
    if (leaves) return;
    if (intercept(event)) {
      // An Escape that closed a popup was not meant to release the focus.
      isReleased = false;
      return event.preventDefault();
    }

    try {
      if (store.getState().options.disabled || (!pressKey(store, event, runFromKeymap) && key !== 'Ctrl+M')) return;
    } catch (error) {
      store.reportError(error);
    }
    event.preventDefault();
  }

  function onBlur(): void {
    isReleased = false;
    store.set(pendingKeysField, undefined);
  }

  return listen(input, { keydown: asDefault(onKeyDown), blur: onBlur });
}

/**
 * Dialogs and focus traps act on Escape and Tab without asking whether they are prevented. So these two are used as
 * they pass the editor's root, and then go no further.
 */
export function takeDialogKey(event: { nativeEvent: KeyboardEvent; stopPropagation(): void }): void {
  const { nativeEvent } = event;
  if (nativeEvent.key?.length === 1 || nativeEvent.defaultPrevented) return;
  if (!/(Escape|Tab)$/.test(keysOfEvent(nativeEvent)[0] ?? '')) return;
  actNow(nativeEvent);
  if (nativeEvent.defaultPrevented) event.stopPropagation();
}
