import { TooLargeError } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import type { EditFilter } from '../editing/filters.js';
import type { BlockSource } from '../rows/blocks.js';
import type { DecorationSource } from '../rows/decorations.js';
import type { InlineSource } from '../rows/inlines.js';
import type { Field } from './field.js';
import type { EditorState } from './state.js';
import type { Command, EditorStore } from './store-types.js';

/** A feature, as the things that it adds to a store. Give it to `store.use`. */
export interface Extension {
  /** Their `update` rules run while the extension is in use, and they go back to their initial values when it ends. */
  readonly fields?: readonly Field<unknown>[];
  /** By id. Each stands in for any earlier command of that id. */
  readonly commands?: Readonly<Record<string, Command>>;
  /** Default keys, which a keymap's own entries override, or layers, which come before the keymap. */
  readonly keys?: LayerKeys | KeyLayer | readonly KeyLayer[];
  /** Passes, rewrites or refuses each of the user's edits. */
  readonly filter?: EditFilter;
  /** Styles the text in view. */
  readonly decorations?: DecorationSource;
  /** Styles the whole of each line that one of its ranges touches. */
  readonly lineDecorations?: DecorationSource;
  /** Inserts content into rows, or shows it in place of text. */
  readonly inlines?: InlineSource;
  /** Makes room above or below lines. */
  readonly blocks?: BlockSource;
  /** The parts of a selected range that copying and dragging take, in order. The extension added last decides. */
  copied?(state: EditorState, from: number, to: number): readonly TextRange[];
  /** Runs once the rest has been added. The function that it returns runs when the extension is removed. */
  start?(store: EditorStore): void | (() => void);
}

declare module '../../language/spec.js' {
  interface LanguageSpec {
    /** Is in use for as long as a store has this language. */
    readonly extension?: Extension;
  }
}

/** Thrown for parts of a selection that lie in more pages than may be in memory at once. */
export class ScatteredTextError extends TooLargeError {
  /** Reads the selection's text page by page, and gives it to the clipboard and to `onRead`. It returns at once. */
  declare readonly copy: (store: EditorStore, signal: AbortSignal, onRead: (text: string) => void) => void;
}

/** The parts of a range that a copy of it holds. */
export function copiedParts(state: EditorState, range: TextRange): readonly TextRange[] {
  return state.extensions.findLast(({ copied }) => copied)?.copied!(state, range.from, range.to) ?? [range];
}

/**
 * What each key runs: a command's id, or the command itself. A space makes a chord, as in `Mod+K Mod+C`. A command that
 * returns `false` leaves the key to the next layer, and `null` leaves it to the browser.
 */
export type LayerKeys = Readonly<Record<string, string | Command | null>>;

export type CaretStyle = 'line' | 'block' | 'underline';

/** Keys that apply in some state of the editor, such as within a snippet. What a layer does not take falls through. */
export interface KeyLayer {
  /** Whether the layer applies now. @default always */
  when?(state: EditorState): boolean;
  readonly keys?: LayerKeys;
  /** Sees each key before `keys` does, spelled as `normalizeKey` does. Returning `true` takes it. */
  onKey?(store: EditorStore, key: string, event: KeyboardEvent | undefined): boolean | void;
  /** Sees typed text before it is inserted. Returning `true` takes it. */
  onText?(store: EditorStore, text: string): boolean | void;
  /** Keeps typed and composed text out of the document. `onText` gets a composition's text when it is finished. */
  readonly blocksText?: boolean;
  readonly caret?: CaretStyle;
  /** Draws one caret at this offset, in place of those at the heads of the selection. */
  caretAt?(state: EditorState): number | undefined;
  /** A higher layer comes first. Among equals the latest does. @default 0 */
  readonly priority?: number;
}

const PARTS = [
  'fields',
  'commands',
  'keys',
  'filter',
  'decorations',
  'lineDecorations',
  'inlines',
  'blocks',
  'copied',
  'start',
];

export function checkExtension(extension: Extension): void {
  if (typeof extension !== 'object' || !extension) throw new TypeError('An extension is an object.');
  const stray = Object.keys(extension).find((name) => !PARTS.includes(name));
  if (stray) throw new TypeError(`An extension has no "${stray}". It can have ${PARTS.join(', ')}.`);
  for (const [id, command] of Object.entries(extension.commands ?? {})) {
    if (typeof command !== 'function') throw new TypeError(`The command "${id}" must be a function.`);
  }
}

/** Whether states depend on the extension. One that only brings commands is added without a notification. */
export function shapesState(extension: Extension): boolean {
  return Object.keys(extension).some((name) => name !== 'commands' && name !== 'start');
}
