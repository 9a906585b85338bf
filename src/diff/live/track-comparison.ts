import { defineField, ifLoaded, type Change, type EditorStore, type Field, type Rope } from '../../core.js';
import type { CompareOptions } from '../lines/compare-lines.js';
import { diffLines } from '../lines/diff-lines.js';
import { compareAfter, compareAtOnce, textsIn, windowAround, withHunksIn, type Comparison } from './comparison.js';

/** The comparison of an original text with a store's document. It is absent until it has been worked out. */
export type ComparisonField = Field<Comparison | undefined>;

/** How long after an edit the wider search runs, and how many lines around the edit it takes in. */
const SETTLE_MILLISECONDS = 300;
const SETTLE_MARGIN = 500;
const MAX_EDITS_WAITED_FOR = 50;

function follow(comparison: Comparison | undefined, change: Change | undefined): Comparison | undefined {
  if (!comparison || !change) return comparison;
  return comparison.b === change.before ? ifLoaded(() => compareAfter(comparison, change)) : undefined;
}

/** A field keeps the hunks in step with the text, so that no frame ever shows one without the other. */
export function defineComparisonField(): ComparisonField {
  return defineField<Comparison | undefined>(undefined, { map: follow, resetOnLoad: true });
}

function isOf(known: Comparison | undefined, a: Rope, b: Rope, options: CompareOptions): boolean {
  return known?.a === a && known.b === b && known.options === options;
}

/** Fills the field if that takes only a few milliseconds, as it must for a server to render the changes. */
export function compareNow(store: EditorStore, field: ComparisonField, a: Rope, options: CompareOptions): void {
  const state = store.getState();
  if (isOf(field.read(state), a, state.doc, options)) return;
  store.set(field, state.growing ? undefined : compareAtOnce(a, state.doc, options));
}

/** Work on the document as it was, and the edits that were made since. */
interface Job {
  readonly controller: AbortController;
  readonly documentId: number;
  doc: Rope;
  since?: Change;
}

/**
 * Keeps the comparison of `a` with the store's document in `field`, until the result is called. `onError` hears of a
 * text that is too large or cannot be read, and later of `undefined` when another try begins.
 */
export function trackComparison(
  store: EditorStore,
  field: ComparisonField,
  a: Rope,
  options: CompareOptions,
  onError: (error: Error | undefined) => void,
): () => void {
  let job: Job | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let editsWaitedFor = 0;
  let failedFor: number | undefined;

  function run(work: (signal: AbortSignal) => Promise<Comparison>, isNews: (result: Comparison) => boolean): void {
    const { doc, documentId } = store.getState();
    const started: Job = (job = { controller: new AbortController(), doc, documentId });
    work(started.controller.signal).then(
      (result) => {
        if (job !== started) return;
        job = undefined;
        if (!started.since || isNews(result)) store.set(field, follow(result, started.since));
        plan();
      },
      (error: Error) => {
        if (job !== started) return;
        [job, failedFor] = [undefined, documentId];
        onError(error);
      },
    );
  }

  function settle(): void {
    [timer, editsWaitedFor] = [undefined, 0];
    const comparison = field.read(store.getState());
    if (job || !comparison?.unsettled) return;
    const window = windowAround(comparison, comparison.unsettled, SETTLE_MARGIN);
    const texts = ifLoaded(() => textsIn(comparison, window));
    if (!texts) return store.set(field, undefined);
    run(
      async (signal) =>
        withHunksIn({ ...comparison, unsettled: undefined }, window, await diffLines(...texts, { ...options, signal })),
      ({ hunks }) => hunks !== comparison.hunks,
    );
  }

  function plan(): void {
    const state = store.getState();
    const { doc: b, growing, documentId } = state;
    if (job || failedFor === documentId) return;
    if (!isOf(field.read(state), a, b, options)) {
      onError(undefined);
      compareNow(store, field, a, options);
    }
    const comparison = field.read(store.getState());
    if (comparison?.unsettled) timer ??= setTimeout(settle, SETTLE_MILLISECONDS);
    if (comparison || growing || job) return;
    run(
      async (signal) => ({ a, b, options, hunks: await diffLines(a, b, { ...options, signal }) }),
      () => true,
    );
  }

  function cancel(): void {
    job?.controller.abort();
    job = undefined;
  }

  const unsubscribe = store.subscribe(({ state, change }) => {
    // The wider search waits for a pause in typing, but not for the end of a stream of edits.
    if (change && timer && ++editsWaitedFor < MAX_EDITS_WAITED_FOR) timer = void clearTimeout(timer);
    if (job && change?.before === job.doc) [job.since, job.doc] = [job.since?.compose(change) ?? change, change.after];
    if (job && (job.doc !== state.doc || job.documentId !== state.documentId)) cancel();
    plan();
  });
  onError(undefined);
  compareNow(store, field, a, options);
  plan();
  return () => {
    unsubscribe();
    cancel();
    clearTimeout(timer);
    store.set(field, undefined);
  };
}
