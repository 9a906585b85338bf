import type { ReactNode } from 'react';
import type { Room } from './room.js';

export interface Setup {
  /** The size of the document: so many lines, or one line of `oneLine` characters. */
  lines?: number;
  oneLine?: number;
  /** Text with no language, in place of JavaScript: paragraphs of English, or short lines of Chinese with emoji. */
  text?: 'paragraphs' | 'chinese';
  /** Lines several times as wide as the view. */
  wide?: boolean;
  wrap?: boolean;
  /** So many editors, one below another. Jobs act on the first. */
  editors?: number;
  /** Only one of the editors is displayed at a time. */
  tabs?: boolean;
  /** The text lives in React state, and goes out through `onChange` and back through `value`. */
  controlled?: boolean;
  width?: number;
  height?: number;
  /** Gives the editor the body of each function as a span that it can fold. */
  folds?: boolean;
  /** The text is bound to a `Y.Text`. */
  shared?: boolean;
  /** With Vim's keys, in normal mode. */
  vim?: boolean;
  // Only Ropewalk is measured with these.
  /** The language is given by name, so that fetching its grammar is part of opening. */
  byName?: boolean;
  markerArea?: boolean;
  /** Sticky scroll, the minimap and indent guides. */
  navigation?: boolean;
  /** A block with content below every second line, from a source function. */
  blocks?: boolean;
  markers?: number;
  carets?: number;
  /** So many hints are offered, unsorted: as an array or, with `lateHints`, as an incomplete answer at every key. */
  hints?: number;
  lateHints?: boolean;
  /** A language server in a worker is attached, which sends so many diagnostics and completions at every change. */
  server?: { diagnostics: number; completions: number };
}

export interface Span {
  from: number;
  to: number;
}

/** A mounted editor. Searches are literal and match case. */
export interface Handle {
  getText(): string;
  /** Focuses the editor, and puts the caret at an offset and in view. */
  placeCaret(offset: number): void;
  caretLine(): number;
  selection(): { anchor: number; head: number };
  /** In pixels. `width` is the one that the editor has laid its text out for. */
  viewport(): { left: number; width: number };
  /** Finds every match, and gives the count. */
  findAll(text: string): number | Promise<number>;
  replaceAll(text: string, replacement: string): unknown;
  folding?: { add(spans: Span[]): void; collapseAll(): void; rowCount(): number };
  addMarkers?(spans: Span[]): void;
  placeCarets?(offsets: number[]): void;
  edit?(from: number, to: number, insert: string): void;
}

export interface EditorProps {
  text: string;
  /** Given only to a controlled editor. */
  onChange?: (text: string) => void;
  onReady(handle: Handle): void;
  setup: Setup;
}

export function viewportOf({ scrollLeft, clientWidth }: Element): ReturnType<Handle['viewport']> {
  return { left: scrollLeft, width: clientWidth };
}

export type Patch = [offset: number, deleteCount: number, insert: string];

/** An editor that fills its parent, with line numbers, folding, search and JavaScript colouring, in 14px monospace. */
export interface Adapter {
  /** Loads what an app would have imported with the editor. */
  preload?(setup: Setup, room?: Room): Promise<void>;
  Editor(props: EditorProps): ReactNode;
  /** Selects the elements that hold the visible text. */
  rows: string;
  /** Applies patches to the editor's bare text structure. */
  replay?(start: string, patches: Patch[]): { toString(): string };
}
