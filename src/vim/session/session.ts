import {
  defineField,
  ifLoaded,
  noticesField,
  NotLoadedError,
  TooLargeError,
  type EditorState,
  type EditorUpdate,
  type EditorView,
} from '../../index.js';
import { Adapter, LAST_CHANGE, type Driver } from '../adapter/adapter.js';
import { Refusal } from '../adapter/refusal.js';
import { installCommands } from '../commands/install.js';
import type { VimSettings } from '../settings.js';
import { adoptSelection, tidyMarks } from './adopt-selection.js';
import { historyOf } from './command-line.js';
import { applyInsertKey, noteInsertUpdate } from './insert-mode.js';
import { pressMapped, releaseHeldKeys } from './mappings.js';
import { dropUnfinishedCommand, press } from './press.js';
import { takeSnapshot } from './snapshot.js';
import { initialStatus, statusOf } from './status.js';

/** How often a key may start over for more pages. Each time it reads all the earlier ones again. */
const MAX_ATTEMPTS = 24;
/** How deep macros may call macros. */
const MAX_DEPTH = 200;
/** A key that runs for longer is taken back. */
const MAX_MILLISECONDS = 20_000;

/** What lasts from one attempt at a key to the next. */
interface Attempts {
  count: number;
  readonly signal: AbortSignal;
  readonly waits: Map<string, { done: Promise<unknown>; outcome?: { value: unknown } | { error: unknown } }>;
}

/**
 * One editor's Vim. Each key is one action of the store. If it meets an absent page or a refusal, the store takes its
 * changes back and the engine's state is put back too, so the key either happens whole or not at all.
 */
export class Session implements Driver {
  readonly cm: Adapter;
  readonly status = defineField(initialStatus);
  /** The last key of insert mode that was left to the keymap. */
  passedKey: string | undefined;
  readonly #engine = installCommands();
  /** The engine has one of these for the page, but each editor has its own last insert. */
  readonly #macros = new (this.#engine.getVimGlobalState_().macroModeState.constructor as new () => never)();
  /** The text and selection as Vim left them. */
  #seen: Pick<EditorState, 'doc' | 'selection'> | undefined;
  #attempts!: Attempts;
  #effects: (() => void)[] = [];
  #deadline = 0;
  #depth = 0;
  #lastAsked = 0;
  #lastDone = 0;
  #cancel = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isStopped = false;

  constructor(view: EditorView, settings: () => VimSettings) {
    this.cm = new Adapter(view, settings, this);
    this.#engine.maybeInitVimState_(this.cm);
  }

  /** Whether keys wait for a page, so that the mode in which the next will arrive is not known. */
  get isWaiting(): boolean {
    return this.#lastDone < this.#lastAsked;
  }

