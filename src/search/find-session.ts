import { addListener, callEach } from './listeners.js';
import { LiveResults } from './live-results.js';
import type { FindQuery } from './query.js';
import type { FindReport, FindResult, SkippedDocument } from './results.js';
import type { FindAndReplace, FindSettings, FindStep, StepByStep } from './search-types.js';

/** What the last action led to, beyond the count. */
export type Notice =
  | { readonly kind: 'wrapped' | 'end' | 'notFound' }
  | { readonly kind: 'replaced'; readonly count: number; readonly skipped: readonly SkippedDocument[] };

export type FindPart = 'panel' | 'quick' | 'bar' | 'tree';

export interface SessionState extends FindSettings {
  /** Unset until the panel is first opened or closed. */
  readonly panelOpen?: boolean;
  readonly quickOpen?: boolean;
  readonly replacing?: boolean;
  readonly live?: FindReport;
  /** A new object whenever the live matches have changed. */
  readonly liveVersion?: object;
  /** The selected match's number, from 1. */
  readonly position?: number;
  readonly notice?: Notice;
  readonly error?: Error;
  /** The report of the "replace all" that is running. */
  readonly working?: FindReport;
  readonly stepping?: { readonly steps: StepByStep; count: number; readonly skipped: SkippedDocument[] };
  readonly parts: readonly FindPart[];
}

const sessions = /* @__PURE__ */ new WeakMap<FindAndReplace, FindSession>();

export function sessionOf(search: FindAndReplace): FindSession {
  if (!sessions.has(search)) sessions.set(search, new FindSession(search));
  return sessions.get(search)!;
}

/** The state and actions of the find UI, shared by all parts that use one search. No action throws. */
export class FindSession {
  readonly live: LiveResults;
  /** The part that should take the focus, until it does. `owner` tells apart the editors that share a search. */
  focusRequest: { readonly part: FindPart; readonly owner: unknown } | undefined;
  private state: SessionState;
  private readonly listeners = new Set<() => void>();
  private watchers = 0;
  private stopWatching: (() => void) | undefined;
  /** Aborts the steps in progress. */
  private controller = new AbortController();
  /** The last action that was asked for, which `retry` does again. */
  private lastAction: ((signal: AbortSignal) => Promise<unknown>) | undefined;
  private lastStep: FindResult | undefined;
  /** Where typing in the field began, so that a shorter query goes back there. */
  private origin: { id: unknown; offset: number | undefined } | undefined;

  constructor(readonly search: FindAndReplace) {
    this.state = { ...search.getState(), parts: [] };
    this.live = new LiveResults(search, () => {
      const live = this.live.report;
      if (live?.error) this.abortSteps();
      this.set({ live, liveVersion: {}, error: live?.error ?? this.state.error });
    });
    search.subscribe(() => {
      const { query, target } = this.state;
      const settings = search.getState();
      if (settings.query === query && settings.target === target) return this.set(settings);
      this.abortSteps();
      this.lastAction = undefined;
      this.state = { ...this.state, ...settings, notice: undefined, error: undefined, stepping: undefined };
      this.follow();
    });
    // The app may take steps of its own.
    search.on('searchFinished', () => this.set({}));
  }

  readonly getState = (): SessionState => this.state;
  readonly subscribe = (listener: () => void) => addListener(this.listeners, listener);

  set(changes: Partial<SessionState>): void {
    this.state = { ...this.state, ...changes };
    this.state = { ...this.state, position: this.position() };
    callEach(this.listeners, undefined);
  }

  /** Keeps the live results until the result is called. */
  watch(): () => void {
    if (this.watchers++ === 0) this.follow();
    return () => {
      if (--this.watchers > 0) return;
      this.state = { ...this.state, notice: undefined, error: undefined, stepping: undefined };
      this.follow();
    };
  }

  /** Changes the query, and selects its first match from where the typing began. */
  type(changes: Partial<FindQuery>): void {
    const { search } = this;
    search.configure({ query: { ...this.state.query, ...changes } });
    void this.attempt(async (signal) => {
      const { target, query } = this.state;
      const documents = (await target?.documents()) ?? [];
      const id = target?.currentId?.() ?? documents[0]?.id;
      const document = documents.find((other) => other.id === id);
      // In a target without a selection, such as a list of files, typing does not select a match.
      if (!query.text || !document?.selection) return;
      if (this.origin?.id !== id) this.origin = { id, offset: document.selection()?.from };
      const step = await search.findNext(query, { signal, silent: true, from: this.origin?.offset });
      if (step) this.showStep(step);
    });
  }

  step(reverse = false): Promise<void> {
    const { search } = this;
    this.origin = undefined;
    return this.attempt(async (signal) => {
      this.showStep(await (reverse ? search.findPrevious : search.findNext)(undefined, { signal }));
    });
  }

