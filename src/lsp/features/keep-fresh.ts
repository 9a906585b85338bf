import type { TextRange } from '../../core.js';
import { ResponseError } from '../connection/json-rpc.js';
import { endAll } from '../connection/listeners.js';
import type { Capability, Session } from './session.js';

export interface FreshRules {
  readonly capability: Capability;
  /** The method by which the server tells the client to ask again. */
  readonly refresh: string;
  /** The pause in typing after which it asks, in milliseconds. */
  readonly delay: number;
  /** Whether an edit to another document can change the answer. */
  dependsOnOthers?(): boolean;
  /** Asks only about the lines in and near the views, and again when those have scrolled on. */
  readonly followsView?: boolean;
  /** Asks, and shows the answer. `parts` are the stretches of the present text to ask about. */
  update(signal: AbortSignal, parts: readonly TextRange[], hasOnlyScrolled: boolean): Promise<void>;
  clear(): void;
}

/** A request covers this many lines on each side of a view. Scrolling asks again when less than a quarter is left. */
const MARGIN_LINES = 200;
/** While the view stays in its place it covers fewer, since the user is more likely to type on than to scroll. */
const EDIT_MARGIN_LINES = 60;

/** `ContentModified` and `ServerCancelled`: the server dropped the request, and the client should send it again. */
const RETRIED_CODES = [-32801, -32802];
const MAX_RETRIES = 3;

/** Repeats a feature's request after edits, scrolling and the server's refresh requests, until the result is called. */
export function keepFresh(session: Session, rules: FreshRules): () => void {
  const { store, document, context } = session;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let request: AbortController | undefined;
  let covered: [first: number, last: number][] = [];

  function linesInSight(margin: number): [number, number][] {
    const { doc, selection } = store.getState();
    const shown = session.views.map((view) => view.lines()).filter((lines) => !!lines);
    const caret = doc.lineAt(selection.main.head);
    const merged: [number, number][] = [];
    for (const [first, last] of shown[0] ? shown.sort((a, b) => a[0] - b[0]) : [[caret, caret] as const]) {
      const end = Math.min(doc.lineCount - 1, last + margin);
      const start = Math.min(end, Math.max(0, first - margin));
      const before = merged.at(-1);
      if (before && start <= before[1] + 1) before[1] = Math.max(before[1], end);
      else merged.push([start, end]);
    }
    return merged;
  }

  function isViewCovered(): boolean {
    const isCovered = ([first, last]: [number, number]) => covered.some(([from, to]) => from <= first && last <= to);
    return linesInSight(MARGIN_LINES / 4).every(isCovered);
  }

  async function run(retries: number, hasOnlyScrolled: boolean) {
    timer = undefined;
    const { doc } = store.getState();
    const { signal } = (request = new AbortController());
    covered = rules.followsView ? linesInSight(isViewCovered() ? EDIT_MARGIN_LINES : MARGIN_LINES) : [];
    const parts = covered.map(([first, last]) => ({ from: doc.lineStart(first), to: doc.lineEnd(last) }));
    try {
      await rules.update(signal, parts, hasOnlyScrolled);
    } catch (error) {
      if (signal.aborted) return;
      const isRetried = error instanceof ResponseError && RETRIED_CODES.includes(error.code) && retries < MAX_RETRIES;
      if (isRetried) schedule(rules.delay, retries + 1);
      else context.onFault(error);
    }
  }

  function schedule(wait: number, retries = 0, hasOnlyScrolled = false) {
    clearTimeout(timer);
    request?.abort();
    request = undefined;
    timer = session.provider(rules.capability) && setTimeout(run, wait, retries, hasOnlyScrolled);
  }

  function followView() {
    if (timer || !rules.followsView || !session.provider(rules.capability)) return;
    if (!isViewCovered()) schedule(50, 0, true);
  }

  schedule(0);
  return endAll(
    store.subscribe(({ change }) => change && schedule(rules.delay)),
    document.reset.add(() => (rules.clear(), schedule(0))),
    context.refreshed.add((method) => method === rules.refresh && schedule(rules.delay)),
    session.workspace.edited.add(() => !timer && rules.dependsOnOthers?.() && schedule(rules.delay)),
    session.scrolled.add(followView),
    () => (clearTimeout(timer), request?.abort(), rules.clear()),
  );
}
