import {
  addUnconfirmed,
  refuseEdits,
  rewriteEdits,
  type UnconfirmedEdits,
} from '../../state/editing/unconfirmed-edits.js';
import type { EditorUpdate } from '../../state/store/dispatcher.js';
import { resumeDocument, stashDocument, type Stash } from '../../state/store/stash.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { editsBetween } from '../../text/difference.js';
import type { Rope } from '../../text/rope.js';
import { newLink, shelfOf, type DocumentKey, type DocumentLink } from './document-shelf.js';
import { holdsText } from './echoes.js';

/** The props that say what the text is. */
export interface TextProps {
  readonly value?: string;
  readonly defaultValue?: string;
  readonly strictValue?: boolean;
  readonly documentKey?: DocumentKey;
  readonly file?: unknown;
}

/** Keeps one store in step with an editor's `value` and `documentKey`. */
export class ValueBinding {
  link: DocumentLink;
  /** Those of the last render. */
  #props: TextProps;
  #unconfirmed: UnconfirmedEdits | undefined;
  /** With `strictValue`: the document that is known to hold `link.value`. */
  #confirmed: Rope | undefined;
  #isApplying = false;
  /**
   * Set where the key changed and the value did not. That value may be the former document's, so if another follows
   * before any edit, the switch is made again with it.
   */
  #doubtful: { stash: Stash | undefined; value: string | undefined } | undefined;

  /** `initial` is what the store was made from, if it is the editor's own. */
  constructor(
    readonly store: EditorStore,
    initial: TextProps | undefined,
  ) {
    this.#props = initial ?? {};
    this.link = { ...newLink(this.#props.value), isEdited: !initial };
    if (initial) store.companion(shelfOf).shown = { key: initial.documentKey };
  }

  /** Notes an update of the store. Returns whether the parent must now be asked for its `value`, by a render. */
  observe(update: EditorUpdate): boolean {
    const { state, previous, change, transactions } = update;
    const isLoad = state.documentId !== previous.documentId;
    const isOwn = this.#isApplying && transactions.every(({ origin }) => origin === 'value');
    if (!isOwn && (change || isLoad)) {
      this.link.isEdited = !isLoad || !this.#props.file;
      this.#doubtful = undefined;
    }
    const isStrict = this.#isStrict(this.#props);
    if (isLoad || !isStrict) this.#unconfirmed = undefined;
    else if (change && !isOwn) this.#unconfirmed = addUnconfirmed(this.#unconfirmed, update);
    return isStrict && !isOwn && !state.composition && !!(change || isLoad || previous.composition);
  }

  /** Takes the props of a render. `isCurrent` says that the parent rendered them after it heard of the last edit. */
  apply(props: TextProps, isCurrent: boolean): void {
    const earlier = this.#props;
    const { value, documentKey } = (this.#props = props);
    const shelf = this.store.companion(shelfOf);
    // An editor whose key stays leaves alone a store in which another editor switches documents.
    const isNewKey = documentKey !== earlier.documentKey;
    if (isNewKey) shelf.shown ??= { key: 'documentKey' in earlier ? earlier.documentKey : documentKey };
    this.#isApplying = true;
    try {
      if (isNewKey && documentKey !== shelf.shown!.key) this.#switchDocument(props, earlier);
      else if (value === undefined) this.link.value = undefined;
      else if (value !== earlier.value && this.#doubtful) this.#switchAgain(props, this.#doubtful);
      else if (this.#isStrict(props)) void (isCurrent && this.#enforce(value ?? ''));
      else if (value !== earlier.value) this.#receive(value ?? '');
    } finally {
      this.#isApplying = false;
    }
  }

  #isStrict({ strictValue, value }: TextProps): boolean {
    return !!strictValue && value !== undefined && !this.store.getState().doc.paged;
  }

  #receive(text: string): void {
    const { store, link } = this;
    const { echoes } = link;
    // The editor is unfocused and the parent has the latest text, so expect no more echoes.
    if (!store.getState().focused && echoes.endsWith(link.value)) echoes.clear();
    if (echoes.take(text)) link.value = text;
    else if (!store.companion(shelfOf).awaits(text)) this.#show(text);
  }

  #show(text: string): void {
    const { store, link } = this;
    const { doc, canUndo, canRedo } = store.getState();
    const isFirst = link.value === undefined && doc.length === 0 && !canUndo && !canRedo;
    link.value = text;
    link.echoes.clear();
    if (doc.paged || typeof text !== 'string' || isFirst) store.setText(text);
    else if (!holdsText(doc, text)) store.dispatch({ edits: editsBetween(doc.toString(), text), origin: 'value' });
  }

  #enforce(text: string): void {
    const { store, link } = this;
    const { doc, composition } = store.getState();
    const edits = this.#unconfirmed;
    // A change under a composition would end it.
    if ((composition && edits) || (!edits && doc === this.#confirmed && text === link.value)) return;
    this.#unconfirmed = undefined;
    if (!edits) this.#show(text);
    else if (!holdsText(doc, text)) {
      if (holdsText(edits.before.doc, text)) refuseEdits(store, edits);
      else rewriteEdits(store, edits, editsBetween(doc.toString(), text));
    }
    link.value = text;
    link.echoes.clear();
    this.#confirmed = store.getState().doc;
  }

  #switchDocument(props: TextProps, earlier: TextProps): void {
    const { store, link } = this;
    const { value, documentKey } = props;
    const isCarriedOver = value !== undefined && (value === earlier.value || link.echoes.includes(value));
    const { doc } = store.getState();
    const isReplaceable = link.value === undefined ? !link.isEdited : holdsText(doc, link.value);
    const former = this.#doubtful;
    store.batch(() => {
      const stash = stashDocument(store);
      // A document that was only passed through goes back as it came.
      if (former?.stash) link.value = former.value;
      const leaving = former?.stash ? { stash: former.stash, isReplaceable: false } : { stash, isReplaceable };
      const found = store.companion(shelfOf).exchange({ ...leaving, link }, documentKey);
      this.link = found?.link ?? newLink();
      const isDoubtful = isCarriedOver && !(found && value === this.link.value);
      this.#doubtful = isDoubtful ? { stash: found?.stash, value: this.link.value } : undefined;
      this.#enter(props, found?.stash);
    });
  }

  #switchAgain(props: TextProps, { stash, value }: { stash: Stash | undefined; value: string | undefined }): void {
    if (this.store.companion(shelfOf).awaits(props.value ?? '')) return;
    this.#doubtful = undefined;
    this.link.value = value;
    this.store.batch(() => this.#enter(props, stash));
  }

  #enter(props: TextProps, stash: Stash | undefined): void {
    const { store, link } = this;
    const text = props.value === undefined ? undefined : (props.value ?? '');
    this.#unconfirmed = undefined;
    if (!stash) store.setText(text ?? (props.file ? '' : (props.defaultValue ?? '')));
    else resumeDocument(store, stash);
    // The value with which the document left is no news: the parent has yet to hear of the edits that followed it.
    const isKnown =
      text === undefined || !stash || (!props.strictValue && (text === link.value || link.echoes.take(text)));
    if (isKnown) link.value = text;
    else this.#show(text);
  }
}
