import assert from 'node:assert/strict';
import { variants, type Scenario } from '../scenario.js';
import { prepareAtStart } from './against-itself.js';
import { type } from './jobs.js';

const lines = 2000;

export const withServer: Scenario[] = [
  {
    name: 'server-key',
    entrants: variants({ attached: { lines, server: { diagnostics: 50, completions: 200 } }, plain: { lines } }),
    rows: [{ title: 'Key press with a language server', bar: 1.25 }],
    keepOpen: true,
    async run(contest) {
      const shown = contest.setup.server ? ['.rw-marker', '[data-semantic]', '[data-part=inlay-hint]'] : [];
      for (const selector of shown) await contest.tab.page.waitForSelector(selector);
      return type(contest);
    },
  },
  {
    name: 'server-diagnostics',
    entrants: variants({
      ropewalk: { lines: 20_000, markerArea: true, server: { diagnostics: 10_000, completions: 0 } },
    }),
    rows: [{ title: 'Longest task: 10,000 new diagnostics', limit: 50 }],
    async run(contest) {
      const { page } = contest.tab;
      await prepareAtStart(contest);
      await page.waitForSelector('[data-part=marker-eye][title="10000 warnings"]');
      const longest = await contest.tab.longestTask(async () => {
        await page.keyboard.press(';');
        await page.waitForTimeout(1500);
      });
      await contest.harness.checkTyped(';');
      await page.keyboard.press('F8');
      assert.match(await page.innerText('[data-part=marker-tooltip]'), /never used \(2\)/);
      await page.keyboard.press('Escape');
      return [longest];
    },
  },
  {
    name: 'server-completions',
    entrants: variants({ ropewalk: { lines, server: { diagnostics: 0, completions: 10_000 } } }),
    rows: [{ title: 'Longest task: 10,000 completions at each key', limit: 50 }],
    async run(contest) {
      const { page } = contest.tab;
      await prepareAtStart(contest);
      await page.waitForSelector('[data-semantic]');
      const longest = await contest.tab.longestTask(async () => {
        for (const key of 'mem') {
          await page.keyboard.press(key);
          await page.waitForTimeout(400);
        }
        await page.waitForSelector('[data-part=hint]');
      });
      assert.match(await page.innerText('[data-part=hint]'), /^member0/);
      await page.keyboard.press('Escape');
      await contest.harness.checkTyped('mem');
      return [longest];
    },
  },
];
