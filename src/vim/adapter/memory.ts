import type { InputState } from './engine-types.js';
import type { TextRange } from '../../core.js';
import type { VimMappings, VimOptions } from '../settings.js';

export interface Pattern {
  /** As the user wrote it. */
  readonly text: string;
  readonly regex: RegExp;
}

export interface CommandLine {
  readonly prefix: ':' | '/' | '?';
  readonly text: string;
  /** The text with which it opened, such as a range. */
  readonly initial: string;
  /** The count and operator that wait for a search. */
  readonly waiting?: InputState;
}

/** A `:s` that asks about each match. The first of `edits` is the one in question. */
export interface Confirmation {
  readonly edits: readonly (TextRange & { readonly insert: string })[];
  /** How much the answers so far have lengthened the text before them. */
  readonly growth: number;
}

/** What an editor's Vim remembers besides the engine's own state. Values are replaced, never changed. */
export interface Memory {
  options: Partial<VimOptions>;
  /** Those made with `:map`. */
  mappings: VimMappings;
  /** Keys that may still become a mapping. In insert mode they have been typed already. */
  held: readonly string[];
  /** The keys of the unfinished command. */
  pending: string;
  commandLine?: CommandLine;
  confirmation?: Confirmation;
  message?: { readonly text: string; readonly isError: boolean };
  recording?: { readonly register: string; readonly keys: string };
  lastMacro?: string;
  /** Set by a command that could not be done. It ends a macro. */
  failed?: boolean;
  search?: Pattern & { readonly forward: boolean };
  showsMatches?: boolean;
  substitution?: { readonly pattern: string; readonly replacement: string; readonly flags: string };
  characterSearch?: { readonly character: string; readonly forward: boolean; readonly till: boolean };
  /** Marks, the oldest first, and which of them Ctrl+O has reached. */
  jumps: readonly object[];
  jumpIndex: number;
  /** How the caret is to be brought into view, once the key is done. */
  reveal?: 'center' | 'done';
  /** In insert mode, Ctrl+R or Ctrl+V, which waits for its argument. */
  insertPrefix?: string;
  /** Whether the caret's line holds only indentation that nobody typed. */
  hasSpareIndent?: boolean;
  /** Whether the caret has moved since the last inserted text, so that further text starts a new insert for `.`. */
  hasMoved?: boolean;
  /** Where the caret goes when an insert in a block ends. */
  blockStart?: number;
  /** What replace mode has typed over. */
  replaced: readonly string[];
  /** Set by Ctrl+O in insert mode: where the caret stood if that was the end of its line, or -1. */
  returnsToInsert?: number;
  /** Above 0 while `:normal` runs, whose text gets neither closers nor indentation. */
  literalDepth: number;
  /** The last yank or delete, until it has been written to the system clipboard. */
  unsentYank?: object;
  endUndoGroup?: () => void;
}

export const createMemory = (): Memory => ({
  options: {},
  mappings: {},
  held: [],
  pending: '',
  jumps: [],
  jumpIndex: 0,
  replaced: [],
  literalDepth: 0,
});
