import { bareStash, type Stash } from '../../state/store/stash.js';
import { Echoes } from './echoes.js';

export type DocumentKey = string | number | undefined;

/** What an editor knows of how a document stands to its props. */
export interface DocumentLink {
  /** The last `value` that was meant for it. */
  value?: string;
  /** Whether its text may differ from what `defaultValue` or `file` would give. */
  isEdited?: boolean;
  readonly echoes: Echoes;
}

export interface ShelvedDocument {
  readonly link: DocumentLink;
  readonly stash: Stash;
  /** Whether the props can give its text again. */
  readonly isReplaceable: boolean;
}

/** So many documents, and so many units of their text, are kept with their history. */
const MAX_DOCUMENTS = 50;
const MAX_UNITS = 20_000_000;
/** What a paged document counts for, since few of its pages stay in memory. */
const PAGED_UNITS = 1_000_000;

/** The documents that a store has shown under other keys. It outlasts an editor, as the store does. */
export class DocumentShelf {
  /** The key of the document in the store, once an editor has named it. */
  shown: { readonly key: DocumentKey } | undefined;
  /** The least recently shown first. */
  readonly #recent = new Map<DocumentKey, ShelvedDocument>();
  /** Older ones whose text exists nowhere else. */
  readonly #bare = new Map<DocumentKey, ShelvedDocument>();

  /** Puts the present document away, and takes out the one for `key`, if it is known. */
  exchange(leaving: ShelvedDocument, key: DocumentKey): ShelvedDocument | undefined {
    const found = this.#recent.get(key) ?? this.#bare.get(key);
    this.#recent.delete(key);
    this.#bare.delete(key);
    this.#recent.set(this.shown?.key, leaving);
    this.shown = { key };
    this.#evict();
    return found;
  }

  /** Whether `onChange` gave this text for one of the documents here, and the parent has yet to pass it back. */
  awaits(text: string): boolean {
    return [...this.#recent.values(), ...this.#bare.values()].some(({ link }) => link.echoes.includes(text));
  }

  #evict(): void {
    let units = 0;
    [...this.#recent].reverse().forEach(([key, document], age) => {
      const { stash, link, isReplaceable } = document;
      units += stash.part.doc.paged ? PAGED_UNITS : stash.part.doc.length;
      if (age === 0 || (age < MAX_DOCUMENTS && units <= MAX_UNITS)) return;
      this.#recent.delete(key);
      link.echoes.keepLatest();
      if (!isReplaceable) this.#bare.set(key, { ...document, stash: bareStash(stash) });
    });
  }
}

export const shelfOf = () => new DocumentShelf();

export const newLink = (value?: string): DocumentLink => ({ value, echoes: new Echoes() });
