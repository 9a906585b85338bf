import type { EditorSelection, EditorState, EditorStore, EditorView } from '../../index.js';
import type { Side } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import type { DiffMessages } from '../parts/messages.js';

export interface PairSettings {
  readonly layout: 'split' | 'unified';
  /** The unchanged lines that stay in sight on each side of a change. At least 1. */
  readonly context: number;
  readonly collapsed: boolean;
  readonly messages: DiffMessages;
}

/** The two sides of a diff editor. In the unified layout the original has a store, but no view. */
export interface Pair {
  readonly stores: Readonly<Record<Side, EditorStore>>;
  readonly views: Partial<Record<Side, EditorView>>;
  /** The comparison in a state of either store. */
  readonly read: (state: EditorState) => Comparison | undefined;
  /** The carets that the diff itself has placed. They keep no lines in sight, unlike one that the user has moved. */
  readonly parked: Partial<Record<Side, EditorSelection>>;
  settings: PairSettings;
  /** Goes up whenever the collapsed regions may have changed. */
  regionsVersion: number;
  /** In pixels, as the modified side has measured it. */
  lineHeight: number;
}

export function stateOn({ views, stores }: Pair, side: Side): EditorState {
  return (views[side] ?? stores[side]).getState();
}

/** Runs all the functions that end something, the latest first. */
export function endAll(ends: readonly (() => void)[]): () => void {
  return () => [...ends].reverse().forEach((end) => end());
}
