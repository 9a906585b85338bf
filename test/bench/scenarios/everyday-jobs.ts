import assert from 'node:assert/strict';
import type { Setup } from '../pages/adapter.js';
import type { Contest, Figure } from '../scenario.js';
import { costOfEachKey, costOfEachStep, TYPED } from './jobs.js';

interface Job {
  title: string;
  setup?: Setup;
  /** Gives the cost of one step. The caret is at `start`, which begins a line in the upper half of the view. */
  run(contest: Contest, start: number): Promise<Figure>;
}

const STEPS = 12;
/** Editors draw rows in batches, so a short scroll would measure only where it happened to end. */
const WHEEL_STEPS = 40;
const ROW_PX = 19;
const ROWS_IN_VIEW = 47;
const isApple = process.platform === 'darwin';
const [WORD_RIGHT, TO_END, TO_START] = isApple
  ? ['Alt+ArrowRight', 'Meta+ArrowDown', 'Meta+ArrowUp']
  : ['Control+ArrowRight', 'Control+End', 'Control+Home'];
const times = (...keys: string[]) => Array.from({ length: STEPS }, (_, step) => keys[step % keys.length]!);

function checkNear(actual: number, wanted: number, unit: string, share = 0.2) {
  assert(Math.abs(actual - wanted) <= Math.abs(wanted) * share, `It went ${actual} ${unit}, not ${wanted}.`);
}

/** Measures steps after which the window must be full of other text. */
async function scrolled({ harness }: Contest, measure: () => Promise<Figure>) {
  const before = await harness.textOnScreen();
  const cost = await measure();
  assert.notEqual(await harness.textOnScreen(), before, 'The same text is on screen.');
  await harness.checkScreenFull();
  return cost;
}

/** Checks the text that the caret has passed over. */
type Distance = (passed: string, setup: Setup) => void;

const characters: Distance = (passed) => assert.equal([...new Intl.Segmenter().segment(passed)].length, STEPS);
// Editors differ on where a word ends.
const words: Distance = (passed) => assert(passed.length > STEPS * 1.5, `It passed ${passed.length} characters.`);
const rows =
  (count: number): Distance =>
  (passed, { wrap }) =>
    wrap
      ? checkNear(
          passed.split('\n').reduce((sum, line) => sum + Math.ceil(line.length / 130), 0),
          count,
          'rows',
        )
      : checkNear(passed.split('\n').length - 1, count, 'lines', 0.07);

async function turnWheel(contest: Contest, steps: number, x: number, y: number) {
  await contest.tab.page.mouse.move(600, 450);
  return costOfEachStep(contest, steps, () => contest.tab.page.mouse.wheel(x, y));
}

const wheel =
  (pixels: number): Job['run'] =>
  async (contest) => {
    const { harness, setup, tab } = contest;
    await tab.whenIdle();
    const before = await harness.offsetOnScreen();
    const cost = await scrolled(contest, () => turnWheel(contest, WHEEL_STEPS, 0, pixels));
    const after = await harness.offsetOnScreen();
    assert.equal(Math.sign(after - before), Math.sign(pixels), 'It scrolled the wrong way.');
    const passed = await harness.slice(Math.min(before, after), Math.max(before, after));
    rows(Math.round(Math.abs(WHEEL_STEPS * pixels) / ROW_PX))(passed, setup);
    return cost;
  };

async function wheelRight(contest: Contest) {
  const { harness } = contest;
  const [left, edge] = [await harness.scrollLeft(), (await harness.textEdges()).right];
  const cost = await turnWheel(contest, STEPS, 100, 0);
  checkNear((await harness.scrollLeft()) - left, STEPS * 100, 'px');
  assert.notEqual((await harness.textEdges()).right, edge, 'The text has not moved.');
  return cost;
}

const caretKey =
  (key: string, checkDistance: Distance): Job['run'] =>
  async (contest, start) => {
    const measure = () => costOfEachKey(contest, times(key));
    const cost = await (key.includes('Page') ? scrolled(contest, measure) : measure());
    const { anchor, head } = await contest.harness.selection();
    assert.equal(anchor, key.startsWith('Shift') ? start : head, 'The selection starts in the wrong place.');
    assert.equal(head < start, key.endsWith('Up'), 'The caret went the wrong way.');
    checkDistance(await contest.harness.slice(Math.min(start, head), Math.max(start, head)), contest.setup);
    await contest.harness.checkText();
    return cost;
  };

/** Keys that take turns, and end with the second. The first is tried once more afterwards. */
const thereAndBack =
  (there: string, back: string, from?: number): Job['run'] =>
  async (contest, start) => {
    const { harness, tab } = contest;
    const cost = await costOfEachKey(contest, times(there, back));
    assert.equal((await harness.selection()).head, from ?? start, `${back} did not go back.`);
    await tab.page.keyboard.press(there);
    const { anchor, head } = await harness.selection();
    assert(Math.max(anchor, head) > start, `${there} did nothing.`);
    await harness.checkText();
    return cost;
  };

/** Presses keys that insert `text` at `start`, and gives the cost of each. */
async function insert(contest: Contest, start: number, keys: string[], text: string) {
  const cost = await costOfEachKey(contest, keys);
  await contest.harness.checkEdited(start, start, text);
  return cost;
}

