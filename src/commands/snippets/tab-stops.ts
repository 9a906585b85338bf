import { isAppOrigin } from '../../state/editing/filters.js';
import { EditorSelection, SelectionRange } from '../../state/selection/selection.js';
import { defineField, type FieldUpdate } from '../../state/store/field.js';
import type { EditorState } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import type { TextRange } from '../../text/positions.js';
import type { Rope } from '../../text/rope.js';
import type { StopEdge, TabStop } from './expand-snippet.js';

/** The tab stops of the snippets that one command has inserted. */
export interface SnippetSession {
  readonly edges: readonly StopEdge[];
  /** The `order` of the stop that is being filled in. */
  readonly active: number;
  /** The snippet in whose stop this one was inserted. It goes on when this one ends. */
  readonly outer?: SnippetSession;
  /** The document before the insertion. */
  readonly before?: Rope;
}

export interface StopRange extends TextRange {
  readonly stop: TabStop;
}

const knownRanges = /* @__PURE__ */ new WeakMap<object, readonly StopRange[]>();

/** Every occurrence of every stop, in the order of their starts. */
export function stopRanges({ edges }: SnippetSession): readonly StopRange[] {
  if (!knownRanges.has(edges)) {
    const ranges = new Map<TabStop, StopRange>();
    for (const { stop, offset } of edges)
      ranges.set(stop, { stop, from: ranges.get(stop)?.from ?? offset, to: offset });
    knownRanges.set(edges, [...ranges.values()]);
  }
  return knownRanges.get(edges)!;
}

/** The occurrences of the active stop in which the user types. */
function activeRanges(session: SnippetSession): StopRange[] {
  return stopRanges(session).filter(({ stop }) => stop.order === session.active && !stop.transform);
}

/** Selects the active stop. The main range is its first occurrence in the snippet of one caret. */
export function selectStop(session: SnippetSession, caret: number): EditorSelection {
  const ranges = activeRanges(session);
  const main = ranges.findIndex(({ stop }) => stop.caret === caret);
  return new EditorSelection(
    ranges.map(({ from, to }) => new SelectionRange(from, to)),
    Math.max(0, main),
  );
}

/** The stop after or before the active one, if there is any. */
export function neighbourOf({ edges, active }: SnippetSession, direction: 1 | -1): number | undefined {
  let best: number | undefined;
  for (const { order, transform } of edges.map(({ stop }) => stop)) {
    const isNearer = best === undefined || order * direction < best * direction;
    if (!transform && order * direction > active * direction && isNearer) best = order;
  }
  return best;
}

/**
 * Text that the user puts at either end of the active stop joins it, and pushes on what follows. The stops within it
 * go when their text is replaced. The app's text stays outside, as it does for a selection.
 */
function mapEdges(session: SnippetSession, change: Change, isOutside: boolean): StopEdge[] {
  const edges: StopEdge[] = [];
  const starts = new Map<TabStop, number>();
  const replaced = new Set<TabStop>();
  let within: TabStop | undefined;
  for (const [index, { stop, offset, isEnd }] of session.edges.entries()) {
    const isActive = stop.order === session.active && !stop.transform;
    if (isActive) within = isEnd ? undefined : stop;
    else if (within && !isEnd) starts.set(stop, offset);
    else if (within && stop.order !== Infinity) {
      const { from, to } = change.section(change.sectionIndexAt(offset));
      if (from < to && from <= starts.get(stop)!) replaced.add(stop);
    }
    const isPushed = isOutside ? !isEnd && session.edges[index + 1]!.offset > offset : isActive && isEnd;
    const mapped = change.mapOffset(offset, isPushed ? 'after' : 'before');
    edges.push({ stop, isEnd, offset: Math.max(mapped, edges.at(-1)?.offset ?? 0) });
  }
  return edges.filter(({ stop }) => !replaced.has(stop));
}

/** The occurrence of the active stop that holds the main range. */
export function rangeAtCaret(session: SnippetSession, { selection: { main } }: EditorState): StopRange | undefined {
  return activeRanges(session).find(({ from, to }) => from <= main.from && main.to <= to);
}

/** A snippet ends when the main caret leaves its active stop, and when its insertion is undone. */
function follow(session: SnippetSession | undefined, update: FieldUpdate): SnippetSession | undefined {
  if (!session) return undefined;
  const { state, change, origin } = update;
  const outer = follow(session.outer, update);
  const edges = change ? mapEdges(session, change, isAppOrigin(origin)) : session.edges;
  const next = edges === session.edges && outer === session.outer ? session : { ...session, edges, outer };
  const isUndone = origin === 'undo' && (state.doc === session.before || edges[0]!.offset === edges.at(-1)!.offset);
  return !isUndone && rangeAtCaret(next, state) ? next : outer;
}

export const snippetField = /* @__PURE__ */ defineField<SnippetSession | undefined>(undefined, {
  resetOnLoad: true,
  update: follow,
});

export interface ActiveTabStop extends TextRange {
  /** What a stop such as `${1|a,b|}` offers. */
  readonly choices: readonly string[] | undefined;
}

/** The tab stop that the main caret is filling in, while a snippet is active. */
export function activeTabStop(state: EditorState): ActiveTabStop | undefined {
  const session = snippetField.read(state);
  const range = session && rangeAtCaret(session, state);
  return range && { from: range.from, to: range.to, choices: range.stop.choices };
}
