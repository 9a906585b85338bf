import type { LineRules } from '../../search/lines/line-query.js';
import { matchLines } from '../../search/lines/match-lines.js';
import { throwIfAborted } from '../../tasks/time-slices.js';
import { ifLoaded, whenLoaded } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import { isAppOrigin } from '../editing/filters.js';
import type { AppliedTransaction } from '../editing/transaction.js';
import { fileStatus } from '../files/file-state.js';
import { hideLines } from '../rows/hidden-lines.js';
import type { LineRange } from '../rows/projection.js';
import type { EditorUpdate } from '../store/dispatcher.js';
import type { EditorStore } from '../store/store-types.js';
import { filterField, type FilterStatus } from './filter-status.js';
import { linesAfter, spliceLines, spliceRange, splicesOf, type LineSplice } from './line-splice.js';
import { MatchedLines } from './matched-lines.js';

/** The owner of the lines that filters hide. */
export const FILTERED = 'filterLines';

/** The pause between two rounds of matching, so that lines from a stream are matched in batches. */
const REST_MILLISECONDS = 50;

/** Lines that have yet to be matched. Those that the user has edited are counted, but never hidden. */
interface Unmatched extends LineRange {
  readonly isUsers?: boolean;
}

/** Keeps the lines of one document that do not match hidden, through edits and growth, until `signal` aborts. */
export class LineFilter {
  readonly matches = new MatchedLines();
  hasPainted = false;
  /** All the line numbers in this object refer to this document. */
  #doc: Rope;
  #unmatched: Unmatched[];
  /** The lines that the edits of one update have brought, to be shown or hidden until they are matched. */
  #fresh: Unmatched[] = [];
  /** The edits made since the current round began, except those below all of its lines. */
  #round: { readonly splices: LineSplice[]; end: number } | undefined;
  #wake: (() => void) | undefined;

