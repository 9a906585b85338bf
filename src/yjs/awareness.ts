import * as Y from 'yjs';

export interface AwarenessChange {
  readonly added: readonly number[];
  readonly updated: readonly number[];
  readonly removed: readonly number[];
}

/** What is needed of a provider's `awareness`, which is an `Awareness` of `y-protocols`. */
export interface Awareness {
  readonly clientID: number;
  getStates(): ReadonlyMap<number, Readonly<Record<string, unknown>>>;
  getLocalState(): Readonly<Record<string, unknown>> | null;
  setLocalState(state: Record<string, unknown> | null): void;
  on(name: 'change', listener: (change: AwarenessChange) => void): unknown;
  off(name: 'change', listener: (change: AwarenessChange) => void): unknown;
}

export interface Ends<End> {
  readonly anchor: End;
  readonly head: End;
}

/** The most carets that one person shares. Each lookup walks the `Y.Text`'s list of items. */
export const MAX_RANGES = 16;
const MAX_NAME_LENGTH = 64;

/** For people who give no colour. Each shows on light and dark backgrounds. */
const COLORS = ['#d9480f', '#1c7ed6', '#2b8a3e', '#ae3ec9', '#c2255c', '#0c8599', '#a67c00', '#7048e8'];
const COLOR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,20}|(rgba?|hsla?|oklch)\((deg|[\d.,%/ ]){5,40}\))$/i;

/** Reads a property of a peer's state, which can be any JSON value. */
function member(value: unknown, name: string): unknown {
  return (value as Record<string, unknown> | null | undefined)?.[name];
}

/** Reads a peer's name as one short line, and a colour that cannot carry any other CSS. */
export function readUser(id: number, state: unknown): { name: string; color: string } {
  const [name, color] = ['name', 'color'].map((field) => member(member(state, 'user'), field));
  const text = typeof name === 'string' ? name.slice(0, MAX_NAME_LENGTH) : '';
  return {
    name: text.replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim(),
    color: typeof color === 'string' && COLOR.test(color) ? color : COLORS[id % COLORS.length]!,
  };
}

/**
 * A peer's selection as indexes of `text`, the main range first. It is empty if the selection is in another text, or in
 * a part that has yet to arrive. `cursor` is the field of `y-codemirror.next`, and `selection` that of `y-monaco`.
 */
export function readRanges(state: unknown, text: Y.Text): Ends<number>[] {
  // An app on `y-monaco` may use `cursor` for something else, such as the mouse pointer.
  const main = member(state, member(member(state, 'cursor'), 'anchor') ? 'cursor' : 'selection');
  const others = member(main, 'others');
  return [main, ...(Array.isArray(others) ? (others as unknown[]).slice(0, MAX_RANGES - 1) : [])].flatMap((range) => {
    const [anchor, head] = ['anchor', 'head'].map((end) => indexOf(member(range, end), text));
    return anchor === undefined || head === undefined ? [] : { anchor, head };
  });
}

function indexOf(json: unknown, text: Y.Text): number | undefined {
  const doc = text.doc!;
  try {
    const position = Y.createRelativePositionFromJSON(json);
    // Yjs would create a shared type of any name that it is asked for.
    if (position.tname && !doc.share.has(position.tname)) return undefined;
    const found = Y.createAbsolutePositionFromRelativePosition(position, doc);
    return (found?.type as unknown) === text && Number.isInteger(found!.index) ? found!.index : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The awareness fields for a selection, given as indexes of `text` with the main range first. Do not shorten the
 * positions with `Y.relativePositionToJSON`: `y-monaco` passes them to Yjs as they arrive, which needs their `null`s.
 */
export function selectionFields(ranges: readonly Ends<number>[], text: Y.Text) {
  const [main, ...others] = ranges.map(({ anchor, head }) => {
    const start = Y.createRelativePositionFromTypeIndex(text, anchor);
    return { anchor: start, head: head === anchor ? start : Y.createRelativePositionFromTypeIndex(text, head) };
  });
  return { cursor: others.length > 0 ? { ...main, others } : main, selection: main };
}
