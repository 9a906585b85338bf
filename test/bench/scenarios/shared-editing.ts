import assert from 'node:assert/strict';
import { everyEditor, type Scenario } from '../scenario.js';
import { costOfEachStep, type, TYPED } from './jobs.js';

const setup = { lines: 200_000, shared: true };
const entrants = everyEditor(setup, ['ropewalk', 'codemirror', 'monaco']);
const PEOPLE = 50;

/** Each editor with its own binding to Yjs: `ropewalk/yjs`, `y-codemirror.next` and `y-monaco`. */
export const sharedEditing: Scenario[] = [
  {
    name: 'shared-key',
    entrants,
    rows: [{ title: 'Key press in a shared text, 200,000 lines', bar: 0.7 }],
    keepOpen: true,
    async run(contest) {
      await contest.harness.planRemote(1, '');
      const figures = await type(contest);
      await contest.harness.checkShared();
      return figures;
    },
  },
  {
    name: 'shared-remote',
    entrants,
    rows: [
      { title: "Another person's key, through paint", bar: 0.7 },
      { title: "  within two lines of one's own caret", bar: 0.7 },
    ],
    keepOpen: true,
    async run(contest) {
      const { harness } = contest;
      const figures = [];
      for (const placeCaret of [harness.placeCaretInName, harness.placeCaretAtStart]) {
        await placeCaret();
        await harness.planRemote(1, TYPED);
        figures.push(await costOfEachStep(contest, TYPED.length, () => harness.receive(1)));
        await harness.checkShared();
        assert((await harness.textOnScreen()).includes(TYPED), 'What the other person typed is not on screen.');
      }
      return figures;
    },
  },
  {
    name: 'shared-crowd',
    entrants: entrants.slice(0, 1),
    rows: [
      { title: `Longest task while ${PEOPLE} people type`, limit: 50 },
      { title: '  if a key of each arrives in one task', limit: 50 },
    ],
    keepOpen: true,
    async run(contest) {
      const { harness, tab } = contest;
      const figures = [];
      await harness.placeCaretAtStart();
      for (const inOneTask of [false, true]) {
        await harness.planRemote(PEOPLE, 'abcde');
        await tab.whenIdle();
        figures.push(await tab.longestTask(() => costOfEachStep(contest, 5, () => harness.receive(PEOPLE, inOneTask))));
        await harness.checkShared();
      }
      return figures;
    },
  },
];
