import type { EditorStore } from '../core.js';
import type { VimMessages } from './messages.js';

export type VimMode = 'normal' | 'insert' | 'replace' | 'visual' | 'visual-line' | 'visual-block';

/** The options that `:set` knows, under Vim's names. */
export interface VimOptions {
  /** @default false */
  readonly ignorecase: boolean;
  /** With `ignorecase`, a pattern that has a capital letter still matches case. @default false */
  readonly smartcase: boolean;
  /** Mark the matches of the last search, until `:noh`. @default true */
  readonly hlsearch: boolean;
  /** Searches go on at the other end. @default true */
  readonly wrapscan: boolean;
  /** Patterns are JavaScript's regular expressions instead of Vim's. @default false */
  readonly pcre: boolean;
  /** `unnamed` and `unnamedplus` make the system clipboard the default register. @default '' */
  readonly clipboard: '' | 'unnamed' | 'unnamedplus';
  /** The width to which `gq` wraps. @default 79 */
  readonly textwidth: number;
  /** Milliseconds to wait for the next key of a mapping. @default 1000 */
  readonly timeoutlen: number;
  /** The key that `<Leader>` stands for. @default '\\' */
  readonly mapleader: string;
}

export const defaultOptions: VimOptions = {
  ignorecase: false,
  smartcase: false,
  hlsearch: true,
  wrapscan: true,
  pcre: false,
  clipboard: '',
  textwidth: 79,
  timeoutlen: 1000,
  mapleader: '\\',
};

export type MappingMode = 'normal' | 'insert' | 'visual' | 'operator';

/** By mode, what keys stand for: other keys, as in `{ insert: { jk: '<Esc>' } }`, or a function. */
export type VimMappings = {
  readonly [Mode in MappingMode]?: Readonly<Record<string, string | ((store: EditorStore) => unknown)>>;
};

export interface VimCommandCall {
  /** The text after the command's name, trimmed. */
  readonly argument: string;
  /** Whether `!` followed the name. */
  readonly bang: boolean;
  /** The lines of the range, counted from 0. Absent if none was given. */
  readonly lines?: { readonly first: number; readonly last: number };
}

/** A command of the `:` line. A string that it returns is shown. If it throws or rejects, the error is shown. */
export type VimCommand = (store: EditorStore, call: VimCommandCall) => unknown;

export interface VimSettings {
  /** Serves `:w`. `:wq` waits for a promise that it returns. */
  readonly onWrite?: VimCommand;
  /** Serves `:q`. */
  readonly onQuit?: VimCommand;
  /** Values for the options that `:set` changes. */
  readonly options?: Partial<VimOptions>;
  /** Keys that stand for other keys, as `:map` makes them. */
  readonly mappings?: VimMappings;
  /** Commands of the `:` line, by name. */
  readonly commands?: Readonly<Record<string, VimCommand>>;
  readonly messages: VimMessages;
}
