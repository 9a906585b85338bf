import { builtInLanguages } from '../../language/registry.js';
import type { DocumentSetState, OpenedDocument } from '../../state/find/document-set.js';
import { checking, demand, listOf, parseSnapshot, readSnapshot } from '../../state/snapshot/restore-snapshot.js';
import { saveSnapshot } from '../../state/snapshot/save-snapshot.js';
import type { EditorSnapshot } from '../../state/snapshot/snapshot-format.js';

/** The documents of a pane as plain JSON, in the order of their tabs. */
export interface DocumentsSnapshot {
  readonly version: 1;
  readonly documents: readonly SavedDocument[];
  /** The name of the active one. */
  readonly active?: string;
}

export interface SavedDocument {
  readonly name: string;
  /** The name of its language, if that is a built-in one. */
  readonly language?: string;
  readonly readOnly: boolean;
  readonly snapshot: EditorSnapshot;
}

export function saveDocuments(
  state: DocumentSetState,
  include: (document: OpenedDocument) => boolean = () => true,
): DocumentsSnapshot {
  const included = state.documents.filter(include);
  const documents = included.map(({ name, store }) => {
    const { doc, growing, language, options } = store.getState();
    if (doc.paged || growing) {
      throw new RangeError(`"${name}" is a paged file, which is too large for a snapshot. Leave it out with a filter.`);
    }
    const builtIn = builtInLanguages.find(language.name);
    const named = builtIn?.loaded === language && { language: builtIn.name };
    return { name, ...named, readOnly: options.readOnly, snapshot: saveSnapshot(store) };
  });
  const active = included.find((document) => document === state.active) ?? included[0];
  return { version: 1, documents, ...(active && { active: active.name }) };
}

/** Checks all of a snapshot. Each document comes with the function that loads it into a store. */
export function readDocuments(json: DocumentsSnapshot | string) {
  const { documents: saved, active } = parseSnapshot(json);
  const names = new Set<string>();
  const documents = checking('documents', () => listOf(saved)).map((document, index) =>
    checking(`document ${index + 1}`, () => {
      const { name, language, readOnly, snapshot } = document ?? {};
      demand(typeof name === 'string' && name && !names.has(name), 'It must have a name of its own.');
      demand(typeof readOnly === 'boolean', 'It must say whether it is read-only.');
      demand(language === undefined || typeof language === 'string', 'Its language must be a name.');
      names.add(name);
      return {
        name,
        readOnly,
        language: language && builtInLanguages.find(language)?.name,
        load: readSnapshot(snapshot),
      };
    }),
  );
  checking('active document', () => demand(active === undefined || names.has(active), 'It is not in the list.'));
  return { documents, active };
}
