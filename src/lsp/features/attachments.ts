import { onLeaveDocument, type EditorStore, type Extension } from '../../core.js';
import type { FeatureName, LanguageFeatures } from '../connection/capabilities.js';
import { endAll } from '../connection/listeners.js';
import type { SyncedDocument } from '../documents/synced-document.js';
import { codeActions } from './code-actions.js';
import { diagnostics } from './diagnostics.js';
import { folding } from './folding.js';
import { formatting } from './formatting.js';
import { inlayHints } from './inlay-hints.js';
import { navigation, references } from './navigation.js';
import { occurrences } from './occurrences.js';
import { promptField } from './prompt.js';
import { rename } from './rename.js';
import { semanticTokens } from './semantic-tokens.js';
import { announceSessions, Session, type SessionContext } from './session.js';
import { signatureHelp } from './signature-help.js';
import { symbols } from './symbols.js';

export interface AttachOptions {
  /** What the server knows the document by, such as `file:///app/main.ts`. */
  readonly uri: string;
  /** The protocol's name of the language, such as `typescript` or `typescriptreact`. */
  readonly languageId: string;
  /** Turns features off for this document alone. */
  readonly features?: LanguageFeatures;
}

/** Completion and hover are sources of the kit's parts, which `<LanguageServer>` connects. */
const extensions: Partial<Record<FeatureName, (session: Session) => Extension>> = {
  semanticTokens,
  inlayHints,
  diagnostics,
  occurrences,
  folding,
  signatureHelp,
  navigation,
  references,
  symbols,
  rename,
  codeActions,
  formatting,
};

/** The sessions of one client. Editors that show the same store share one. */
export class Attachments {
  readonly #entries = new Map<SyncedDocument, { session: Session; users: number; end(): void }>();

  constructor(
    private readonly context: SessionContext,
    private readonly features: LanguageFeatures,
  ) {}

  sessions(): Session[] {
    return [...this.#entries.values()].map(({ session }) => session);
  }

  attach(store: EditorStore, options: AttachOptions): () => void {
    const { uri, languageId, features } = options ?? {};
    if (!store?.getState) throw new TypeError('attach needs a store, as createEditorStore gives.');
    if (typeof uri !== 'string' || !/^[a-z][\w+.-]*:/i.test(uri)) {
      throw new TypeError(`A document needs a uri such as "file:///app/main.ts", not ${JSON.stringify(uri)}.`);
    }
    if (typeof languageId !== 'string') throw new TypeError('A document needs a languageId, such as "typescript".');
    const { workspace } = this.context;
    const known = workspace.find(uri);
    if (known && known.store !== store) {
      throw new Error(`Another store is attached as ${uri}. Give each its own uri, or show one store in both editors.`);
    }
    const document = known ?? workspace.open(store, uri, languageId);
    const entry = this.#entries.get(document) ?? this.#begin(document, features);
    let isAttached = true;
    entry.users++;
    workspace.connection.start();
    return () => {
      if (isAttached && --entry.users === 0) entry.end();
      isAttached = false;
    };
  }

  #begin(document: SyncedDocument, own: LanguageFeatures = {}) {
    const { store } = document;
    const turnedOff = [this.features, own].flatMap(Object.entries).filter(([, isOn]) => isOn === false);
    const session = new Session(this.context, document, Object.fromEntries(turnedOff));
    const stops = store.batch(() =>
      Object.entries(extensions).flatMap(([name, create]) =>
        session.has(name as FeatureName) ? store.use(create(session)) : [],
      ),
    );
    function closePrompt() {
      if (promptField.read(store.getState())?.session === session) store.set(promptField, undefined);
    }
    const end = () => {
      this.#entries.delete(document);
      announceSessions(store, (all) => all.filter((other) => other !== session));
      store.batch(endAll(...stops, closePrompt));
      this.context.workspace.close(document);
    };
    const entry = { session, users: 0, end };
    this.#entries.set(document, entry);
    document.reset.add(() => announceSessions(store));
    stops.push(onLeaveDocument(store, closePrompt));
    announceSessions(store, (all) => [session, ...all]);
    return entry;
  }
}
