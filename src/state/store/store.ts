import { plainText } from '../../language/plain-text.js';
import { PageHolder, pagesOf } from '../../text/page-holder.js';
import { ifLoaded } from '../../text/page.js';
import { checkIndex } from '../../text/positions.js';
import { Rope } from '../../text/rope.js';
import { filterTransaction, isAppOrigin } from '../editing/filters.js';
import { withGroupOwner, withHistory } from '../editing/history.js';
import { setLineBreak } from '../editing/set-line-break.js';
import {
  applyTransaction,
  changeOf,
  rebaseTransaction,
  requestScroll,
  withLineBreak,
  type Outcome,
  type Transaction,
} from '../editing/transaction.js';
import { undoOrRedo } from '../editing/undo.js';
import { exportStream, openFile, whenIndexed } from '../files/file-methods.js';
import { foldKind, openFolds } from '../folding/folds.js';
import { markerKind } from '../inspection/markers.js';
import { dropOldLines } from '../logs/dropped-lines.js';
import { rangesOf } from '../ranges/range-set.js';
import { EditorSelection } from '../selection/selection.js';
import { Dispatcher } from './dispatcher.js';
import { createState, loadDocument, requireWholeDocument } from './document.js';
import { checkExtension, shapesState, type Extension } from './extension.js';
import { resetFields } from './field.js';
import { configureLanguage } from './language-loader.js';
import { needsPart } from './needs-part.js';
import { defaultOptions, mergeOptions } from './options.js';
import type { EditorState } from './state.js';
import type { EditorStore } from './store-types.js';
import { allSelections } from './views.js';
import { giveBack, offerRetry } from './waiting-notices.js';

