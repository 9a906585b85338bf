import { throwIfAborted } from '../tasks/time-slices.js';
import type { FindEvent, FindEventType } from './events.js';
import { checkHistory, remember } from './history.js';
import type { Decisions, Job, SearchLimits } from './job.js';
import { addListener, callEach } from './listeners.js';
import type * as Operations from './operations.js';
import type { FindQuery } from './query.js';
import { FindReport } from './results.js';
import type { FindAllOptions, FindAndReplace, FindSettings, SearchOptions, StepOptions } from './search-types.js';

export type FindAndReplaceOptions = Partial<FindSettings & SearchLimits>;

export const MAX_SEARCHES = 10;
/** Growing results are shown no more often than this. */
const REPORT_MILLISECONDS = 50;

interface Request<Options = SearchOptions> {
  readonly query?: FindQuery;
  readonly replacement?: string;
  readonly options?: Options;
  readonly decisions?: Decisions;
}

function loadOperations(): Promise<typeof Operations> {
  return import('./operations.js').catch((cause: unknown) => {
    const error = new Error('The search could not be loaded. Check your connection.', { cause });
    throw Object.assign(error, { name: 'NetworkError' });
  });
}

/** The matching code is loaded by the first search. */
export function createFindAndReplace(initial: FindAndReplaceOptions = {}): FindAndReplace {
  const { maxResults = 1_000_000, timeLimit = 5000, reach = 100_000, chunkSize, ...settings } = initial;
  for (const [name, value] of Object.entries({ maxResults, timeLimit, reach, chunkSize })) {
    if (value !== undefined && !(value >= 1)) throw new RangeError(`${name} must be at least 1, not ${value}.`);
  }
  const subscribers = new Set<() => void>();
  const listeners = new Map<FindEventType, Set<(event: never) => void>>();
  const running = new Set<AbortController>();
  const memory = {};
  let operations: typeof Operations | undefined;
  let lastStep: Promise<unknown> | undefined;
  let state: FindSettings = {
    targets: [],
    target: undefined,
    query: { text: '' },
    replacement: '',
    direction: 'forward',
    wrap: true,
    history: { version: 1, queries: [], replacements: [] },
    searches: [],
  };

  function configure(changes: Partial<FindSettings>): void {
    if (changes.history !== undefined) checkHistory(changes.history);
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    const next: FindSettings = { ...state, ...Object.fromEntries(given) };
    // A component may recreate its targets on each render, so keep the chosen one by name.
    const { targets, target } = next;
    const isKept = changes.target || (target && (!changes.targets || targets.includes(target)));
    const chosen = isKept ? target : (targets.find(({ name }) => name === target?.name) ?? targets[0]);
    for (const report of state.searches) if (!next.searches.includes(report)) report.cancel();
    state = { ...next, target: chosen };
    callEach(subscribers, undefined);
  }

  /** Starts a job. Once `ready` resolves, `perform` runs between the events `searchStarted` and `searchFinished`. */
  function start<Result>(
    { query = state.query, replacement, options = {}, decisions }: Request,
    perform: (operations: typeof Operations, job: Job, report: FindReport) => Promise<Result>,
    onReport?: (report: FindReport) => void,
    ready?: Promise<unknown>,
  ): Promise<Result> {
    const { signal: outer, silent, target = state.target } = options;
    if (!target) return Promise.reject(new Error('There is nothing to search. Give createFindAndReplace a target.'));
    if (typeof query?.text !== 'string') return Promise.reject(new TypeError('A query must be { text: string }.'));
    const controller = new AbortController();
    const { signal } = controller;
    const abort = () => controller.abort(outer?.reason);
    const report = new FindReport(query, target.name, () => controller.abort());
    let timer: ReturnType<typeof setTimeout> | undefined;
    const emit = (event: FindEvent) => {
      if (event.type === 'progress') {
        timer ??= setTimeout(() => {
          timer = undefined;
          onReport?.(report);
        }, REPORT_MILLISECONDS);
      }
      if (!silent) callEach(listeners.get(event.type), event as never);
    };
    const hasListener = (type: FindEventType) => !silent && !!listeners.get(type)?.size;
    const job = {
      query,
      target,
      signal,
      decisions,
      memory,
      emit,
      hasListener,
      maxResults,
      timeLimit,
      reach,
      chunkSize,
    };

    async function run() {
      let error: unknown;
      try {
        operations ??= await loadOperations();
        await ready;
        emit({ type: 'searchStarted', query });
        throwIfAborted(signal);
        const result = await perform(operations, job, report);
        report.status = 'done';
        report.progress = 1;
        return result;
      } catch (fault) {
        report.status = signal.aborted ? 'cancelled' : 'failed';
        if (!signal.aborted) report.error = fault as Error;
        throw (error = fault);
      } finally {
        clearTimeout(timer);
        running.delete(controller);
        outer?.removeEventListener('abort', abort);
        onReport?.(report);
        emit({ type: 'searchFinished', results: onReport && report, error });
      }
    }

    running.add(controller);
    if (outer?.aborted) abort();
    outer?.addEventListener('abort', abort);
    if (!silent) configure({ history: remember(state.history, query.text, replacement) });
    onReport?.(report);
    return run();
  }

  function step<Result>(
    request: Request<StepOptions>,
    perform: (operations: typeof Operations, job: Job, options: StepOptions) => Promise<Result>,
  ): Promise<Result> {
    const { direction = state.direction, wrap = state.wrap, from } = request.options ?? {};
    const earlier = lastStep;
    const result = start(request, (ready, job) => perform(ready, job, { direction, wrap, from }), undefined, earlier);
    // A step can fail before its turn, and the next must still wait for the earlier ones.
    lastStep = result.catch(() => earlier);
    return result;
  }

  const findNext = (request: Request<StepOptions>) =>
    step(request, ({ findNext }, job, options) => findNext(job, options));

  const replaceNext = (request: Request<StepOptions>) =>
    step(request, ({ replaceNext }, job, options) => replaceNext(job, request.replacement!, options));

  const replaceAll = (request: Request<FindAllOptions>) =>
    start(
      request,
      ({ replaceAll }, job, report) => replaceAll(job, report, request.replacement!, request.options?.within),
      (report) => request.options?.onProgress?.(report),
      lastStep,
    );

  configure(settings);
  return {
    getState: () => state,
    configure,
    subscribe: (listener) => addListener(subscribers, listener),
    on(type, listener) {
      if (!listeners.has(type)) listeners.set(type, new Set());
      return addListener(listeners.get(type)!, listener);
    },
    findAll(query, options = {}) {
      let isListed = false;
      return start(
        { query, options },
        ({ findAll }, job, report) =>
          findAll({ ...job, maxResults: options.maxResults ?? maxResults }, report, options.within),
        (report) => {
          const searches = isListed ? state.searches : [report, ...state.searches].slice(0, MAX_SEARCHES);
          isListed = true;
          if (!options.silent) configure({ searches });
          options.onProgress?.(report);
        },
      );
    },
    replaceAll: (query, replacement, options) => replaceAll({ query, replacement, options }),
    findNext: (query, options) => findNext({ query, options }),
    findPrevious(query, options) {
      const direction = (options?.direction ?? state.direction) === 'forward' ? 'backward' : 'forward';
      return findNext({ query, options: { ...options, direction } });
    },
    replaceNext: (query, replacement, options) => replaceNext({ query, replacement, options, decisions: new Map() }),
    stepByStep(query = state.query) {
      const decisions: Decisions = new Map();
      return {
        replace: (replacement, options) => replaceNext({ query, replacement, options, decisions }),
        skip: (options) => findNext({ query, options, decisions }),
        all: (replacement, options) => replaceAll({ query, replacement, options, decisions }),
      };
    },
    cancel: () => running.forEach((controller) => controller.abort()),
  };
}
