import assert from 'node:assert/strict';
import { everyEditor, type Scenario } from '../scenario.js';
import { costOfEachKey, TYPED } from './jobs.js';

const entrants = everyEditor({ lines: 200_000, vim: true }, ['ropewalk', 'codemirror']);
const LINES = 12;

/** `ropewalk/vim` against `@replit/codemirror-vim`, which has the same engine. */
export const vim: Scenario[] = [
  {
    name: 'vim-down',
    tags: ['vim'],
    entrants,
    rows: [{ title: 'Vim: j, 200,000 lines', bar: 0.8 }],
    keepOpen: true,
    async run(contest) {
      const { harness } = contest;
      await harness.goToUnseenLine();
      const start = await harness.caretLine();
      const cost = await costOfEachKey(contest, Array<string>(LINES).fill('j'));
      assert.equal(await harness.caretLine(), start + LINES);
      await harness.checkText();
      return [cost];
    },
  },
  {
    name: 'vim-type',
    tags: ['vim'],
    entrants,
    rows: [{ title: 'Vim: typed key, 200,000 lines', bar: 0.8 }],
    keepOpen: true,
    async run(contest) {
      const { harness, tab } = contest;
      const start = await harness.goToUnseenLine();
      await tab.page.keyboard.press('i');
      const cost = await costOfEachKey(contest, [...TYPED]);
      await tab.page.keyboard.press('Escape');
      await harness.checkEdited(start, start, TYPED);
      return [cost];
    },
  },
];
