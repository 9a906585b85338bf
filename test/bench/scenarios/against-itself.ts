import assert from 'node:assert/strict';
import type { Setup } from '../pages/adapter.js';
import { variants, type Contest, type Scenario } from '../scenario.js';
import { costOfEachStep, findAll, open, pageDown, prepare, replaceAll, type } from './jobs.js';

/** For a job that should not notice the size, and for one that grows with it as n log n. */
const [FLAT, TENFOLD] = [1.25, 12];

const large = { lines: 200_000 };
const bare = { ...large, markerArea: true };
const marked = variants({ marked: { ...bare, markers: 100_000, folds: true }, bare });
const navigation = variants({ with: { ...large, navigation: true }, without: large });
const million = variants({ ropewalk: { lines: 1_000_000 } });
const tenfold = (more: Setup, fewer: Setup) => variants({ '10×': more, '1×': fewer });
const moreLines = tenfold(large, { lines: 20_000 });

function longestTask(contest: Contest, ...keys: string[]) {
  const { tab, measure } = contest;
  return tab.longestTask(async () => {
    const { settled } = await measure(async () => {
      for (const key of keys) await tab.page.keyboard.press(key);
    }, 60_000);
    assert(settled, 'The editor was still at work after a minute.');
  });
}

async function wheel(contest: Contest) {
  const { harness, tab } = contest;
  await harness.goToUnseenLine();
  await tab.page.mouse.move(600, 450);
  await tab.whenIdle();
  const before = await harness.offsetOnScreen();
  const cost = await costOfEachStep(contest, 12, () => tab.page.mouse.wheel(0, 100));
  assert((await harness.offsetOnScreen()) > before, 'It has not scrolled down.');
  return [cost];
}

export async function prepareAtStart(contest: Contest) {
  await prepare(contest);
  await contest.harness.placeCaretAtStart();
  await contest.tab.whenIdle();
}

export const againstItself: Scenario[] = [
  {
    name: 'key-marked',
    entrants: marked,
    rows: [{ title: 'Key press, 100,000 markers, 20,000 folds', bar: 1.25 }],
    keepOpen: true,
    run: type,
  },
  {
    name: 'page-down-marked',
    entrants: marked,
    rows: [{ title: 'Page Down, 100,000 markers, 20,000 folds', bar: 1.25 }],
    keepOpen: true,
    run: pageDown,
  },
  {
    name: 'key-navigation',
    entrants: navigation,
    rows: [{ title: 'Key press, sticky scroll, minimap, guides', bar: 1.25 }],
    keepOpen: true,
    run: type,
  },
  {
    name: 'wheel-navigation',
    entrants: navigation,
    rows: [{ title: 'Wheel, sticky scroll, minimap, guides', bar: 1.25 }],
    keepOpen: true,
    run: wheel,
  },
  {
    name: 'wheel-blocks',
    entrants: variants({ blocks: { ...large, blocks: true }, none: large }),
    rows: [{ title: 'Wheel, 100,000 blocks', bar: 1.25 }],
    keepOpen: true,
    run: wheel,
  },
  {
    name: 'open-wrapped',
    // So narrow that most lines wrap.
    entrants: variants({
      wrapped: { lines: 1_000_000, width: 400, wrap: true },
      unwrapped: { lines: 1_000_000, width: 400 },
    }),
    rows: [{ title: 'Open 1,000,000 lines wrapped', bar: 1.25 }],
    run: open,
  },
  {
    name: 'task-comment',
    entrants: million,
    rows: [{ title: 'Longest task: /* above 1,000,000 lines', limit: 50 }],
    async run(contest) {
      await prepareAtStart(contest);
      const longest = await longestTask(contest, '/', '*');
      await contest.harness.checkTyped('/*');
      assert.equal(await contest.harness.colourCount(), 1, 'Not all the text is coloured as a comment.');
      return [longest];
    },
  },
  {
    name: 'task-hints',
    entrants: variants({
      array: { lines: 1000, hints: 10_000 },
      server: { lines: 1000, hints: 10_000, lateHints: true },
    }),
    rows: [{ title: 'Longest task: typing among 10,000 hints', limit: 50 }],
    async run(contest) {
      await prepareAtStart(contest);
      const { page } = contest.tab;
      const longest = await contest.tab.longestTask(async () => {
        for (const key of 'retexf') {
          await page.keyboard.press(key);
          // An open list follows its word at every frame, so the page never counts as idle.
          await page.waitForTimeout(300);
        }
      });
      assert.match(await page.innerText('[data-part=hint]'), /Re.*Text.*Frame/);
      await page.keyboard.press('Escape');
      await contest.harness.checkTyped('retexf');
      return [longest];
    },
  },
  {
    name: 'task-jump',
    entrants: million,
    rows: [{ title: 'Longest task: to the end of 1,000,000 lines', limit: 50 }],
    oneRound: true,
    async run(contest) {
      await prepareAtStart(contest);
      const longest = await longestTask(contest, process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End');
      await contest.harness.checkShown('_99999(');
      assert((await contest.harness.colourCount()) > 2, 'The text is not coloured.');
      await contest.harness.checkText();
      return [longest];
    },
  },
  {
    name: 'scale-lines',
    entrants: moreLines,
    rows: [{ title: 'Key press, 200,000 : 20,000 lines', bar: FLAT }],
    keepOpen: true,
    run: type,
  },
  {
    name: 'scale-find',
    entrants: moreLines,
    rows: [{ title: 'Find all, ten times the matches', bar: TENFOLD }],
    keepOpen: true,
    run: findAll,
  },
  {
    name: 'scale-replace',
    entrants: moreLines,
    rows: [{ title: 'Replace all, ten times the matches', bar: TENFOLD }],
    run: replaceAll,
  },
  {
    name: 'scale-markers',
    entrants: tenfold({ ...bare, markers: 100_000 }, { ...bare, markers: 10_000 }),
    rows: [{ title: 'Key press, 100,000 : 10,000 markers', bar: FLAT }],
    keepOpen: true,
    run: type,
  },
  {
    name: 'scale-carets',
    entrants: tenfold({ ...large, carets: 10_000 }, { ...large, carets: 1000 }),
    rows: [{ title: 'Key press, 10,000 : 1,000 carets', bar: TENFOLD }],
    keepOpen: true,
    run: type,
  },
  {
    name: 'memory',
    // Few rows, so that drawing them 100,000 times does not take up most of the run.
    entrants: variants({ ropewalk: { ...large, height: 60 } }),
    rows: [
      { title: 'Heap after 10,000 edits, MB' },
      { title: 'Heap after 50,000 edits, MB' },
      { title: 'Heap after 100,000 edits, MB' },
      { title: '  growth over the last 50,000, MB', limit: 1 },
    ],
    oneRound: true,
    async run(contest) {
      await prepare(contest);
      const heaps = [];
      for (const count of [10_000, 40_000, 50_000]) {
        await contest.measure(() => contest.harness.editAtRandom(count));
        heaps.push(await contest.tab.heap());
      }
      await contest.harness.checkText();
      return [...heaps, heaps[2]! - heaps[1]!];
    },
  },
];
