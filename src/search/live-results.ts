import type { TextRange } from '../text/positions.js';
import type { FindReport, FindResults } from './results.js';
import type { FindAndReplace } from './search-types.js';

const EDIT_PAUSE_MILLISECONDS = 120;
const PAGED_EDIT_PAUSE_MILLISECONDS = 1500;
const SLOW_MILLISECONDS = 80;
/** More matches than this in one stretch of text are not highlighted. */
const MAX_SHOWN = 5000;
const BLOCK_SIZE = 1 << 15;
const MAX_BLOCKS = 16;

/** The matches of the shared query. They are updated as the query and the text change, while any part shows them. */
export class LiveResults {
  /** After an edit, the old results stay and are mapped through it, until the new search finishes. */
  report: FindReport | undefined;
  private controller: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Matches in view that the report has not reached, or does not keep, by the block that they start in. */
  private blocks = new Map<number, FindReport | undefined>();

  constructor(
    private readonly search: FindAndReplace,
    private readonly onChange: () => void,
  ) {}

  stop(): void {
    this.halt();
    this.report = undefined;
  }

  /** Cancels a search that is waiting for a pause in the typing. */
  cancelScheduledSearch(): void {
    clearTimeout(this.timer);
  }

  refresh(): void {
    if (this.search.getState().query.text) this.run(true);
    else this.stop();
  }

  /** Searches anew once there is a pause in the typing. */
  refreshAfterEdit(): void {
    const { report } = this;
    // A pattern that stalled would stall again.
    if (report?.error || !this.search.getState().query.text) return;
    // A search that still shows its progress goes on until the next one starts.
    if (report?.status === 'running') this.cancelScheduledSearch();
    else this.halt();
    const paged = report?.documents().some(({ source }) => source!.rope.paged);
    this.timer = setTimeout(() => this.run(false), paged ? PAGED_EDIT_PAUSE_MILLISECONDS : EDIT_PAUSE_MILLISECONDS);
  }

  nodeOf(id: unknown, report = this.report): FindResults | undefined {
    return report?.documents().find(({ source }) => source!.document.id === id);
  }

  /** The matches of a document that touch a range, where they stand now. */
  between(id: unknown, from: number, to: number): TextRange[] {
    const { report } = this;
    const node = this.nodeOf(id);
    const isWhole = report?.status !== 'running' && report?.kept === report?.count;
    if (isWhole || (node && node.indexAt(to) < node.kept) || !this.controller) return touching(node, from, to);
    const found: TextRange[] = [];
    const lastBlock = Math.min(to, from + BLOCK_SIZE * 2) / BLOCK_SIZE;
    for (let block = Math.floor(from / BLOCK_SIZE); block <= lastBlock; block++) {
      if (!this.blocks.has(block)) this.searchBlock(id, block, this.controller.signal);
      found.push(...touching(this.nodeOf(id, this.blocks.get(block) ?? report), from, to, block));
    }
    return found;
  }

  private halt(): void {
    this.cancelScheduledSearch();
    this.controller?.abort();
    this.controller = undefined;
    this.blocks = new Map();
  }

  private run(isNewQuery: boolean): void {
    this.halt();
    const { signal } = (this.controller = new AbortController());
    const hasWholeResults = this.report?.status === 'done';
    const show = (report: FindReport) => {
      if (signal.aborted) return;
      this.report = report;
      this.onChange();
    };
    let hasStarted = false;
    const onProgress = (report: FindReport) => {
      if (report.status !== 'running' || report === this.report || this.report?.status === 'running') show(report);
      // Results that come at once replace the old ones with no blank between.
      else if (!hasStarted && (isNewQuery || !hasWholeResults)) setTimeout(show, SLOW_MILLISECONDS, report);
      hasStarted = true;
    };
    this.search.findAll(undefined, { signal, silent: true, onProgress }).catch(() => {});
  }

  private searchBlock(id: unknown, block: number, signal: AbortSignal): void {
    const { blocks, search } = this;
    const whole = search.getState().target!;
    const documents = async () => (await whole.documents()).filter((document) => document.id === id);
    const target = { name: whole.name, documents };
    const within = { from: block * BLOCK_SIZE, to: (block + 1) * BLOCK_SIZE };
    blocks.set(block, undefined);
    if (blocks.size > MAX_BLOCKS) blocks.delete(blocks.keys().next().value!);
    search.findAll(undefined, { signal, silent: true, target, within, maxResults: BLOCK_SIZE }).then(
      (report) => {
        if (blocks.has(block)) blocks.set(block, report);
        this.onChange();
      },
      () => {},
    );
  }
}

function touching(node: FindResults | undefined, from: number, to: number, block?: number): TextRange[] {
  const found: TextRange[] = [];
  for (let index = node?.indexAt(from) ?? 0; node && index < node.kept && found.length < MAX_SHOWN; index++) {
    const range = node.locate(index);
    if (!range || range.from > to) break;
    const { from: oldFrom, to: oldTo } = node.at(index);
    const isIntact = range.to - range.from === oldTo - oldFrom;
    if (isIntact && (block === undefined || Math.floor(oldFrom / BLOCK_SIZE) === block)) found.push(range);
  }
  return found;
}
