import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch } from '../launcher.js';
import { reportRow } from '../report.js';
import type { Figure, Row } from '../scenario.js';
import type { Tab } from '../tab.js';
import type { DiffHarness } from './harness.js';
import { realPair } from './real-pair.js';
import type { Kind } from './texts.js';

const pages = {
  ropewalk: 'diff/ropewalk.tsx',
  monaco: 'diff/monaco.ts',
  codemirror: 'diff/codemirror.ts',
  pierre: 'diff/pierre.tsx',
};

const text = { type: 'string' } as const;
const flags = parseArgs({ options: { scenarios: text, editors: text, rounds: text } }).values;
const rounds = Number(flags.rounds ?? 3);
const editors = Object.keys(pages).filter((name) => flags.editors?.split(',').includes(name) ?? true);
const MOUNT_LIMIT = 20_000;
const KEY_PRESSES = 60;

function call<Name extends keyof DiffHarness>(tab: Tab, name: Name, ...args: Parameters<DiffHarness[Name]>) {
  const result = tab.page.evaluate(([name, args]) => (globalThis as any).harness[name](...args), [name, args] as const);
  return result as Promise<Awaited<ReturnType<DiffHarness[Name]>>>;
}

interface DiffScenario {
  name: string;
  row: Row;
  lines: number;
  kind: Kind | 'real';
  /** The page of each entrant, by its label. The first is measured against the others. */
  entrants: Record<string, string>;
  /** Gives a figure, or the reason why this entrant has none. */
  run(tab: Tab, label: string): Promise<Figure | string>;
}

const mounting = (name: string, lines: number, kind: DiffScenario['kind'] = 'edited'): DiffScenario => ({
  name,
  row: { title: `Mount ${lines.toLocaleString('en')} ${kind} lines, by the clock`, bar: 0.6 },
  lines,
  kind,
  entrants: Object.fromEntries(editors.map((editor) => [editor, editor])),
  async run(tab) {
    const time = await call(tab, 'mount', MOUNT_LIMIT);
    if (time === Infinity) return `showed no diff in ${MOUNT_LIMIT / 1000} s`;
    const { marked, edited } = await call(tab, 'marks');
    return marked > 0 && marked <= edited * 1.05 ? time : `marked ${marked} lines, of ${edited} edited`;
  },
});

const typing = (name: string, key: string, title: string): DiffScenario => ({
  name,
  row: { title, bar: 1.5 },
  lines: 200_000,
  kind: 'edited',
  entrants: { diff: 'ropewalk', plain: 'ropewalk' },
  async run(tab, label) {
    await call(tab, 'mount', MOUNT_LIMIT, label === 'plain');
    await tab.whenIdle();
    await call(tab, 'placeCaret');
    await tab.whenIdle();
    const cost = await tab.measure(async () => {
      for (let done = 0; done < KEY_PRESSES; done++) await tab.page.keyboard.press(key, { delay: 30 });
    });
    return (await call(tab, 'textGrowth')) >= KEY_PRESSES ? { ...cost, total: cost.total / KEY_PRESSES } : 'lost keys';
  },
});

const hard = (name: string, kind: Kind, withWorkers: boolean): DiffScenario => ({
  name,
  row: { title: `Longest task of diffLines, ${kind}${withWorkers ? '' : ', no workers'}`, limit: 50 },
  lines: 200_000,
  kind,
  entrants: { ropewalk: 'ropewalk' },
  async run(tab) {
    if (!withWorkers) await tab.page.evaluate('delete globalThis.Worker');
    let time = 0;
    const longest = await tab.longestTask(async () => {
      time = await call(tab, 'compare');
    });
    const mounting = await tab.longestTask(() => call(tab, 'mount', MOUNT_LIMIT));
    console.log(
      `  ${name}: an answer in ${time.toFixed(0)} ms. A DiffEditor's longest task is ${mounting.toFixed(0)} ms.`,
    );
    return longest;
  },
});

const scenarios = [
  mounting('mount-medium', 30_000),
  mounting('mount-real', 30_000, 'real'),
  mounting('mount-large', 200_000),
  typing('key-letter', 'x', 'Key press, 200,000 lines'),
  typing('key-enter', 'Enter', 'Enter, 200,000 lines'),
  hard('hard-reversed', 'reversed', true),
  hard('hard-unrelated', 'unrelated', true),
  hard('hard-without-workers', 'reversed', false),
].filter(({ name }) => flags.scenarios?.split(',').some((start) => name.startsWith(start)) ?? true);

const used = new Set(scenarios.flatMap(({ entrants }) => Object.values(entrants)));
const launched = await launch(Object.fromEntries(Object.entries(pages).filter(([name]) => used.has(name))));
try {
  console.log(`Chromium ${launched.browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, medians of ${rounds}.`);
  for (const { name, row, lines, kind, entrants, run } of scenarios) {
    const labels = Object.keys(entrants);
    const figures = new Map(labels.map((label) => [label, [] as Figure[]]));
    for (let round = 0; round < rounds; round++) {
      for (const label of [...figures.keys()]) {
        const tab = await launched.open(entrants[label]!);
        await tab.page.waitForFunction('!!globalThis.harness');
        await call(tab, 'generate', lines, kind === 'real' ? realPair() : kind);
        // The browser's other processes are still busy with the new tab, on the same cores.
        await tab.page.waitForTimeout(1000);
        const figure = await run(tab, label);
        await tab.close();
        if (entrants[label] === 'ropewalk') tab.checkErrors();
        if (typeof figure !== 'string') figures.get(label)!.push(figure);
        else {
          console.log(`  ${name}: ${label} is left out, since it ${figure}`);
          figures.delete(label);
          if (entrants[label] === 'ropewalk') process.exitCode = 1;
        }
      }
    }
    console.log(reportRow(row, labels[0]!, figures).line);
  }
} finally {
  await launched.close();
}
