import type { FileInput } from '../../file/byte-source.js';
import type { ExportOptions } from '../../file/export-plan.js';
import type { OpenFileOptions } from '../../file/open-options.js';
import type { ReadonlyLanguageRegistry } from '../../language/registry.js';
import type { LanguageSpec } from '../../language/spec.js';
import type { Edit } from '../../text/change.js';
import type { LineBreak } from '../../text/line-breaks.js';
import type { Holdable } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import type { EditorListener } from './dispatcher.js';
import type { Extension } from './extension.js';
import type { Field } from './field.js';
import type { FoldData } from '../folding/folds.js';
import type { MarkerData } from '../inspection/markers.js';
import type { EditingOptions } from './options.js';
import type { RangeKind } from '../ranges/range-kind.js';
import type { RangeSet } from '../ranges/range-set.js';
import type { EditorState, ScrollRequest } from './state.js';
import type { EditOptions, Transaction } from '../editing/transaction.js';

/**
 * Returns `false` if it did nothing. A command runs as one batch. It is run again from the start if it meets text
 * that is not in memory, so it should act on the world outside the store only once it has read all it needs.
 */
export type Command = (store: EditorStore, argument?: unknown) => boolean | void;

export interface StoreSettings extends Partial<EditingOptions> {
  /** A name, an alias or a file name, which loads on demand, or a spec, which colours at once. */
  readonly language?: string | LanguageSpec;
  /** Where names of languages are looked up. @default the built-in languages */
  readonly languages?: ReadonlyLanguageRegistry;
}

export interface EditorStore {
  getState(): EditorState;
  /** Returns the function that unsubscribes. */
  subscribe(listener: EditorListener): () => void;
  /** Throws for a paged document that is too large, or not all in memory. `exportStream` takes any. */
  getText(): string;
  /** Loads a document: history, selection, markers and folds start anew. */
  setText(text: string): void;
  /** Loads a rope as `setText` loads a string. `growing` is for a file that is still being indexed. */
  load(doc: Rope, growing?: Holdable): void;
  /**
   * Loads a file of any size as `setText` loads a string, and resolves when its first screen can be shown. If it
   * fails, the document stays. If another is loaded first, it rejects with an `AbortError`.
   */
  openFile(file: FileInput, options?: OpenFileOptions): Promise<void>;
  /** Resolves when the document holds the whole of its file. Indexing that has failed or was stopped goes on. */
  whenIndexed(): Promise<void>;
  /** The bytes of the document as it is now. They are read and encoded only as fast as they are taken. */
  exportStream(options?: ExportOptions): ReadableStream<Uint8Array<ArrayBuffer>>;
  /**
   * Makes one undo step, even when read-only. All offsets refer to the document as it is now, also if the edit has to
   * wait for a page. With `history: false` it is an outside edit, which undo and redo leave in place.
   */
  edit(edits: Edit | readonly Edit[], options?: EditOptions): void;
  /** Adds text at the end, as an outside edit, and drops the oldest lines beyond `maxLines`. */
  append(text: string, options?: Pick<EditOptions, 'source'>): void;
  /** Selects one range and reveals it. */
  select(anchor: number, head?: number): void;
  /** Returns `false` if the transaction was refused or changed neither text, selection nor folds. */
  dispatch(transaction: Transaction): boolean;
  undo(): boolean;
  redo(): boolean;
  /** All edits make one undo step, until the result is called. Groups that nest or overlap make one step together. */
  groupUndo(): () => void;
  /** Returns `false` if the command did nothing. An unknown id is an error. */
  run(id: string, argument?: unknown): boolean;
  /** Adds a command, or stands in for the one of that id, until the result is called. */
  registerCommand(id: string, command: Command): () => void;
  commandIds(): string[];
  /** False for an unknown id, and for a command such as `find` while no part serves it. */
  hasCommand(id: string): boolean;
  /** Adds an extension, until the result is called. */
  use(extension: Extension): () => void;
  /** One notification and one undo step for all that `action` does. If it throws, none of it remains. */
  batch<Result>(action: () => Result): Result;
  /**
   * A batch that, where it meets text that is not in memory, runs again when that has loaded, keeping input in order.
   * `typed` is the text that it inserts for the user, who gets that back if the wait is given up.
   */
  perform(action: () => void, typed?: string): void;
  /** Resolves once the language has loaded and no input waits for a page, other than one that failed to load. */
  whenIdle(): Promise<void>;
  /** Carried out by the mounted view, or by the next that mounts. */
  focus(): void;
  /** Scrolls to an offset and opens the folds that hide it. */
  reveal(offset: number, align?: ScrollRequest['align']): void;
  /** Converts every break, as one undo step. A paged document is converted when it is exported. */
  setLineBreak(lineBreak: LineBreak): void;
  /** Changes the settings that are named. One given as `undefined` goes back to its default. */
  configure(settings: StoreSettings): void;
  readonly markers: RangeSet<MarkerData, Partial<MarkerData>>;
  readonly folds: RangeSet<FoldData, Partial<FoldData>>;
  ranges<Data, Input>(kind: RangeKind<Data, Input>): RangeSet<Data, Input>;
  set<Value>(field: Field<Value>, value: Value): void;
  /** Replaces the state. For modes such as `overwrite`; text and selection change only through `dispatch`. */
  update(next: (state: EditorState) => EditorState): void;
  /** The object that `create` made for this store when first asked, so that several parts can share it. */
  companion<Companion>(create: (store: EditorStore) => Companion): Companion;
  /** Puts a fault in `state.error` and tells `onError`. */
  reportError(error: unknown): void;
}
