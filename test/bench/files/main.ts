import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch } from '../launcher.js';
import type { Tab } from '../tab.js';
import { logIn, type Log } from './generate-log.js';

const PARTS = ['open', 'heap', 'edit', 'find', 'filter', 'million', 'export'];

const { values } = parseArgs({
  options: {
    megabytes: { type: 'string', default: '1540' },
    rounds: { type: 'string', default: '3' },
    only: { type: 'string', default: PARTS.join() },
    /** Where to keep the logs between runs. */
    folder: { type: 'string' },
  },
});
const size = Number(values.megabytes) * 1e6;
assert(size >= 1e7, '--megabytes must be at least 10.');
const parts = values.only.split(',');
assert(
  parts.every((part) => PARTS.includes(part)),
  `--only takes any of ${PARTS.join()}.`,
);

const ROUNDS = Number(values.rounds);
const JUMPS = 60;
const KEYS = 30;

const folder = values.folder ?? mkdtempSync(join(tmpdir(), 'ropewalk-files-'));
if (!values.folder) process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
const [large, tenth, small] = [size, size / 10, 1e5].map((bytes) => logIn(folder, bytes)) as [Log, Log, Log];

const launched = await launch({ files: 'files/page.tsx' });
const median = (figures: number[]) => figures.toSorted((a, b) => a - b)[figures.length >> 1]!;
let misses = 0;

function report(title: string, figure: number, unit: string, most: number, base?: [string, number]): void {
  const judged = base ? figure / base[1] : figure;
  if (judged > most) misses++;
  const against = base ? `${judged.toFixed(2)} × ${base[0]} (${base[1].toFixed(1)})` : '';
  const verdict = `${judged > most ? 'MISSED' : 'ok'} ≤ ${most}`;
  console.log(`${title.padEnd(36)}${figure.toFixed(1).padStart(9)} ${unit}  ${verdict.padEnd(15)}${against}`);
}

async function repeat<Result>(action: () => Promise<Result>, rounds = ROUNDS): Promise<Result[]> {
  const results: Result[] = [];
  while (results.length < rounds) results.push(await action());
  return results;
}

/** Raw reads and runs take turns, so that a change in the machine's load meets both. Gives the raw time. */
async function reportAgainstRead(tab: Tab, title: string, most: number, run: () => Promise<number>): Promise<number> {
  const pairs = await repeat(async () => ({ raw: await tab.page.evaluate(() => files.rawRead()), time: await run() }));
  const rawTime = median(pairs.map(({ raw }) => raw));
  report(title, median(pairs.map(({ time }) => time)), 'ms', most, ['raw read', rawTime]);
  return rawTime;
}

async function tabWith(log: Log, kind: 'log' | 'code' = 'log'): Promise<Tab> {
  const tab = await launched.open('files');
  await tab.page.evaluate((parts) => files.mount(parts), kind);
  await tab.page.setInputFiles('input[type=file]', log.path);
  await tab.whenIdle();
  return tab;
}

async function open(tab: Tab, log: Log) {
  const figures = await tab.page.evaluate(() => files.open());
  assert.equal(figures.lines, log.lines);
  return figures;
}

/** Each opening is the first of its page, so it includes loading the code and starting the worker. */
async function openAfresh(log: Log, withRawRead: boolean) {
  const tab = await tabWith(log);
  const raw = withRawRead ? await tab.page.evaluate(() => files.rawRead()) : NaN;
  const figures = await open(tab, log);
  tab.checkErrors();
  await tab.close();
  return { ...figures, raw };
}

/** Main-thread CPU for one key, and for selecting all, deleting and undoing. It leaves the typed keys in. */
async function editingCosts(tab: Tab, log: Log) {
  const { keyboard } = tab.page;
  const goToMiddle = async () => {
    await tab.page.evaluate((line) => files.goTo(line), log.lines >> 1);
    await tab.whenIdle();
  };
  const press = async (keys: string[]) => {
    for (const key of keys) {
      await keyboard.press(key);
      await tab.page.evaluate(() => files.store.whenIdle().then(() => new Promise(requestAnimationFrame)));
    }
  };
  await goToMiddle();
  const typing = await repeat(() => tab.measure(() => press(Array(KEYS).fill('x'))));
  const clearing = await repeat(async () => {
    await goToMiddle();
    return tab.measure(() => press(['Control+a', 'Delete', 'Control+z']));
  }, 7);
  return { key: median(typing.map(({ total }) => total / KEYS)), clear: median(clearing.map(({ total }) => total)) };
}

async function jumpAcross(tab: Tab, log: Log): Promise<void> {
  for (let jump = 1; jump <= JUMPS; jump++) {
    await tab.page.evaluate((line) => files.goTo(line), Math.floor(((log.lines - 1) * jump) / JUMPS));
  }
  await tab.whenIdle();
}

/** Runs `measure` in a tab that has the log open and indexed. */
async function withOpen<Result>(log: Log, measure: (tab: Tab) => Promise<Result>): Promise<Result> {
  const tab = await tabWith(log);
  await open(tab, log);
  const result = await measure(tab);
  tab.checkErrors();
  await tab.close();
  return result;
}