/** A store with no commands. */
export function createStore(text: string): EditorStore {
  const dispatcher: Dispatcher = new Dispatcher(createState(Rope.from(text), plainText, defaultOptions, reportError), {
    report: reportError,
    onHold: () => offerRetry(store, dispatcher.waiting),
    giveBack: (typed) => giveBack(store, typed),
  });
  let extensions: readonly Extension[] = [];
  const companions = new Map<object, unknown>();
  let languageLoading: Promise<void> | undefined;
  const commandOf = (id: string) =>
    extensions.findLast(({ commands = {} }) => Object.hasOwn(commands, id))?.commands![id];

  const getState = () => dispatcher.state;
  const update = (next: (state: EditorState) => EditorState) => dispatcher.commit({ state: next(getState()) });
  const ranges: EditorStore['ranges'] = (kind) => rangesOf({ getState, update }, kind);
  const perform: (...action: Parameters<Dispatcher['perform']>) => boolean = (...action) =>
    dispatcher.perform(...action) !== false;

  function reportError(fault: unknown): void {
    const error = fault instanceof Error ? fault : new Error(String(fault));
    // A tokenizer fails in the middle of a render, where the state must not change.
    queueMicrotask(() => {
      update((state) => ({ ...state, error }));
      (getState().options.onError ?? console.error)(error);
    });
  }

  /** Returns whether the text, the selection or the folds differ afterwards. */
  function commit(outcomeOf: () => Outcome | undefined): boolean {
    const before = getState();
    const outcome = outcomeOf();
    if (outcome) dispatcher.commit(outcome);
    const after = getState();
    return after.doc !== before.doc || after.hidden !== before.hidden || !after.selection.equals(before.selection);
  }

  function apply(given: Transaction): Outcome | undefined {
    const transaction = filterTransaction(store, given);
    return transaction && applyTransaction(getState(), { ...transaction, join: given.join || dispatcher.hasStep });
  }

  function dispatch(transaction: Transaction): boolean {
    const { doc } = getState();
    const { edits, origin } = transaction;
    return perform(
      (since) =>
        commit(() => apply(since ? rebaseTransaction(transaction, doc, since(), getState().doc) : transaction)),
      isAppOrigin(origin) ? 'app' : 'input',
      // Bad offsets are refused now, while there is a caller to tell.
      () => (ifLoaded(() => changeOf(doc, edits)), edits && ''),
    );
  }

  function addExtension(given: Extension): () => void {
    checkExtension(given);
    // A copy, so that the same extension can be added twice and removed once.
    const extension = { ...given };
    const publish = (state: EditorState) => ({ ...state, extensions: extensions.filter(shapesState) });
    extensions = [...extensions, extension];
    if (shapesState(extension)) update(publish);
    let stop: void | (() => void);
    function remove(): void {
      if (!extensions.includes(extension)) return;
      extensions = extensions.filter((other) => other !== extension);
      stop?.();
      const unused = extension.fields?.filter((field) => !extensions.some(({ fields }) => fields?.includes(field)));
      if (shapesState(extension)) update((state) => resetFields(publish(state), (field) => unused?.includes(field)));
    }
    try {
      stop = extension.start?.(store);
    } catch (error) {
      remove();
      throw error;
    }
    return remove;
  }

  const store: EditorStore = {
    getState,
    update,
    reportError,
    subscribe(listener) {
      const subscription: typeof listener = (change) => listener(change);
      dispatcher.listeners.add(subscription);
      return () => void dispatcher.listeners.delete(subscription);
    },
    getText() {
      const text = getState().doc.toString();
      requireWholeDocument(getState());
      return text;
    },
    setText: (next) => store.load(Rope.from(next)),
    load: (doc, growing) =>
      store.batch(() => {
        update((state) => loadDocument(state, doc, reportError, growing));
        dispatcher.waiting.clear();
      }),
    edit: (edits, options) =>
      void dispatch({ history: options?.history, source: options?.source, edits, origin: 'api' }),
    append(text, options) {
      if (typeof text !== 'string') throw new TypeError('store.append takes a string.');
      const append = () => {
        requireWholeDocument(getState());
        store.edit({ from: getState().doc.length, insert: text }, { ...options, history: false });
        dropOldLines(store, options?.source);
      };
      perform(append, 'app', () => text);
    },
    select: (anchor, head) =>
      store.perform(() => dispatch({ selection: EditorSelection.single(anchor, head), reveal: { align: 'center' } })),
    dispatch,
    undo: () => perform(() => commit(() => undoOrRedo(getState(), 'undo'))),
    redo: () => perform(() => commit(() => undoOrRedo(getState(), 'redo'))),
    groupUndo() {
      const owner = {};
      const set = (isAdded: boolean) =>
        store.perform(() => update((state) => withHistory(state, withGroupOwner(state.history, owner, isAdded))));
      set(true);
      return () => set(false);
    },
    run(id, argument) {
      const command = commandOf(id);
      if (!command) throw new RangeError(`Unknown command "${id}". store.commandIds() gives the known ones.`);
      const typed = () => (id === 'insertText' ? String(argument) : id === 'insertBreak' ? '\n' : undefined);
      return perform(() => command(store, argument), 'input', typed);
    },
    registerCommand: (id, command) => addExtension({ commands: { [id]: command } }),
    commandIds: () => [...new Set(extensions.flatMap(({ commands = {} }) => Object.keys(commands)))],
    hasCommand: (id) => (commandOf(id) ?? needsPart) !== needsPart,
    use: addExtension,
    batch: (action) => dispatcher.batch(() => action(), true),
    perform: (action, typed) =>
      void perform(
        () => action(),
        'input',
        () => typed,
      ),
    whenIdle: async () => void (await Promise.all([languageLoading, dispatcher.waiting.whenIdle()])),
    focus: () => update((state) => ({ ...state, focusRequest: {} })),
    reveal: (offset, align = 'center') =>
      store.perform(() => {
        checkIndex('Offset', offset, getState().doc.length);
        update((state) => requestScroll(openFolds(state, offset), { offset, align }));
      }),
    configure: (settings) =>
      store.batch(() => {
        const options = mergeOptions(getState().options, settings);
        if (options !== getState().options) update((state) => withLineBreak({ ...state, options }));
        languageLoading = configureLanguage(store, settings) ?? languageLoading;
      }),
    markers: ranges(markerKind),
    folds: ranges(foldKind),
    ranges,
    setLineBreak: (lineBreak) => setLineBreak(store, lineBreak),
    openFile: (file, options) => openFile(store, file, options),
    whenIndexed: () => whenIndexed(store),
    exportStream: (options) => exportStream(store, options),
    set: (field, value) => update((state) => field.write(state, value)),
    companion<Companion>(create: (owner: EditorStore) => Companion) {
      if (!companions.has(create)) companions.set(create, create(store));
      return companions.get(create) as Companion;
    },
  };

  // Selectors read the caret's position freely, so the pages that this takes stay in memory.
  const caretPages = new PageHolder(reportError);
  store.subscribe(({ state }) => {
    const { doc } = state;
    const heads = doc.paged ? allSelections(state).map(({ main }) => main.head) : [];
    const places = heads.flatMap((head) => [head, ifLoaded(() => doc.lineStart(doc.lineAt(head))) ?? head]);
    caretPages.set(places.flatMap((offset) => pagesOf(doc, offset - 1, offset + 1)));
  });
  return store;
}