  constructor(
    private readonly store: EditorStore,
    private readonly rules: LineRules,
    private readonly context: number,
    private readonly signal: AbortSignal,
  ) {
    this.#doc = store.getState().doc;
    this.#unmatched = [{ from: 0, to: this.#doc.lineCount }];
    signal.addEventListener('abort', () => this.#wake?.());
  }

  /** Calls `onWhole` once all the lines that were there have been matched, and goes on. It ends only by a throw. */
  async run(onWhole: () => void): Promise<never> {
    const { store, signal } = this;
    for (let isWhole = false; ;) {
      const wasGrowing = store.getState().growing;
      await this.#matchRound(isWhole);
      throwIfAborted(signal);
      if (!isWhole && !wasGrowing) {
        isWhole = true;
        this.#publish({ status: 'done', progress: 1 });
        onWhole();
      } else if (isWhole) await new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS));
      const isDue = () => this.#unmatched.length > 0 || (!isWhole && !store.getState().growing) || signal.aborted;
      while (!isDue()) await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  /** Takes in an update of the same document. */
  follow({ state, transactions }: EditorUpdate): void {
    const { store } = this;
    for (const transaction of transactions) this.#takeEdit(transaction);
    this.#takeGrowth(state.doc);
    // Where a listener has edited again, the update for that comes next.
    if (store.getState().doc !== this.#doc) return;
    for (const lines of this.#fresh.splice(0)) hideLines(store, FILTERED, lines.isUsers ? [] : [lines], lines);
    this.#wake?.();
  }

  #takeEdit({ change, history, origin }: AppliedTransaction): void {
    this.#takeGrowth(change.before);
    const { before, after } = change;
    const isUsers = history && !isAppOrigin(origin) && origin !== 'replace';
    const whole = { from: 0, to: before.lineCount, shift: after.lineCount - before.lineCount };
    const splices = ifLoaded(() => splicesOf(change)) ?? [whole];
    const isExact = splices[0] !== whole && splices.length === change.sectionCount;
    for (const splice of splices) {
      this.#splice(splice, isUsers);
      const { from, to } = linesAfter(splice);
      // Undo may bring back lines among hidden ones. Other new lines must not flash up beside one that is shown.
      const start = isUsers ? from : splice.to;
      if (isExact && start < to) this.#fresh.push({ from: start, to, isUsers });
    }
    this.#doc = after;
  }

  /** A file that is being indexed grows without an edit. */
  #takeGrowth(doc: Rope): void {
    const { length, lineCount } = this.#doc;
    if (doc.length > length) {
      this.#splice({ from: lineCount - 1, to: lineCount, shift: doc.lineCount - lineCount }, false);
      if (doc.lineCount > lineCount) this.#fresh.push({ from: lineCount, to: doc.lineCount });
    }
    this.#doc = doc;
  }

  #splice(splice: LineSplice, isUsers: boolean): void {
    this.matches.replace(splice, [], splice.shift);
    const round = this.#round;
    if (round && splice.from < round.end) {
      round.splices.push(splice);
      round.end = Math.max(round.end, splice.to) + splice.shift;
    }
    this.#fresh = this.#fresh.map((range) => spliceRange(range, splice));
    const ranges = this.#unmatched.map((range) => spliceRange(range, splice));
    // An empty range stays, since the context around removed lines has changed.
    let added: Unmatched = { ...linesAfter(splice), isUsers };
    this.#unmatched = ranges.filter(({ from, to, isUsers: wasUsers = false }) => {
      if (wasUsers !== isUsers || from > added.to || to < added.from) return true;
      added = { from: Math.min(from, added.from), to: Math.max(to, added.to), isUsers };
    });
    this.#unmatched.push(added);
  }

  async #matchRound(isWhole: boolean): Promise<void> {
    const { store, signal } = this;
    const doc = this.#doc;
    const ranges = this.#unmatched.splice(0);
    const end = ranges.reduce((last, { to }) => Math.max(last, to), 0);
    const { splices } = (this.#round = { splices: [] as LineSplice[], end });
    const offsetOf = (line: number) => (line < doc.lineCount ? doc.lineStart(line) : doc.length);
    for (const range of ranges) {
      const text = await whenLoaded(() => doc.sliceRope(offsetOf(range.from), offsetOf(range.to)));
      for await (const batch of matchLines(text, this.rules, signal)) {
        throwIfAborted(signal);
        const to = Math.min(range.from + batch.to, range.to);
        const lines = splices.reduce(spliceRange, { ...range, from: range.from + batch.from, to });
        const found: readonly number[] = Array.from(batch.matches, (line) => range.from + line);
        this.matches.replace(lines, splices.reduce(spliceLines, found));
        const { growing } = store.getState();
        // Lines come from the top, so a view that cannot keep its place starts there.
        if (!this.hasPainted && (to < doc.lineCount || growing)) this.#hideAll();
        store.batch(() => {
          if (!this.hasPainted) this.#hideAll();
          this.#paint(lines);
          const share = growing ? (fileStatus(store.getState())?.progress ?? 0) : 1;
          this.#publish(isWhole ? {} : { progress: (to / doc.lineCount) * share });
        });
      }
    }
    this.#round = undefined;
  }

  /** The previous filter's rows stay until this is called, so the view is never blank while a query is typed. */
  #hideAll(): void {
    this.hasPainted = true;
    hideLines(this.store, FILTERED, [{ from: 0, to: Infinity }]);
  }

  /** Shows and hides the lines whose context holds any of these. */
  #paint({ from, to, isUsers }: Unmatched): void {
    const { store, context } = this;
    const doc = this.#doc;
    const hasEmptyEnd =
      to + context >= doc.lineCount && ifLoaded(() => doc.lineStart(doc.lineCount - 1)) === doc.length;
    const within = { from: Math.max(0, from - context), to: Math.min(doc.lineCount, to + context) };
    const last = Math.min(within.to, doc.lineCount - (hasEmptyEnd ? 1 : 0));
    const hidden: LineRange[] = [];
    let at = within.from;
    for (const line of this.matches.between({ from: within.from - context, to: within.to + context })) {
      const start = Math.max(at, line - context);
      if (start > at) hidden.push({ from: at, to: start });
      at = Math.max(start, Math.min(line + context + 1, last));
      if (isUsers && start < at) hideLines(store, FILTERED, [], { from: start, to: at });
    }
    if (at < within.to) hidden.push({ from: at, to: within.to });
    if (!isUsers) hideLines(store, FILTERED, hidden, within);
  }

  #publish(changes: Partial<FilterStatus>): void {
    const earlier = filterField.read(this.store.getState())!;
    const next = { ...earlier, ...changes, count: this.matches.count };
    const isSame = next.count === earlier.count && next.status === earlier.status && next.progress === earlier.progress;
    if (!isSame && !this.signal.aborted) this.store.set(filterField, next);
  }
}
