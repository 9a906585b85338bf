import type { Change } from '../../text/change.js';
import { TooLargeError, whenLoaded } from '../../text/page.js';
import { checkRange } from '../../text/positions.js';
import { relocateRange } from '../ranges/range-kind.js';
import { onLeaveDocument } from '../store/stash.js';
import type { EditorStore } from '../store/store-types.js';
import { busyInspectors, type Findings, type InspectionSnapshot, type Inspector } from './inspector.js';

export interface InspectionOptions {
  /** The pause in typing after which the inspector runs, in milliseconds. @default 300 */
  readonly delay?: number;
}

interface Run {
  readonly controller: AbortController;
  /** The edits made since it began. */
  since?: Change;
}

/** The most runs of one inspector whose answers are awaited. Each keeps its document in memory. */
const MAX_OPEN_RUNS = 16;

const createOwnerCount = () => ({ count: 0 });

/** Runs an inspector now and after each pause in typing. The result stops it and removes its markers. */
export function addInspector(
  store: EditorStore,
  inspector: Inspector,
  { delay = 300 }: InspectionOptions = {},
): () => void {
  if (typeof inspector !== 'function') throw new TypeError('An inspector must be a function.');
  if (!(delay >= 0)) throw new RangeError(`The inspection delay must be 0 or more milliseconds, not ${delay}.`);
  const owner = `inspector ${++store.companion(createOwnerCount).count}`;
  const clear = () => store.markers.clear((marker) => marker.owner === owner);
  /** Oldest first. */
  let runs: Run[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isBusy = false;

  function setBusy(busy: boolean) {
    if (busy === isBusy) return;
    isBusy = busy;
    store.set(busyInspectors, busyInspectors.read(store.getState()) + (busy ? 1 : -1));
  }

  function interrupt() {
    clearTimeout(timer);
    runs.at(-1)?.controller.abort();
  }

  function schedule(wait: number) {
    interrupt();
    timer = setTimeout(inspect, wait);
    setBusy(true);
  }

  function apply(findings: Findings, length: number, since?: Change) {
    if (findings === undefined) return;
    if (!Array.isArray(findings)) throw new TypeError('An inspector must answer with an array of findings.');
    const markers = (findings as NonNullable<Findings>).flatMap(({ from, to, type, message }) => {
      checkRange(from, to, length);
      const range = since ? relocateRange({ from, to }, since) : { from, to };
      return range ? { ...range, type, message, owner } : [];
    });
    store.batch(() => {
      clear();
      store.markers.add(markers);
    });
  }

  /** The id of the document that was too large. That error is reported once, not after every key. */
  let refusedFor: number | undefined;

  async function inspect() {
    const state = store.getState();
    const { doc, language } = state;
    if (state.growing) return;
    const run: Run = { controller: new AbortController() };
    const { signal } = run.controller;
    runs = [...runs.slice(1 - MAX_OPEN_RUNS), run];
    const snapshot: InspectionSnapshot = {
      doc,
      language,
      state,
      get text() {
        return doc.toString();
      },
    };
    try {
      const findings = await whenLoaded(() => inspector(snapshot, signal));
      if (!runs.includes(run)) return;
      apply(findings, doc.length, run.since);
      // Ignore older runs that answer after this one.
      if (findings) runs = runs.slice(runs.indexOf(run));
    } catch (error) {
      const isRepeat = error instanceof TooLargeError && refusedFor === state.documentId;
      if (error instanceof TooLargeError) refusedFor = state.documentId;
      if (!isRepeat && (!signal.aborted || (error as Error | undefined)?.name !== 'AbortError'))
        store.reportError(error);
    }
    runs = runs.filter((other) => other !== run);
    if (!signal.aborted) setBusy(false);
  }

  const unsubscribe = store.subscribe(({ state, previous, change }) => {
    if (state.documentId !== previous.documentId) {
      schedule(0);
      runs = [];
    } else if (change) {
      for (const run of runs) run.since = run.since?.compose(change) ?? change;
      schedule(delay);
    } else if (state.language !== previous.language || (previous.growing && !state.growing)) schedule(0);
  });
  const stopClearing = onLeaveDocument(store, clear);
  schedule(0);

  return () => {
    stopClearing();
    unsubscribe();
    interrupt();
    runs = [];
    store.batch(() => {
      clear();
      setBusy(false);
    });
  };
}