async function paste(contest: Contest, start: number) {
  await contest.tab.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const pasted = (await contest.harness.copyLines(start, 10)).repeat(STEPS);
  return { cost: await insert(contest, start, times('ControlOrMeta+v'), pasted), end: start + pasted.length };
}

const pages = rows(STEPS * (ROWS_IN_VIEW - 1));

/** What people do all day, by group and name. */
export const everydayJobs: Record<string, Record<string, Job>> = {
  scroll: {
    'wheel-down': { title: 'Wheel down by 100 px', run: wheel(100) },
    'wheel-up': { title: 'Wheel up by 100 px', run: wheel(-100) },
    'wheel-right': { title: 'Wheel right by 100 px', setup: { wide: true }, run: wheelRight },
    'page-down': { title: 'Page Down', run: caretKey('PageDown', pages) },
    'page-up': { title: 'Page Up', run: caretKey('PageUp', pages) },
  },
  move: {
    right: { title: 'Right', run: caretKey('ArrowRight', characters) },
    down: { title: 'Down', run: caretKey('ArrowDown', rows(STEPS)) },
    word: { title: 'A word right', run: caretKey(WORD_RIGHT!, words) },
    'line-ends': { title: 'End and Home', run: thereAndBack('End', 'Home') },
    'document-ends': { title: 'To the last line and the first', run: thereAndBack(TO_END!, TO_START!, 0) },
  },
  select: {
    'shift-right': { title: 'Shift+Right', run: caretKey('Shift+ArrowRight', characters) },
    'shift-down': { title: 'Shift+Down', run: caretKey('Shift+ArrowDown', rows(STEPS)) },
    'shift-word': { title: 'Select a word right', run: caretKey(`Shift+${WORD_RIGHT}`, words) },
    'shift-page': { title: 'Shift+Page Down', run: caretKey('Shift+PageDown', pages) },
    'select-all': { title: 'Select all, and Left', run: thereAndBack('ControlOrMeta+a', 'ArrowLeft', 0) },
    drag: {
      title: 'Drag over two rows',
      async run(contest) {
        const { mouse } = contest.tab.page;
        await mouse.move(200, 200);
        await mouse.down();
        const cost = await costOfEachStep(contest, STEPS, (step) => mouse.move(200, 200 + (step + 1) * 2 * ROW_PX));
        await mouse.up();
        const { anchor, head } = await contest.harness.selection();
        rows(2 * STEPS)(await contest.harness.slice(anchor, head), contest.setup);
        return cost;
      },
    },
    click: {
      title: 'Click, and Shift+click',
      async run(contest) {
        const { mouse, keyboard } = contest.tab.page;
        const cost = await costOfEachStep(contest, STEPS, async (step) => {
          if (step % 2) await keyboard.down('Shift');
          await mouse.click(200, 100 + (step + (step % 2) * 9) * ROW_PX);
          if (step % 2) await keyboard.up('Shift');
        });
        const { anchor, head } = await contest.harness.selection();
        rows(10)(await contest.harness.slice(anchor, head), contest.setup);
        return cost;
      },
    },
  },
  edit: {
    type: {
      title: 'Key press',
      async run(contest, start) {
        const offset = await contest.harness.goToEndOfWord(start);
        const cost = await insert(contest, offset, [...TYPED], TYPED);
        assert((await contest.harness.textOnScreen()).includes(TYPED), 'The typed text is not on screen.');
        return cost;
      },
    },
    enter: { title: 'Enter', run: (contest, start) => insert(contest, start, times('Enter'), '\n'.repeat(STEPS)) },
    backspace: {
      title: 'Backspace',
      async run(contest, start) {
        await insert(contest, start, [...TYPED], TYPED);
        const cost = await costOfEachKey(contest, times('Backspace'));
        await contest.harness.checkEdited(start, start + STEPS, '');
        return cost;
      },
    },
    paste: { title: 'Paste 10 lines', run: async (contest, start) => (await paste(contest, start)).cost },
    undo: {
      title: 'Undo a paste',
      async run(contest, start) {
        const { end } = await paste(contest, start);
        const cost = await costOfEachKey(contest, times('ControlOrMeta+z'));
        await contest.harness.checkEdited(start, end, '');
        return cost;
      },
    },
  },
  layout: {
    resize: {
      title: 'Resize by 20 px',
      async run(contest) {
        const { harness, setup, tab } = contest;
        const cost = await costOfEachStep(contest, STEPS, (step) => harness.setWidth(1200 - 20 * (step + 1)));
        const width = 1200 - 20 * STEPS;
        checkNear(await harness.viewWidth(), width, 'px wide', 0.12);
        const { right } = await harness.textEdges();
        if (setup.wrap) assert(right < width + 10 && right > width - 100, `The text wraps at ${right} px of ${width}.`);
        await harness.checkScreenFull();
        await harness.setWidth(1200);
        await tab.whenIdle();
        return cost;
      },
    },
    'switch-tabs': {
      title: 'Switch tabs',
      setup: { editors: 2, tabs: true },
      async run(contest) {
        const { harness, tab } = contest;
        const cost = await costOfEachStep(contest, STEPS, (step) => harness.showTab((step + 1) % 2));
        await harness.checkScreenFull();
        // The second tab is still at its first line, and the first is not.
        await scrolled(contest, () => tab.measure(() => harness.showTab(1)));
        await harness.showTab(0);
        await tab.whenIdle();
        return cost;
      },
    },
  },
};
