import type { Setup } from '../pages/adapter.js';
import { everyEditor, type Scenario } from '../scenario.js';
import { everydayJobs } from './everyday-jobs.js';

const kindsOfText: Record<string, Setup> = {
  plain: { lines: 200_000 },
  wrapped: { lines: 2000, text: 'paragraphs', wrap: true },
  chinese: { lines: 20_000, text: 'chinese' },
};

/** The scenarios that the default run includes, with their bars. The others run when they are asked for. */
const defaultBars: Record<string, number> = {
  'wheel-down:plain': 0.9,
  'wheel-down:wrapped': 0.9,
  'type:wrapped': 0.85,
  'resize:wrapped': 1,
  'shift-down:chinese': 0.85,
};
const USUAL_BAR = 0.9;

/** Each job in each kind of text. Those that can share open editors follow one another. */
export const everyday: Scenario[] = Object.entries(kindsOfText).flatMap(([kind, setup]) =>
  Object.entries(everydayJobs)
    .flatMap(([group, jobs]) => Object.entries(jobs).map(([name, job]) => ({ group, name, ...job })))
    .filter((job) => !(job.setup?.wide && setup.wrap))
    .sort((first, second) => Number(!!first.setup) - Number(!!second.setup))
    .map((job) => {
      const name = `${job.name}:${kind}`;
      return {
        name,
        tags: ['everyday', job.group, job.name, kind],
        onRequest: !(name in defaultBars),
        entrants: everyEditor({ ...setup, ...job.setup }),
        rows: [{ title: `${job.title}, ${kind}`, bar: defaultBars[name] ?? USUAL_BAR }],
        keepOpen: true,
        run: async (contest) => [await job.run(contest, await contest.harness.goToUnseenLine())],
      };
    }),
);

export const everydayUsage = [
  ...Object.entries(everydayJobs).map(([group, jobs]) => `${group}: ${Object.keys(jobs).join(', ')}`),
  `kinds of text: ${Object.keys(kindsOfText).join(', ')}`,
];
