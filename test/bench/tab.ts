import { setTimeout as pause } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright';

/** Main-thread CPU, in milliseconds. `style` and `layout` are parts of `total`. */
export interface Cost {
  total: number;
  style: number;
  layout: number;
  /** False if the page was still at work when the wait ended, so that the true cost is higher. */
  settled: boolean;
}

const POLL_MS = 75;
/** Polling and a blinking caret stay below this share of the time. */
const IDLE_LOAD = 0.025;
const LONGEST_TIMER_MS = 1000;

/** Work that waits for a short timer is still owed, so the page counts those that are pending. */
const countTimers = `{
  const pending = (globalThis.pendingTimers = new Set());
  const { setTimeout: set, clearTimeout: clear } = globalThis;
  globalThis.setTimeout = (action, delay = 0, ...rest) => {
    const id = set(() => (pending.delete(id), action(...rest)), delay);
    if (delay <= ${LONGEST_TIMER_MS}) pending.add(id);
    return id;
  };
  globalThis.clearTimeout = (id) => (pending.delete(id), clear(id));
}`;

/** A page of 1200 by 900 pixels, and the instruments that measure it. */
export class Tab {
  private readonly errors: Error[] = [];

  private constructor(
    readonly page: Page,
    readonly devtools: CDPSession,
  ) {
    page.on('pageerror', (error) => this.errors.push(error));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(new Error(message.text())));
  }

  static async open(browser: Browser, url: string): Promise<Tab> {
    const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
    const tab = new Tab(page, await page.context().newCDPSession(page));
    await page.addInitScript(countTimers);
    await page.goto(url);
    await tab.devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    tab.checkErrors();
    return tab;
  }

  /** Throws the first error that the page has thrown or logged. */
  checkErrors(): void {
    if (this.errors[0]) throw this.errors[0];
  }

  private async spent(): Promise<Omit<Cost, 'settled'>> {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    const of = (kind: string) => 1000 * metrics.find(({ name }) => name === `${kind}Duration`)!.value;
    return { total: of('Task'), style: of('RecalcStyle'), layout: of('Layout') };
  }

  /** Waits until the main thread is quiet and no short timer is pending. Returns false if `limitMs` passes first. */
  async whenIdle(limitMs = 30_000): Promise<boolean> {
    const deadline = Date.now() + limitMs;
    let before = (await this.spent()).total;
    for (let quietPolls = 0; quietPolls > 0 || Date.now() < deadline;) {
      await pause(POLL_MS);
      const { total } = await this.spent();
      quietPolls = total - before < POLL_MS * IDLE_LOAD ? quietPolls + 1 : 0;
      before = total;
      // A timer that only ever sets the next one, as a caret's may, is no work owed.
      if (quietPolls * POLL_MS > LONGEST_TIMER_MS) return true;
      if (quietPolls < 2) continue;
      const { result } = await this.devtools.send('Runtime.evaluate', { expression: 'pendingTimers.size' });
      if (result.value === 0) return true;
    }
    return false;
  }

  /** What `action` costs, with all that follows from it until the page is idle or `limitMs` more has passed. */
  async measure(action: () => Promise<unknown>, limitMs = 2500): Promise<Cost> {
    const before = await this.spent();
    await action();
    const settled = await this.whenIdle(limitMs);
    const after = await this.spent();
    const { total, style, layout } = before;
    return {
      total: after.total - total,
      style: after.style - style,
      layout: after.layout - layout,
      settled,
    };
  }

  /** The main thread's trace events during `action`, those that last a while. No other tab may be at work. */
  async trace(action: () => Promise<unknown>, categories: string[] = []): Promise<any[]> {
    const browser = this.page.context().browser()!;
    await browser.startTracing(this.page, { categories: ['disabled-by-default-devtools.timeline', ...categories] });
    let trace: Buffer;
    try {
      await action();
    } finally {
      trace = await browser.stopTracing();
    }
    const events: any[] = JSON.parse(trace.toString()).traceEvents;
    const thread = ({ pid, tid }: any) => `${pid}/${tid}`;
    const mainThreads = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(thread));
    return events.filter((event) => event.ph === 'X' && mainThreads.has(thread(event)));
  }

  /** The CPU milliseconds of the longest main-thread task during `action`. */
  async longestTask(action: () => Promise<unknown>): Promise<number> {
    const tasks = (await this.trace(action)).filter(({ name }) => name === 'RunTask');
    if (tasks.length === 0) throw new Error('The trace holds no task of a main thread.');
    return tasks.reduce((longest, task) => Math.max(longest, task.tdur ?? task.dur ?? 0), 0) / 1000;
  }

  /** Megabytes of JavaScript heap and array buffers on the main thread, after collecting garbage. */
  async heap(): Promise<number> {
    await this.devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await this.devtools.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  }

  close(): Promise<void> {
    return this.page.context().close();
  }
}
