import { pairOf, type Kind, type Pair } from './texts.js';

/** A diff view side by side, with line numbers, JavaScript colouring and unchanged lines collapsed, in 14px monospace. */
export interface DiffAdapter {
  preload?(): Promise<unknown>;
  /** With `plain`, it is the ordinary editor, on the modified text. */
  mount(parent: HTMLElement, pair: Pair, plain: boolean): void;
  /** Whether a changed line is on screen, marked as one. */
  showsChange(): boolean;
  markedLines(): number;
  /** Focuses the modified text, with the caret at an offset. */
  placeCaret?(offset: number): void;
  getText?(): string;
  /** The diff alone, with no view. */
  compare?(pair: Pair): Promise<unknown[]>;
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

function createHarness(adapter: DiffAdapter) {
  let pair: Pair;
  return {
    async generate(lines: number, source: Kind | Pair) {
      await adapter.preload?.();
      pair = typeof source === 'string' ? pairOf(lines, source) : source;
    },
    /** The milliseconds by the clock until the diff is painted, or `Infinity` past `limit`. */
    async mount(limit: number, plain = false) {
      const parent = document.getElementById('root')!;
      parent.style.cssText = 'width: 1200px; height: 900px';
      await nextTask();
      const start = performance.now();
      adapter.mount(parent, pair, plain);
      while (!plain && !adapter.showsChange()) {
        if (performance.now() - start > limit) return Infinity;
        await nextTask();
      }
      await new Promise(requestAnimationFrame).then(nextTask);
      return performance.now() - start;
    },
    async compare() {
      await nextTask();
      const start = performance.now();
      if ((await adapter.compare!(pair)).length === 0) throw new Error('The diff is empty.');
      return performance.now() - start;
    },
    marks: () => ({ marked: adapter.markedLines(), edited: pair.edited }),
    /** At the end of the first changed line. */
    placeCaret: () => adapter.placeCaret!(pair.modified.indexOf(' // checked') + ' // checked'.length),
    textGrowth: () => adapter.getText!().length - pair.modified.length,
  };
}

export type DiffHarness = ReturnType<typeof createHarness>;

export function offer(adapter: DiffAdapter) {
  Object.assign(globalThis, { harness: createHarness(adapter) });
}
