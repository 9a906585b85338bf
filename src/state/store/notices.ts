import { defineField } from './field.js';
import type { EditorStore } from './store-types.js';

export interface NoticeAction {
  readonly label: string;
  /** The name under which `messages.notices` can replace the label. */
  readonly id?: string;
  run(): void;
}

/** A message that the editor shows below its text. */
export interface Notice {
  readonly message: string;
  /** A notice replaces an earlier one with the same id, and `messages.notices` can replace its message by that name. */
  readonly id?: string;
  /** Text for the user to copy. */
  readonly text?: string;
  /** Buttons. Each also closes the notice. */
  readonly actions?: readonly NoticeAction[];
  /** What closes it: a Dismiss button, that or the next edit or move of the caret, or only an action. @default 'dismiss' */
  readonly until?: 'dismiss' | 'input' | 'action';
}

/** The notices that a store shows, the oldest first. */
export const noticesField = /* @__PURE__ */ defineField<readonly Notice[]>([], {
  update: (notices, { origin }) =>
    origin !== 'api' && notices.some(({ until }) => until === 'input')
      ? notices.filter(({ until }) => until !== 'input')
      : notices,
});

/** Shows a notice in the store's active editor, until the user closes it or the result is called. */
export function showNotice(store: EditorStore, notice: Notice): () => void {
  const others = noticesField.read(store.getState()).filter(({ id }) => id === undefined || id !== notice.id);
  store.set(noticesField, [...others, notice]);
  return () => closeNotice(store, notice);
}

export function closeNotice(store: EditorStore, notice: Notice): void {
  const notices = noticesField.read(store.getState());
  if (notices.includes(notice))
    store.set(
      noticesField,
      notices.filter((other) => other !== notice),
    );
}

export function retryAction(run: () => void): NoticeAction {
  return { id: 'retry', label: 'Retry', run };
}
