import { useRef } from 'react';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { editsBetween } from '../../text/difference.js';
import { useStoreState } from '../../view/react/context.js';
import { FORM_RESET } from '../../view/input/form-events.js';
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
  const textOf = ({ doc, options }: EditorState) =>
    name && !options.disabled && !doc.paged && doc.length <= MAX_FIELD_LENGTH ? doc.toString() : undefined;
  const text = useStoreState(store, textOf);
  const latestTextOf = useLatest(textOf);

  // A form's `onChange` may read the form before React has rendered the edit.
  useBrowserLayoutEffect(
    () =>
      store.subscribe(({ state, previous }) => {
        const [field, { name }] = [ref.current, latest.current];
        if (!field || !name || state.doc === previous.doc) return;
        const now = latestTextOf.current(state);
        field.value = now ?? '';
        if (now === undefined) field.removeAttribute('name');
        else field.name = name;
      }),
    [store, latest, latestTextOf],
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
        store.edit(editsBetween(store.getText(), resetText()), { source: FORM_RESET });
      },
    });
  }, [store, latest]);

  return <input ref={ref} type="hidden" form={form} name={text === undefined ? undefined : name} value={text ?? ''} />;
}
