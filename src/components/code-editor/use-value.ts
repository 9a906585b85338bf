import { useRef, useState } from 'react';
import type { EditOrigin } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { Change } from '../../text/change.js';
import { endAll } from '../../view/listen.js';
import { useLatest } from '../../view/react/use-latest.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { reportEdits } from './report-edits.js';
import { ValueBinding, type TextProps } from './value-binding.js';

export interface ValueProps {
  /**
   * The text, where the parent holds it. Passing back a text from `onChange` does nothing, however late it comes. Any
   * other value updates the editor, as one small change that can be undone.
   */
  value?: string;
  /**
   * Always show `value`, as a controlled `<textarea>` does. The parent can then refuse or rewrite an edit, and must set
   * its state within `onChange`. @default false
   */
  strictValue?: boolean;
  /** The text to start with, where the editor holds it. Resetting a form goes back to it. */
  defaultValue?: string;
  /** Names the document. Each key has its own text, undo, selection, folds, markers and scroll position. */
  documentKey?: string | number;
  /** Called with the whole text after each edit. Neither a new `value` nor loading a document calls it. */
  onChange?: (text: string) => void;
  /** Called when `onChange` is, with the change rather than the text. It works at any size of document. */
  onEdit?: (change: Change, origin: EditOrigin) => void;
}

/** Keeps a store and the props in step. `initial` is what the store was made from, if it is the editor's own. */
export function useValue(store: EditorStore, props: ValueProps & TextProps, initial: TextProps | undefined): void {
  const latest = useLatest({ props, initial });
  const binding = useRef<ValueBinding>(undefined);
  // With `strictValue`, each edit asks for a render. React makes it together with the one that `onChange` asks for.
  const asked = useRef(0);
  const [answered, ask] = useState(0);

  useBrowserLayoutEffect(() => {
    if (binding.current?.store !== store) binding.current = new ValueBinding(store, latest.current.initial);
    const bound = binding.current;
    let isDue = false;
    return endAll(
      store.subscribe((update) => (isDue = bound.observe(update)) && asked.current++),
      reportEdits(store, {
        onEdit: (change, origin) => latest.current.props.onEdit?.(change, origin),
        wantsText: () => !!latest.current.props.onChange,
        onText(text, doc) {
          const { value, onChange } = latest.current.props;
          if (value !== undefined) bound.link.echoes.add(doc, text);
          onChange?.(text);
        },
      }),
      // After `onChange`, for roots that render at once.
      store.subscribe(() => isDue && ask(asked.current)),
    );
  }, [store, latest]);

  useBrowserLayoutEffect(() => binding.current!.apply(props, answered === asked.current));
}
