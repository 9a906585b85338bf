import { EditorSelection, SelectionRange } from '../../state/selection/selection.js';
import { defineField } from '../../state/store/field.js';
import type { EditorState } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import type { TextRange } from '../../text/positions.js';
import type { StopEdge, TabStop } from './expand-snippet.js';

/** The tab stops of the snippets that one command has inserted. */
export interface SnippetSession {
  readonly edges: readonly StopEdge[];
  /** The `order` of the stop that is being filled in. */
  readonly active: number;
  /** The snippet in whose stop this one was inserted. It goes on when this one ends. */
  readonly outer: SnippetSession | undefined;
}

export type StopRange = TabStop & TextRange;

/** Every occurrence of every stop, in the order of their starts. */
export function rangesOf({ edges }: Pick<SnippetSession, 'edges'>): StopRange[] {
  const ranges = new Map<TabStop, TabStop & { from: number; to: number }>();
  for (const { stop, offset, isEnd } of edges) {
    if (isEnd) ranges.get(stop)!.to = offset;
    else ranges.set(stop, { ...stop, from: offset, to: offset });
  }
  return [...ranges.values()];
}

/** The occurrences of the active stop in which the user types. */
export function activeRanges(session: SnippetSession): StopRange[] {
  return rangesOf(session).filter(({ order, transform }) => order === session.active && !transform);
}

/** Selects the active stop. The main range is its first occurrence in the snippet of one caret. */
export function selectStop(session: SnippetSession, caret: number): EditorSelection {
  const ranges = activeRanges(session);
  const main = ranges.findIndex((range) => range.caret === caret);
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

/** Text typed at either end of the active stop joins it, and pushes on what follows. Stops that it replaces go. */
export function mapSession(session: SnippetSession, change: Change): SnippetSession {
  const edges: StopEdge[] = [];
  const starts = new Map<TabStop, number>();
  const replaced = new Set<TabStop>();
  let within: TabStop | undefined;
  for (const { stop, offset, isEnd } of session.edges) {
    const isActive = stop.order === session.active && !stop.transform;
    if (isActive) within = isEnd ? undefined : stop;
    else if (within && !isEnd) starts.set(stop, offset);
    else if (within && stop.order !== Infinity) {
      const { from, to } = change.section(change.sectionIndexAt(offset));
      if (from < to && from <= starts.get(stop)!) replaced.add(stop);
    }
    const mapped = change.mapOffset(offset, isActive && isEnd ? 'after' : 'before');
    edges.push({ stop, isEnd, offset: Math.max(mapped, edges.at(-1)?.offset ?? 0) });
  }
  const outer = session.outer && mapSession(session.outer, change);
  return { ...session, outer, edges: edges.filter(({ stop }) => !replaced.has(stop)) };
}

/** The occurrence of the active stop that holds the main range. */
export function rangeAtCaret(session: SnippetSession, { selection: { main } }: EditorState): StopRange | undefined {
  return activeRanges(session).find(({ from, to }) => from <= main.from && main.to <= to);
}

export const snippetField = /* @__PURE__ */ defineField<SnippetSession | undefined>(undefined, {
  resetOnLoad: true,
  map: (session, change) => session && mapSession(session, change),
});

export interface ActiveTabStop extends TextRange {
  /** What a stop such as `${1|a,b|}` offers. */
  readonly choices: readonly string[] | undefined;
}

/** The tab stop that the main caret is filling in, while a snippet is active. */
export function activeTabStop(state: EditorState): ActiveTabStop | undefined {
  const session = snippetField.read(state);
  const range = session && rangeAtCaret(session, state);
  return range && { from: range.from, to: range.to, choices: range.choices };
}
