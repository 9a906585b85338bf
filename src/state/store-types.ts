import type { ReadonlyLanguageRegistry } from '../language/registry.js';
import type { LanguageSpec } from '../language/spec.js';
import type { Edit } from '../text/change.js';
import type { LineBreak } from '../text/line-breaks.js';
import type { Holdable } from '../text/page.js';
import type { Rope } from '../text/rope.js';
import type { EditorListener } from './dispatcher.js';
import type { Field } from './field.js';
import type { FoldData } from './folds.js';
import type { MarkerData } from './markers.js';
import type { EditingOptions } from './options.js';
import type { RangeKind } from './range-kind.js';
import type { RangeSet } from './range-set.js';
import type { EditorState, ScrollRequest } from './state.js';
import type { Transaction } from './transaction.js';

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
  getText(): string;
  /** Loads a document: history, selection, markers and folds start anew. */
  setText(text: string): void;
  /** Loads a rope as `setText` loads a string. `growing` is for a file that is still being indexed. */
  load(doc: Rope, growing?: Holdable): void;
  /** Makes one undo step, even when read-only. All offsets refer to the document as it is now. */
  edit(edits: Edit | readonly Edit[]): void;
  /** Selects one range and reveals it. */
  select(anchor: number, head?: number): void;
  /** Returns `false` if the transaction was refused or changed neither text, selection nor folds. */
  dispatch(transaction: Transaction): boolean;
  undo(): boolean;
  redo(): boolean;
  /** Returns `false` if the command did nothing. An unknown id is an error. */
  run(id: string, argument?: unknown): boolean;
  /** Adds a command, or stands in for the one of that id, until the result is called. */
  registerCommand(id: string, command: Command): () => void;
  commandIds(): string[];
  /** One notification and one undo step for all that `action` does. If it throws, none of it remains. */
  batch<Result>(action: () => Result): Result;
  /** A batch that, where it meets text that is not in memory, runs again when that has loaded, keeping input in order. */
  perform(action: () => void): void;
  /** Resolves once the language has loaded and no input waits for a page. */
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
