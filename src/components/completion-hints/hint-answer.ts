import type { EditorState } from '../../state/store/state.js';
import { ifLoaded } from '../../text/page.js';
import { checkRange } from '../../text/positions.js';
import type { Hint, HintList, HintResult } from './hint.js';
import { offsetNow, type Version } from './versions.js';

/** What a source has offered, before it is narrowed. */
export interface HintAnswer {
  readonly hints: readonly Hint[];
  /** The document that the offsets of the hints refer to. */
  readonly version: Version;
  /** The prefix that it was given for. */
  readonly prefix: string;
  /** Absent for a bare list, which holds for that prefix alone. */
  readonly incomplete?: boolean;
  /** The hints are the choices of a tab stop, so accepting one goes on to the next stop. */
  readonly areChoices?: boolean;
}

/** A hint's own range starts at most this far before the caret. */
const MAX_TYPED_LENGTH = 1000;

/** The work for more hints than this is spread over several tasks. */
export const LONG_LIST = 1000;

export function needsLongSort(given: HintList | HintResult | undefined): boolean {
  const list: unknown = (given as HintResult | undefined)?.hints ?? given;
  return Array.isArray(list) && list.length > LONG_LIST && list.some((hint?: Hint) => hint?.sortText !== undefined);
}

/** Checks what a source gave for a state, and orders it by `sortText`. */
export function readAnswer(given: HintList | HintResult | undefined, { doc }: EditorState) {
  const isResult = !!given && Array.isArray((given as HintResult).hints);
  const list = isResult ? (given as HintResult).hints : ((given as HintList | undefined) ?? []);
  const hints =
    Array.isArray(list) && (list as HintList).map((hint) => (typeof hint === 'string' ? { label: hint } : hint));
  if (!hints || !hints.every((hint) => typeof hint?.label === 'string')) {
    throw new TypeError('A source of hints must give an array of strings, or of objects with a label.');
  }
  for (const { from = 0, to = from } of hints) checkRange(from, to, doc.length);
  if (hints.some((hint) => hint.sortText !== undefined)) {
    hints.sort((a, b) => {
      const first = a.sortText ?? a.label;
      const second = b.sortText ?? b.label;
      return first < second ? -1 : first > second ? 1 : 0;
    });
  }
  return { hints, incomplete: isResult ? !!(given as HintResult).incomplete : undefined };
}

/** Where the text that a hint replaces at the main caret now ends. */
export function endOfHint({ to }: Hint, { version }: HintAnswer, { selection }: EditorState): number {
  return Math.max(selection.main.to, to === undefined ? 0 : offsetNow(version, to, 'after'));
}

/** Returns a function that gives the typed part of a hint, or `undefined` if the caret has left the hint's range. */
export function typedTexts({ version }: HintAnswer, { doc, selection: { main } }: EditorState, prefix: string) {
  const texts = new Map<number, string | undefined>();
  return ({ from }: Hint): string | undefined => {
    if (from === undefined) return prefix;
    if (!texts.has(from)) {
      const start = offsetNow(version, from, 'before');
      const isNear = start <= main.from && main.from - start <= MAX_TYPED_LENGTH;
      texts.set(from, isNear ? ifLoaded(() => doc.slice(start, main.from)) : undefined);
    }
    return texts.get(from);
  };
}
