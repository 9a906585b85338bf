import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import type { Contest, Figure } from '../scenario.js';

export const TYPED = 'abcdefghijkl';
const PAGES = 12;
/** Long enough for each step to get a frame of its own. */
const STEP_GAP_MS = 35;
const PAIR = 'er';

async function checkColoured({ harness }: Contest) {
  assert((await harness.colourCount()) > 2, 'The text is not coloured.');
}

/** Opens the document with its markers and folds, and waits at most `limitMs` for the editor to finish with it. */
export async function prepare({ harness, tab, setup }: Contest, limitMs?: number) {
  await harness.generate(setup);
  await harness.mount();
  await harness.addRanges();
  await tab.whenIdle(limitMs);
}

/** Gives CPU, time to the first paint of the text, and the heap that the text and the editor take. */
export async function open(contest: Contest): Promise<Figure[]> {
  const { harness, tab, setup } = contest;
  const emptyHeap = await tab.heap();
  await harness.generate(setup);
  // The garbage from making the text is not the editor's to collect.
  await tab.heap();
  let wall = 0;
  const cost = await contest.measure(async () => (wall = await harness.mount()));
  const heap = (await tab.heap()) - emptyHeap;
  // Monaco does not colour a document of more than 300,000 lines.
  if (contest.editor !== 'monaco' || setup.lines! <= 300_000) await checkColoured(contest);
  await harness.checkText();
  return [cost, wall, heap];
}

/** Editors below the window may put off drawing, but must show their text once the page is scrolled to them. */
export async function openMany(contest: Contest): Promise<Figure[]> {
  const { harness, tab } = contest;
  const figures = await open(contest);
  await tab.page.evaluate('scrollTo(0, document.body.scrollHeight)');
  await tab.whenIdle();
  assert((await harness.textOnScreen()).includes('exportfunction'), 'The last editors show no text.');
  return figures;
}

export async function costOfEachStep(
  contest: Contest,
  count: number,
  step: (index: number) => Promise<unknown>,
): Promise<Figure> {
  await contest.tab.whenIdle();
  const { total, settled } = await contest.measure(async () => {
    for (let index = 0; index < count; index++) {
      await step(index);
      await pause(STEP_GAP_MS);
    }
  });
  // What is left of one editor's work must not run during the next one's turn.
  if (!settled) await contest.tab.whenIdle();
  return { total: total / count, settled };
}

export function costOfEachKey(contest: Contest, keys: string[]): Promise<Figure> {
  return costOfEachStep(contest, keys.length, (index) => contest.tab.page.keyboard.press(keys[index]!));
}

export async function type(contest: Contest): Promise<Figure[]> {
  const { harness, setup, editor } = contest;
  await harness.placeCaretInName();
  const cost = await costOfEachKey(contest, [...TYPED]);
  await harness.checkTyped(TYPED);
  // Monaco and Ace draw only the start of a long line.
  if (!setup.oneLine || !['monaco', 'ace'].includes(editor)) await harness.checkShown(TYPED);
  if (!setup.oneLine) await checkColoured(contest);
  return [cost];
}

/** Each round goes on from where the last one ended, to lines not shown before. */
export async function pageDown(contest: Contest): Promise<Figure[]> {
  const { harness } = contest;
  if ((await harness.caretLine()) < 100) await harness.placeCaretAtStart();
  const start = await harness.caretLine();
  const cost = await costOfEachKey(contest, Array(PAGES).fill('PageDown'));
  const line = await harness.caretLine();
  assert(line - start > PAGES * 40 && line - start < PAGES * 50, `${PAGES} pages moved ${line - start} lines.`);
  await harness.checkShown(`_${Math.floor(line / 10)}(`).catch(() => harness.checkShown(`_${Math.ceil(line / 10)}(`));
  await checkColoured(contest);
  await harness.checkText();
  return [cost];
}

/** Gives CPU and the time until the result, which also holds any work off the main thread. */
export async function findAll(contest: Contest): Promise<Figure[]> {
  let found = { count: 0, wall: 0 };
  const cost = await contest.measure(async () => (found = await contest.harness.findAll(PAIR)));
  await contest.harness.checkCount(PAIR, found.count);
  return [cost, found.wall];
}

export async function replaceAll(contest: Contest): Promise<Figure[]> {
  // An editor that is still colouring in the background has to start again anyway.
  await prepare(contest, 500);
  let wall = 0;
  const cost = await contest.measure(async () => (wall = await contest.harness.replaceAll(PAIR, 'ER')));
  await contest.harness.checkReplaced(PAIR, 'ER');
  await contest.harness.checkShown('ER');
  return [cost, wall];
}

export async function collapseAll(contest: Contest): Promise<Figure[]> {
  await prepare(contest);
  const cost = await contest.measure(() => contest.harness.collapseAll(), 10_000);
  const rows = await contest.harness.rowCount();
  assert(rows <= contest.setup.lines! * 0.3, `${rows} rows are left.`);
  await contest.harness.checkShown('_12(');
  await contest.harness.checkText();
  return [cost];
}