async function measureOpening(): Promise<void> {
  const openings = await repeat(() => openAfresh(large, true));
  const tenthScreen = median((await repeat(() => openAfresh(tenth, false))).map(({ firstScreen }) => firstScreen));
  const raw: [string, number] = ['raw read', median(openings.map((figures) => figures.raw))];
  const firstScreen = median(openings.map((figures) => figures.firstScreen));
  report('First screen', firstScreen, 'ms', 0.15, raw);
  report('First screen', firstScreen, 'ms', 1.5, ['a tenth of the size', tenthScreen]);
  report('Whole index', median(openings.map(({ index }) => index)), 'ms', 1.3, raw);
  const tab = await tabWith(large);
  report('Longest task while indexing', await tab.longestTask(() => open(tab, large)), 'ms', 50);
  await tab.close();
}

async function measureHeap(): Promise<void> {
  const tab = await tabWith(large, 'code');
  const emptyHeap = await tab.heap();
  await open(tab, large);
  await jumpAcross(tab, large);
  report(`Heap and buffers after ${JUMPS} jumps`, (await tab.heap()) - emptyHeap, 'MB', 8);
  tab.checkErrors();
  await tab.close();
}

async function measureEditing(): Promise<void> {
  // The same jumps, so that the code of both pages is as warm.
  const costsIn = (log: Log) => withOpen(log, (tab) => jumpAcross(tab, log).then(() => editingCosts(tab, log)));
  const [smallCosts, costs] = [await costsIn(small), await costsIn(large)];
  report('Key press', costs.key, 'ms', 1.25, ['a small file', smallCosts.key]);
  report('Select all, delete and undo', costs.clear, 'ms', 1.25, ['a small file', smallCosts.clear]);
}

async function measureFinding(tab: Tab): Promise<void> {
  for (const [title, mode, text, most] of [
    ['literal', 'literal', 'ERROR', 4],
    ['regex with no plain start', 'regex', '[cC]ode=5\\d+', 4],
    ['regex with no plain part', 'regex', '[E][R][R]\\w+', 10],
  ] as const) {
    await reportAgainstRead(tab, `Find all, ${title}`, most, async () => {
      const { time, count } = await tab.page.evaluate((query) => files.findAll(query), { text, mode, matchCase: true });
      assert.equal(count, large.errors);
      return time;
    });
  }
}

async function measureFiltering(tab: Tab): Promise<void> {
  const firsts: number[] = [];
  const rawTime = await reportAgainstRead(tab, 'Filter, all lines', 3, async () => {
    const { firstRows, time, count } = await tab.page.evaluate(() => files.filter({ text: 'error' }, 7));
    assert.equal(count, large.errors);
    firsts.push(firstRows);
    return time;
  });
  report('Filter, first rows', median(firsts), 'ms', 0.2, ['raw read', rawTime]);
}

/** At the full size, a little over a million lines match. */
async function measureMillion(tab: Tab): Promise<void> {
  async function wheelCost(): Promise<number> {
    await tab.page.mouse.move(600, 400);
    const turn = async () => {
      for (let step = 0; step < KEYS; step++)
        await tab.page.mouse.wheel(0, 100).then(() => tab.page.waitForTimeout(35));
    };
    return median((await repeat(() => tab.measure(turn))).map(({ total }) => total / KEYS));
  }
  const [unfiltered, heap] = [await wheelCost(), await tab.heap()];
  const { count } = await tab.page.evaluate(() => files.filter({ include: ['WARN', 'T10:30:', 'T10:31:'] }, 4));
  assert(Math.abs(count / large.lines - 0.177) < 0.002, `${count} lines match.`);
  report('Wheel step under a filter', await wheelCost(), 'ms', 1.25, ['no filter', unfiltered]);
  report(`Heap for ${count} matches`, (await tab.heap()) - heap, 'MB', 40);
}

async function measureExport(tab: Tab): Promise<void> {
  await tab.page.evaluate((line) => files.goTo(line), large.lines >> 1);
  await tab.page.keyboard.type('x'.repeat(KEYS));
  const exportAll = async (mode: 'byob' | 'default') => {
    const { time, growth } = await tab.page.evaluate((how) => files.exportAll(how), mode);
    assert.equal(growth, KEYS);
    return time;
  };
  const rawTime = await reportAgainstRead(tab, 'Export, BYOB reader', 2, () => exportAll('byob'));
  // Fresh memory for each chunk slows any stream down, so this is held against the file's own, read the same way.
  const plainRead = await tab.page.evaluate(() => files.rawRead('default'));
  const plainExport = await exportAll('default');
  report('Export, default reader (one run)', plainExport, 'ms', 2, ['a read with that reader', plainRead]);
  console.log(`${''.padEnd(65)}${(plainExport / rawTime).toFixed(2)} × raw read`);
}

try {
  console.log(`Chromium ${launched.browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, medians of ${ROUNDS}.`);
  console.log(`A log of ${values.megabytes} MB and ${large.lines} lines.\n`);
  if (parts.includes('open')) await measureOpening();
  if (parts.includes('heap')) await measureHeap();
  if (parts.includes('edit')) await measureEditing();
  if (parts.includes('find')) await withOpen(large, measureFinding);
  if (parts.includes('filter')) await withOpen(large, measureFiltering);
  if (parts.includes('million')) await withOpen(large, measureMillion);
  if (parts.includes('export')) await withOpen(large, measureExport);
  console.log(`\nBars missed: ${misses}. The run took ${Math.round(process.uptime())} s.`);
} finally {
  await launched.close();
}
