import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch } from './launcher.js';
import { createProfile } from './profile.js';
import { createTrace } from './trace.js';
import { reportRow } from './report.js';
import { createRunner } from './rounds.js';
import { editors, type Scenario } from './scenario.js';
import { againstItself } from './scenarios/against-itself.js';
import { againstPeers } from './scenarios/against-peers.js';
import { everyday, everydayUsage } from './scenarios/everyday.js';
import { sharedEditing } from './scenarios/shared-editing.js';
import { vim } from './scenarios/vim.js';
import { withServer } from './scenarios/with-server.js';

const scenarios = [...againstPeers, ...everyday, ...sharedEditing, ...vim, ...againstItself, ...withServer];
const indented = (lines: string[]) => lines.map((line) => `                     ${line}`).join('\n');

const usage = `npm run bench -- [options]

  --scenarios a,b  Names, or their starts ("key" is every key press):
${indented(scenarios.filter(({ tags }) => !tags).map(({ name }) => name))}
                   Or everyday jobs: "everyday" for all, a group, a job, a kind of text, or two of these
                   joined by a colon, as in "resize:wrapped" and "select:chinese":
${indented(everydayUsage)}
  --editors a,b    Of ${editors.join(', ')}
  --rounds n       Default: 3
  --profile        Where Ropewalk's time goes, in an unminified build; the figures are then too high
  --trace          Which of the browser's own work takes the first editor's time`;

function refuse(reason: string): never {
  console.error(`${reason}\n\n${usage}`);
  process.exit(2);
}

/** A word is a name, or else tags joined by colons, or else the start of names. */
function choose(known: Pick<Scenario, 'name' | 'tags' | 'onRequest'>[], list: string | undefined): string[] {
  const chosen = list?.split(',').flatMap((word) => {
    const matches = [
      known.filter(({ name }) => name === word),
      known.filter(({ tags }) => word.split(':').every((tag) => tags?.includes(tag))),
      known.filter(({ name }) => name.startsWith(word)),
    ];
    return matches.find(({ length }) => length > 0) ?? refuse(`Unknown name "${word}".`);
  });
  return (chosen ?? known.filter(({ onRequest }) => !onRequest)).map(({ name }) => name);
}

function readFlags() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  try {
    return parseArgs({
      options: { scenarios: text, editors: text, rounds: text, profile: flag, trace: flag, help: flag },
    }).values;
  } catch (error) {
    refuse((error as Error).message);
  }
}

const flags = readFlags();
if (flags.help) {
  console.log(usage);
  process.exit();
}
const rounds = Number(flags.rounds ?? 3);
if (!Number.isInteger(rounds) || rounds < 1) refuse(`--rounds must be a whole number from 1, not ${flags.rounds}.`);
const chosenScenarios = choose(scenarios, flags.scenarios);
const chosenEditors = choose(
  editors.map((name) => ({ name })),
  flags.editors ?? (flags.profile ? 'ropewalk' : undefined),
);
const plan = scenarios
  .filter(({ name }) => chosenScenarios.includes(name))
  .map((scenario) => ({ scenario, entrants: scenario.entrants.filter(({ editor }) => chosenEditors.includes(editor)) }))
  .filter(({ entrants }) => entrants.length > 0);

const pages = plan.flatMap(({ entrants }) => entrants.map(({ editor }) => [editor, `pages/${editor}.tsx`]));
const launched = await launch(Object.fromEntries(pages), { minify: !flags.profile && !flags.trace });
try {
  console.log(`Chromium ${launched.browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, medians of ${rounds}.`);
  console.log(
    'Milliseconds of main-thread CPU until idle, unless a row says otherwise. "+": still at work at the end.',
  );
  console.log('The ratio is that of the first figure to the best of the others.\n');
  const run = createRunner(launched);
  let misses = 0;
  for (const { scenario, entrants } of plan) {
    if (scenario.skip) {
      console.log(`${scenario.name}: skipped, since ${scenario.skip}`);
      continue;
    }
    const profile = flags.profile ? createProfile(launched) : flags.trace ? createTrace() : undefined;
    const { results, faults } = await run(scenario, entrants, rounds, profile);
    for (const [index, row] of scenario.rows.entries()) {
      const figures = new Map([...results].map(([label, all]) => [label, all.map((round) => round[index]!)]));
      const { line, missed } = reportRow(row, scenario.entrants[0]!.label, figures);
      console.log(line);
      if (missed) misses++;
    }
    for (const [label, { message }] of faults) {
      console.log(`  FAILED ${scenario.name}, ${label}: ${message.split('\n')[0]}`);
      process.exitCode = 1;
    }
    profile?.print(30);
  }
  console.log(`\nBars missed: ${misses}. The run took ${Math.round(process.uptime())} s.`);
} finally {
  await launched.close();
}
