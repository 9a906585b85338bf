import { plainText } from '../../language/plain-text.js';
import { PageHolder, pagesOf } from '../../text/page-holder.js';
import { ifLoaded } from '../../text/page.js';
import { checkIndex } from '../../text/positions.js';
import { Rope } from '../../text/rope.js';
import { setLineBreak } from '../editing/set-line-break.js';
import { exportStream, openFile, whenIndexed } from '../files/file-methods.js';
import { foldKind } from '../folding/folds.js';
import { markerKind } from '../inspection/markers.js';
import { rangesOf } from '../ranges/range-set.js';
import { Dispatcher } from './dispatcher.js';
import { createState, loadDocument, requireWholeDocument } from './document.js';
import { configureLanguage } from './language-loader.js';
import { defaultOptions, mergeOptions } from './options.js';
import { EditorSelection } from '../selection/selection.js';
import type { EditorState } from './state.js';
import type { Command, EditorStore } from './store-types.js';
import { applyTransaction, travel, uncoverAt, withLineBreak, type Outcome } from '../editing/transaction.js';

/** A store that knows the given commands. */
export function createStore(text: string, builtInCommands: Readonly<Record<string, Command>>): EditorStore {
  const dispatcher = new Dispatcher(createState(Rope.from(text), plainText, defaultOptions, reportError), reportError);
  const registered: { id: string; command: Command }[] = [];
  const companions = new Map<object, unknown>();
  let languageLoading: Promise<void> | undefined;

  const getState = () => dispatcher.state;
  const update = (next: (state: EditorState) => EditorState) => dispatcher.commit({ state: next(getState()) });
  const ranges: EditorStore['ranges'] = (kind) => rangesOf({ getState, update }, kind);
  const perform = (action: () => boolean | void) => dispatcher.perform(action) !== false;

  function reportError(fault: unknown): void {
    const error = fault instanceof Error ? fault : new Error(String(fault));
    // A tokenizer fails in the middle of a render, where the state must not change.
    queueMicrotask(() => {
      update((state) => ({ ...state, error }));
      (getState().options.onError ?? console.error)(error);
    });
  }

  function commit(outcome: Outcome): boolean {
    const [before, after] = [getState(), outcome.state];
    dispatcher.commit(outcome);
    return after.doc !== before.doc || after.hidden !== before.hidden || !after.selection.equals(before.selection);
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
    load(doc, growing) {
      dispatcher.dropWaiting();
      update((state) => loadDocument(state, doc, reportError, growing));
    },
    edit: (edits) => void store.dispatch({ edits, origin: 'api' }),
    select: (anchor, head) =>
      void store.dispatch({ selection: EditorSelection.single(anchor, head), reveal: { align: 'center' } }),
    dispatch: (transaction) =>
      perform(() =>
        commit(applyTransaction(getState(), { ...transaction, join: transaction.join || dispatcher.hasStep })),
      ),
    undo: () => perform(() => commit(travel(getState(), 'undo'))),
    redo: () => perform(() => commit(travel(getState(), 'redo'))),
    run(id, argument) {
      const own = registered.findLast((entry) => entry.id === id)?.command;
      const command = own ?? (Object.hasOwn(builtInCommands, id) ? builtInCommands[id] : undefined);
      if (!command) throw new RangeError(`Unknown command "${id}". store.commandIds() gives the known ones.`);
      return perform(() => command(store, argument));
    },
    registerCommand(id, command) {
      if (typeof command !== 'function') throw new TypeError(`The command "${id}" must be a function.`);
      const entry = { id, command };
      registered.push(entry);
      return () => void (registered.includes(entry) && registered.splice(registered.indexOf(entry), 1));
    },
    commandIds: () => [...new Set([...Object.keys(builtInCommands), ...registered.map(({ id }) => id)])],
    batch: (action) => dispatcher.batch(action),
    perform: (action) => void perform(action),
    whenIdle: async () => void (await Promise.all([languageLoading, dispatcher.whenIdle()])),
    focus: () => update((state) => ({ ...state, focusRequest: {} })),
    reveal: (offset, align = 'center') =>
      store.perform(() => {
        checkIndex('Offset', offset, getState().doc.length);
        update((state) => ({ ...uncoverAt(state, offset), scrollRequest: { offset, align } }));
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
  store.subscribe(({ state: { doc, selection } }) => {
    const { head } = selection.main;
    const places = doc.paged ? [head, ifLoaded(() => doc.lineStart(doc.lineAt(head))) ?? head] : [];
    caretPages.set(places.flatMap((offset) => pagesOf(doc, offset - 1, offset + 1)));
  });
  return store;
}
