import { defineField } from '../../core.js';
import type { Session } from './session.js';

export interface Choice {
  readonly label: string;
  readonly detail?: string;
  readonly kind?: string;
  choose(): void;
}

/** A question to the user. `id` stays while the server's answer fills it in. */
export type Prompt = { readonly session: Session; readonly id: object } & (
  | { readonly kind: 'rename'; readonly name: string; readonly refusal?: string }
  | { readonly kind: 'list'; readonly part: string; readonly title: string; readonly choices?: readonly Choice[] }
);

/** The prompt that `<LanguageServer>` shows. */
export const promptField = /* @__PURE__ */ defineField<Prompt | undefined>(undefined, { resetOnLoad: true });

export function showList(session: Session, part: string, title: string, choices?: readonly Choice[]): void {
  session.store.set(promptField, { session, id: {}, kind: 'list', part, title, choices });
}

/** Returns a function that updates the present prompt, or closes it. It does nothing once that prompt has closed. */
export function editorOfPrompt({ store }: Session): (changes: Partial<Prompt> | undefined) => void {
  const { id } = promptField.read(store.getState()) ?? {};
  return (changes) => {
    const prompt = promptField.read(store.getState());
    if (prompt && prompt.id === id) store.set(promptField, changes && ({ ...prompt, ...changes } as Prompt));
  };
}
