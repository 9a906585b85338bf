import type { LanguageSpec } from '../../language/spec.js';
import type { TextRange } from '../../text/positions.js';
import type { Rope } from '../../text/rope.js';
import { defineField } from '../store/field.js';
import type { MarkerType } from './markers.js';
import type { EditorState } from '../store/state.js';

/** The document as it was when an inspection began. */
export interface InspectionSnapshot {
  /** Built when it is first read. */
  readonly text: string;
  readonly doc: Rope;
  readonly language: LanguageSpec;
  readonly state: EditorState;
}

/** A marker to be, in offsets of the snapshot. */
export interface Finding extends TextRange {
  /** @default 'error' */
  readonly type?: MarkerType;
  readonly message?: string;
}

export type Findings = readonly Finding[] | undefined;

export interface Inspector {
  /**
   * The answer takes the place of this inspector's markers; `undefined` leaves them.
   * `signal` aborts once the snapshot is out of date.
   */
  (snapshot: InspectionSnapshot, signal: AbortSignal): Findings | PromiseLike<Findings>;
  /** `<CodeEditor>` starts an inspector anew when this changes. @default the function's source text */
  readonly key?: string;
}

/** How many inspectors have yet to answer for the present text. */
export const busyInspectors = /* @__PURE__ */ defineField(0);

export function isInspecting(state: EditorState): boolean {
  return busyInspectors.read(state) > 0;
}
