import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch } from '../launcher.js';
import type { Tab } from '../tab.js';
import type {} from './feed.js';

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '3' },
    rounds: { type: 'string', default: '3' },
    /** Any of `ansi`, `log`, `filter`, `lines` and `memory`. */
    only: { type: 'string', default: 'ansi,log,filter,lines,memory' },
    peers: { type: 'string', default: 'codemirror,logviewer' },
  },
});
const [seconds, rounds] = [Number(values.seconds), Number(values.rounds)];
assert(seconds > 0 && rounds >= 1, '--seconds and --rounds must be positive.');

const PEERS: Record<string, string> = { codemirror: 'logs/codemirror.ts', logviewer: 'logs/logviewer.tsx' };
const peers = values.peers.split(',').filter(Boolean);
assert(
  peers.every((peer) => peer in PEERS),
  `--peers takes any of ${Object.keys(PEERS).join()}.`,
);

const VARIANTS = {
  ansi: 'Ropewalk, ansi',
  log: 'Ropewalk, log',
  filter: 'Ropewalk, filtered',
  lines: 'Ropewalk, a chunk for each line',
};

const parts = values.only.split(',');
const variants = Object.entries(VARIANTS).filter(([name]) => parts.includes(name));
assert(
  parts.every((part) => part in VARIANTS || part === 'memory'),
  `--only takes any of ${Object.keys(VARIANTS).join()},memory.`,
);

const launched = await launch({
  ropewalk: 'logs/ropewalk.tsx',
  ...Object.fromEntries(peers.map((peer) => [peer, PEERS[peer]!])),
});
const median = (figures: number[]) => figures.toSorted((a, b) => a - b)[figures.length >> 1]!;
const verdict = (figure: number, most: number) => `${figure > most ? 'MISSED' : 'ok'} ≤ ${most}`;
const print = (title: string, figure: number, rest: string) =>
  console.log(`${title.padEnd(36)}${figure.toFixed(1).padStart(9)} ${rest}`);

async function feed(tab: Tab, time = seconds): Promise<void> {
  const isWhole = await tab.page.evaluate((length) => logs.feed(length), time);
  if (!isWhole) console.log(`${tab.page.url()} fell behind and got only a part, so its true cost is higher.`);
}

async function withViewer<Result>(page: string, variant: string, measure: (tab: Tab) => Promise<Result>) {
  const tab = await launched.open(page);
  await tab.page.evaluate((name) => logs.mount(name), variant);
  await tab.whenIdle(2000);
  const result = await measure(tab);
  await tab.whenIdle(2000);
  const showsEnd = await tab.page.evaluate(() => logs.showsEnd());
  if (page === 'ropewalk') assert(showsEnd, `The last line is out of view (${variant}).`);
  else if (!showsEnd) console.log(`${page} lost the end of the stream.`);
  tab.checkErrors();
  await tab.close();
  return result;
}

try {
  console.log(`Chromium ${launched.browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, medians of ${rounds}.`);
  console.log(`50,000 lines a second for ${seconds} s, following. Main-thread CPU for each second:\n`);
  const costs: Record<string, number[]> = {};
  for (let round = 0; round < rounds; round++) {
    for (const name of [...peers, ...variants.map(([variant]) => variant)]) {
      const cost = await withViewer(name in PEERS ? name : 'ropewalk', name, (tab) => tab.measure(() => feed(tab)));
      (costs[name] ??= []).push(cost.total / seconds);
    }
  }
  const best = Math.min(...peers.map((peer) => median(costs[peer]!)));
  for (const peer of peers) print(peer, median(costs[peer]!), 'ms');
  for (const [name, title] of variants) {
    const ratio = median(costs[name]!) / best;
    // The peers neither colour a log nor filter it, so only the first does their job.
    const against = `${ratio.toFixed(2)} × the better peer  ${name === 'ansi' ? verdict(ratio, 0.5) : ''}`;
    print(title, median(costs[name]!), `ms  ${peers.length > 0 ? against : ''}`);
  }
  if (parts.includes('memory'))
    await withViewer('ropewalk', 'log', async (tab) => {
      const longest = await tab.longestTask(() => feed(tab, 3));
      print('\nLongest task', longest, `ms  ${verdict(longest, 50)}`);
      await tab.whenIdle();
      const full = await tab.heap();
      await feed(tab, 6);
      await tab.whenIdle();
      const growth = (await tab.heap()) - full;
      print('Heap with 100,000 lines kept', full, 'MB');
      print('Its growth over 300,000 more', growth, `MB  ${verdict(growth, 2)}`);
    });
} finally {
  await launched.close();
}