  /** Selects a result of "Find all". */
  async select(result: FindResult, focus: boolean): Promise<void> {
    await result.document.select?.({ from: result.from, to: result.to }, { focus });
    this.origin = undefined;
    this.lastStep = result;
    this.set({ notice: undefined });
  }

  findAll(): Promise<void> {
    return this.attempt(() => this.search.findAll());
  }

  /** Replaces or skips the selected match, and goes on to the next that has not been asked about. */
  decide(isReplaced: boolean): Promise<void> {
    const stepping = this.state.stepping ?? { steps: this.search.stepByStep(), count: 0, skipped: [] };
    const { steps, skipped } = stepping;
    this.origin = undefined;
    this.set({ stepping });
    return this.attempt(async (signal) => {
      const done = isReplaced ? await steps.replace(this.state.replacement, { signal }) : undefined;
      const next = done ? done.next : await steps.skip({ signal });
      if (done?.replaced) stepping.count++;
      if (done?.skipped && !skipped.some(({ name }) => name === done.skipped!.name)) skipped.push(done.skipped);
      if (next) this.showStep(next);
      if (!next || done?.skipped) this.set({ notice: { kind: 'replaced', count: stepping.count, skipped } });
      if (!next) this.set({ stepping: undefined });
    });
  }

  replaceAll(): Promise<void> {
    const { stepping, replacement, working } = this.state;
    const onProgress = (report: FindReport) => this.set({ working: report.status === 'running' ? report : undefined });
    return this.attempt(async () => {
      if (working) return;
      const { count, skipped } = await (stepping?.steps ?? this.search.stepByStep()).all(replacement, { onProgress });
      const notice = { kind: 'replaced', count: count + (stepping?.count ?? 0), skipped } as const;
      if (count > 0) this.recount();
      this.set({ stepping: undefined, notice });
    });
  }

  /** Searches again after the code for it failed to load. */
  retry(): void {
    this.recount({ error: undefined });
    if (this.lastAction) void this.attempt(this.lastAction);
  }

  cancel(): void {
    if (this.state.live?.status === 'running') this.live.cancelScheduledSearch();
    this.search.cancel();
    this.set({ stepping: undefined });
  }

  private async attempt(action: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
    if (!this.state.query.text) return;
    const { signal } = this.controller;
    this.lastAction = action;
    try {
      await action(signal);
      this.lastAction = undefined;
    } catch (error) {
      const isCancelled = signal.aborted || (error as Error).name === 'AbortError';
      if (!isCancelled) this.set({ error: error as Error, stepping: undefined });
    }
  }

  private showStep(step: FindStep | undefined): void {
    this.lastStep = step ?? this.lastStep;
    const missing = this.state.wrap || this.state.live?.count === 0 ? 'notFound' : 'end';
    const kind = step ? step.wrapped && 'wrapped' : missing;
    this.set({ notice: kind ? { kind } : undefined, error: undefined });
  }

  private abortSteps(): void {
    this.controller.abort();
    this.controller = new AbortController();
  }

  /** Searches again and clears the old count, which would otherwise show for seconds in a long text. */
  private recount(changes?: Partial<SessionState>): void {
    const { live } = this;
    live.stop();
    if (this.watchers > 0) live.refresh();
    this.set({ ...changes, live: live.report, liveVersion: {} });
  }

  /** Brings the live results, and the watch on the target, in line with the state. */
  private follow(): void {
    const { live } = this;
    this.stopWatching?.();
    this.stopWatching = undefined;
    if (this.watchers === 0) {
      live.stop();
      this.origin = undefined;
    } else {
      live.refresh();
      this.stopWatching = this.state.target?.subscribe?.((changed) => {
        if (changed === 'text') return live.refreshAfterEdit();
        this.origin = undefined;
        if (changed === 'documents') return this.recount({ error: undefined });
        // A slow search must not move the caret after the user has moved it.
        if (!this.state.stepping && this.state.live?.status === 'running') this.abortSteps();
        if (this.state.notice || this.position() !== this.state.position) this.set({ notice: undefined });
      });
    }
    this.set({ live: live.report, liveVersion: {} });
  }

  private position(): number | undefined {
    const { live, target } = this.state;
    const nodes = live?.documents() ?? [];
    const id = target?.currentId?.() ?? this.lastStep?.document.id ?? nodes[0]?.source!.document.id;
    let before = 0;
    for (const node of nodes) {
      const { document } = node.source!;
      const selection = document.id === id && (document.selection ? document.selection() : this.lastStep);
      // The match before may end just where this one does, if this one is empty.
      const first = selection ? node.indexAt(selection.to) : node.kept;
      for (let index = first; selection && index < Math.min(first + 2, node.kept); index++) {
        const match = node.locate(index);
        if (match?.from === selection.from && match.to === selection.to) return before + index + 1;
      }
      before += node.count;
    }
    return undefined;
  }
}