  /** Handles the user's keys. `typed` is their text, which the user gets back if it never reaches the document. */
  pressKeys(keys: Iterable<string>, typed?: string): void {
    const { memory } = this.cm;
    this.passedKey = undefined;
    this.#run(true, typed, () => {
      memory.message = undefined;
      for (const key of keys) pressMapped(this.cm, key);
    });
  }

  setCommandLine(text: string): void {
    const { memory } = this.cm;
    this.#run(false, undefined, () => {
      memory.commandLine &&= { ...memory.commandLine, text };
      if (memory.commandLine) historyOf(memory.commandLine).reset();
    });
  }

  /** Brings the status up to date. The undo step of an insert is open only while the editor has the focus. */
  refresh(hasFocus?: boolean): void {
    const { memory, vim, store } = this.cm;
    this.#run(false, undefined, () => {
      const startsStep = hasFocus && vim.insertMode;
      if (hasFocus === false || startsStep) this.#endUndoStep();
      if (startsStep) memory.endUndoGroup = store.groupUndo();
    });
  }

  /** Gives up a search that keys are waiting for. */
  cancel(): void {
    this.#cancel.abort();
    this.#cancel = new AbortController();
  }

  /** Follows the edits and selections that Vim did not make. */
  follow(update: EditorUpdate): void {
    const { state, previous, transactions } = update;
    const { cm } = this;
    const isKnown = (other?: Pick<EditorState, 'doc' | 'selection'>) =>
      state.doc === other?.doc && state.selection === other.selection;
    if (state.activeView !== cm.view || isKnown(this.#seen) || (isKnown(previous) && previous.activeView === cm.view))
      return;
    const isOutside =
      transactions.some(({ origin }) => origin === 'api' || origin === 'value') ||
      (state.doc !== previous.doc && !update.change);
    if (!cm.vim.insertMode) return this.refresh();
    if (state.documentId !== previous.documentId) this.refresh(state.focused);
    this.#useOwnMacros();
    if (!isOutside) ifLoaded(() => noteInsertUpdate(cm, update, this.passedKey));
    this.passedKey = undefined;
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    this.cancel();
    this.#endUndoStep();
    if (this.cm.vim.insertMode) this.cm.toggleOverwrite(false);
  }

  play(keys: Iterable<string>): void {
    if (++this.#depth > MAX_DEPTH) throw new Refusal(this.cm.messages.tooSlow);
    for (const key of keys) if (!this.cm.memory.failed) press(this.cm, key);
    this.#depth--;
  }

  insertKey(key: string): void {
    applyInsertKey(this.cm, key);
  }

  later(effect: () => void): void {
    this.#effects.push(effect);
  }

  show(text: string, isError: boolean): void {
    this.#run(false, undefined, () => this.cm.say(text, isError));
  }

  checkTime(): void {
    if (Date.now() > this.#deadline) throw new Refusal(this.cm.messages.tooSlow);
  }

  waitFor<Result>(name: string, start: (signal: AbortSignal) => Promise<Result>): Result {
    const { waits, signal } = this.#attempts;
    if (!waits.has(name)) {
      const settle = (outcome: { value: unknown } | { error: unknown }) => (waits.get(name)!.outcome = outcome);
      waits.set(name, {
        done: start(signal).then(
          (value) => settle({ value }),
          (error: unknown) => settle({ error }),
        ),
      });
    }
    const { done, outcome } = waits.get(name)!;
    if (outcome && 'value' in outcome) return outcome.value as Result;
    if (outcome) throw new Refusal((outcome.error as Error).message);
    async function hold() {
      await done;
      // The store then drops the keys that were typed meanwhile, too.
      if (signal.aborted) throw signal.reason;
      return () => {};
    }
    throw new NotLoadedError([{ hold }]);
  }

  #useOwnMacros(): void {
    this.#engine.getVimGlobalState_().macroModeState = this.#macros;
  }

  #endUndoStep(): void {
    this.cm.memory.endUndoGroup?.();
    this.cm.memory.endUndoGroup = undefined;
  }

  #run(isKey: boolean, typed: string | undefined, action: () => void): void {
    const { cm } = this;
    const id = isKey ? ++this.#lastAsked : 0;
    const attempts: Attempts = { count: 0, signal: this.#cancel.signal, waits: new Map() };
    let effects: (() => void)[] = [];
    const runEffects = () => effects.splice(0).forEach((effect) => effect());
    cm.store.perform(() => {
      if (this.#isStopped) return;
      this.#useOwnMacros();
      const restore = takeSnapshot(cm);
      [this.#attempts, this.#effects, this.#deadline] = [attempts, [], Date.now() + MAX_MILLISECONDS];
      try {
        cm.store.batch(() => this.#attempt(isKey, action));
        effects = this.#effects;
      } catch (error) {
        restore();
        if (error instanceof NotLoadedError && ++attempts.count < MAX_ATTEMPTS) throw error;
        this.#refuse(error);
      }
      this.#lastDone = Math.max(this.#lastDone, id);
      // If the key had to wait, the call below has passed. Run its effects after the listeners have seen its edits.
      if (effects[0]) queueMicrotask(runEffects);
    }, typed);
    runEffects();
  }

  #attempt(isKey: boolean, action: () => void): void {
    const { cm } = this;
    const { store, memory, vim, version } = cm;
    const before = store.getState();
    const seen = this.#seen;
    cm.load();
    this.#depth = 0;
    memory.failed = memory.reveal = undefined;
    if (before.doc !== seen?.doc || before.selection !== seen.selection) {
      const isEdited = !!seen && before.doc !== seen.doc;
      adoptSelection(cm, isEdited && before.selection.main.empty === seen.selection.main.empty);
    }
    if (isKey) memory.endUndoGroup ??= store.groupUndo();
    action();
    if (cm.version !== version) cm.setMark(LAST_CHANGE, Math.max(0, cm.main.head - (vim.insertMode ? 1 : 0)));
    tidyMarks(cm);
    const { doc, selection } = cm.flush();
    if (!vim.insertMode && !memory.confirmation && memory.returnsToInsert === undefined) this.#endUndoStep();
    const { caret = selection.main.head } = this.#publish();
    if (isKey && memory.reveal !== 'done' && (vim.visualMode || doc !== before.doc || selection !== before.selection))
      store.reveal(caret, memory.reveal ?? 'nearest');
    if (!isKey) return;
    clearTimeout(this.#timer);
    const release = () => this.#run(true, undefined, () => releaseHeldKeys(cm));
    if (memory.held[0]) this.#timer = setTimeout(release, cm.option('timeoutlen'));
  }

  #refuse(error: unknown): void {
    const { cm } = this;
    const line = cm.memory.commandLine;
    if (line) historyOf(line).reset();
    cm.load();
    dropUnfinishedCommand(cm);
    if (error instanceof Refusal) {
      cm.say(error.message, true);
      if (error.notices) cm.store.set(noticesField, error.notices);
    } else if (error instanceof NotLoadedError || error instanceof TooLargeError) cm.say(cm.messages.tooLarge, true);
    else cm.store.reportError(error);
    // Escape may have been refused for the edits that end an insert. The next one must get through.
    [cm.vim.insertModeRepeat, cm.memory.hasSpareIndent] = [1, false];
    if (!cm.vim.insertMode) this.#endUndoStep();
    this.#publish();
  }

  #publish() {
    const { cm } = this;
    const state = cm.store.getState();
    const status = statusOf(cm, this.status.read(state));
    cm.store.set(this.status, status);
    this.#seen = { doc: state.doc, selection: state.selection };
    return status;
  }
}
