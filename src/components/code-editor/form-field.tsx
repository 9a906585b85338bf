import { useRef } from 'react';
import type { EditorStore } from '../../state/store/store-types.js';
import { editsBetween } from '../../text/difference.js';
import { useStoreState } from '../../view/react/context.js';
import { listen } from '../../view/listen.js';
import { useLatest } from '../../view/react/use-latest.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';

/** A longer text is read when the form is, rather than copied into a field at every key. */
const MAX_FIELD_LENGTH = 20_000;

interface FormFieldProps {
  store: EditorStore;
  name: string | undefined;
  form: string | undefined;
  /** What a reset goes back to. `undefined` where the parent holds the text, and so decides for itself. */
  resetText: (() => string) | undefined;
}

/** Makes the editor a field of its form. */
export function FormField({ store, name, form, resetText }: FormFieldProps) {
  const ref = useRef<HTMLInputElement>(null);
  const latest = useLatest({ name, resetText });
  const text = useStoreState(store, ({ doc, options }) =>
    name && !options.disabled && !doc.paged && doc.length <= MAX_FIELD_LENGTH ? doc.toString() : undefined,
  );

  useBrowserLayoutEffect(() => {
    const field = ref.current!;
    return listen(field.getRootNode(), {
      formdata({ target, formData }) {
        const { name } = latest.current;
        const isLeftOut = store.getState().options.disabled || field.matches(':disabled');
        if (target !== field.form || !name || field.name || isLeftOut) return;
        try {
          formData.append(name, store.getText());
        } catch (error) {
          store.reportError(error);
        }
      },
      reset({ target, defaultPrevented }) {
        const { resetText } = latest.current;
        if (target !== field.form || defaultPrevented || !resetText || store.getState().doc.paged) return;
        store.edit(editsBetween(store.getText(), resetText()));
      },
    });
  }, [store, latest]);

  return <input ref={ref} type="hidden" form={form} name={text === undefined ? undefined : name} value={text ?? ''} />;
}
