import { useRef } from 'react';
import { composeChanges } from '../../state/store/dispatcher.js';
import type { EditOrigin } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { Change } from '../../text/change.js';
import { editsBetween } from '../../text/difference.js';
import { ifLoaded, MAX_PAGED_STRING_LENGTH, whenLoaded } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import { useLatest } from '../../view/react/use-latest.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';

export interface ValueProps {
  /**
   * The text, where the parent holds it. It is applied, as one small undoable change, whenever it turns into anything
   * but an echo of `onChange`, however late that echo comes.
   */
  value?: string;
  /** The text to start with, where the editor holds it. Resetting a form goes back to it. */
  defaultValue?: string;
  /** Called with the whole text after each edit. Neither a new `value` nor loading a document calls it. */
  onChange?: (text: string) => void;
  /** Called when `onChange` is, with the change rather than the text. It works at any size of document. */
  onEdit?: (change: Change, origin: EditOrigin) => void;
}

/** An echo is recognized until this many edits have followed it. */
const MAX_AWAITED_ECHOES = 1000;
/** The latest texts are kept as the very strings that were given out, which compare at no cost. */
const KEPT_STRINGS = 4;

/** Keeps a store and the `value` prop in step. `initial` is the value that the store was made with, if it was. */
export function useValue(store: EditorStore, props: ValueProps, initial: string | undefined): void {
  const { value } = props;
  const latest = useLatest(props);
  const awaited = useRef<{ doc: Rope; text?: string }[]>([]);
  const seen = useRef({ store, value: initial });

  useBrowserLayoutEffect(() => {
    let refusedFor: number | undefined;
    let owedFor: number | undefined;
    function give(doc: Rope, text: string): void {
      if (latest.current.value !== undefined) {
        const echoes = (awaited.current = [...awaited.current.slice(1 - MAX_AWAITED_ECHOES), { doc, text }]);
        delete echoes.at(-1 - KEPT_STRINGS)?.text;
      }
      latest.current.onChange?.(text);
    }
    return store.subscribe(({ state: { doc, documentId, growing }, transactions }) => {
      // One call for each run of edits with the same origin.
      for (let start = 0, end = 1; start < transactions.length; end++) {
        const { origin } = transactions[start]!;
        if (transactions[end]?.origin === origin) continue;
        if (origin !== 'value') {
          owedFor = documentId;
          latest.current.onEdit?.(composeChanges(transactions, start, end), origin);
        }
        start = end;
      }
      // Half a file must never pass for the text, so this waits until it is whole or too large.
      if (owedFor !== documentId || (growing && doc.length <= MAX_PAGED_STRING_LENGTH)) return;
      owedFor = undefined;
      if (!latest.current.onChange || refusedFor === documentId) return;
      if (!doc.paged) return give(doc, doc.toString());
      whenLoaded(() => doc.toString()).then(
        (text) => store.getState().doc === doc && give(doc, text),
        (error: unknown) => {
          if (refusedFor !== documentId) store.reportError(error);
          refusedFor = documentId;
        },
      );
    });
  }, [store, latest]);

  useBrowserLayoutEffect(() => {
    const earlier = seen.current;
    seen.current = { store, value };
    if (earlier.store !== store) awaited.current = [];
    else if (earlier.value === value) return;
    if (value === undefined) return;
    const text = value ?? '';
    const { doc, canUndo, canRedo, focused } = store.getState();
    // A parent may skip echoes. One that has caught up with a user who has since turned away owes no more of them.
    if (!focused && awaited.current.at(-1)?.text === earlier.value) awaited.current = [];
    const echo = awaited.current.findIndex(
      (given) => given.doc.length === text.length && (given.text ?? ifLoaded(() => given.doc.toString())) === text,
    );
    awaited.current = echo < 0 ? [] : awaited.current.slice(echo + 1);
    if (echo >= 0) return;
    const isFirst = earlier.store !== store || earlier.value === undefined;
    if (doc.paged || typeof text !== 'string' || (isFirst && doc.length === 0 && !canUndo && !canRedo))
      store.setText(text);
    else store.dispatch({ edits: editsBetween(doc.toString(), text), origin: 'value' });
  }, [store, value]);
}
