import { summarize } from '../text/line-breaks.js';
import type { PageSummary } from '../text/page.js';
import { Rope, type RopePage } from '../text/rope.js';
import { scanText, type ScanBatch, type ScanSettings } from './scan-text.js';
import type { ScanRules } from './scan.js';

/** How many derived pages of one replacement stay in memory while nothing holds them. */
const MAX_IDLE_PAGES = 4;

/**
 * Replacing all in a paged text keeps none of the new text. Each stretch with matches becomes a page that loads by
 * reading that stretch of the old text and replacing in it again. The result makes the rope of one such page.
 */
export function createDerivedPages({ timeLimit, chunkSize, reach }: ScanSettings, source: Rope, rules: ScanRules) {
  /** The functions that unload the idle pages, the oldest first. */
  const idle = new Set<() => void>();

  async function load(from: number, until: number, length: number): Promise<Rope> {
    const settings = { timeLimit, chunkSize, reach, signal: new AbortController().signal };
    let text = '';
    for await (const { output } of scanText(settings, source, { ...rules, copy: true }, { from, until }))
      text += output;
    if (text.length !== length) throw new Error('A replacement gave another text when its page was loaded again.');
    return Rope.from(text);
  }

  function createPage(from: number, until: number, summary: PageSummary): RopePage {
    let content: Rope | undefined;
    let loading: Promise<Rope> | undefined;
    let holds = 0;
    const unload = () => void (content = loading = undefined);
    function release() {
      if (--holds > 0) return;
      idle.add(unload);
      for (const oldest of idle) if (idle.size > MAX_IDLE_PAGES && idle.delete(oldest)) oldest();
    }
    return {
      summary,
      peek: () => content,
      async hold() {
        holds++;
        idle.delete(unload);
        try {
          content = await (loading ??= load(from, until, summary.length));
        } catch (error) {
          unload();
          holds--;
          throw error;
        }
        let isHeld = true;
        return () => void (isHeld && ((isHeld = false), release()));
      },
    };
  }

  return ({ from, until, output }: ScanBatch): Rope => {
    if (!output) return Rope.from('');
    const edges = { firstUnit: output.charCodeAt(0), lastUnit: output.charCodeAt(output.length - 1) };
    return Rope.fromPages([createPage(from, until, { ...summarize(output), ...edges })]);
  };
}
