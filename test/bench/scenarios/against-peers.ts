import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { testData } from '../../support/test-data.js';
import type { Patch, Setup } from '../pages/adapter.js';
import { documentFor, randomBelow } from '../pages/documents.js';
import { everyEditor, type Contest, type Scenario } from '../scenario.js';
import { collapseAll, findAll, open, openMany, pageDown, replaceAll, type } from './jobs.js';

const large = { lines: 200_000 };
const traces = ['automerge-paper', 'seph-blog1', 'friendsforever_flat'];

const tracesRead = new Map<string, string>();

function readTrace(name: string): string {
  if (!tracesRead.has(name)) {
    const json = gunzipSync(readFileSync(join(testData!, `traces/${name}.json.gz`))).toString();
    const { startContent: start, endContent: end, txns } = JSON.parse(json);
    tracesRead.set(name, JSON.stringify({ start, end, patches: txns.flatMap(({ patches }: any) => patches) }));
  }
  return tracesRead.get(name)!;
}

/** 100,000 keys in runs at one place, with a paste of up to 70 kB, or a cut, after each 500. */
function typingWithPastes(): string {
  const random = randomBelow(5);
  const source = documentFor({ lines: 4000 });
  const patches: Patch[] = [];
  let text = source;
  for (let run = 0; run < 200; run++) {
    const [at, typed] = [random(text.length), source.slice(run * 500, (run + 1) * 500)];
    const pasted = run % 2 ? '' : source.slice(0, random(70_000));
    const cut = run % 2 ? Math.min(random(60_000), text.length - at) : 0;
    patches.push(...[...typed].map((key, index): Patch => [at + index, 0, key]), [at + typed.length, cut, pasted]);
    text = text.slice(0, at) + typed + pasted + text.slice(at + cut);
  }
  return JSON.stringify({ start: source, end: text, patches });
}

async function replay({ harness, measure }: Contest, trace: string) {
  await harness.loadTrace(trace);
  const cost = await measure(() => harness.replayTrace());
  await harness.checkTrace();
  return cost;
}

function typing(name: string, title: string, bar: number, setup: Setup): Scenario {
  return { name, entrants: everyEditor(setup), rows: [{ title, bar }], keepOpen: true, run: type };
}

export const againstPeers: Scenario[] = [
  {
    name: 'open-small',
    entrants: everyEditor({ lines: 200 }),
    rows: [{ title: 'Open 200 lines', bar: 0.75 }, { title: '  until painted, by the clock' }],
    run: open,
  },
  {
    name: 'open-named',
    entrants: everyEditor({ lines: 200, byName: true }),
    rows: [{ title: 'Open 200 lines, fetching the grammar', bar: 0.6 }, { title: '  until painted, by the clock' }],
    run: open,
  },
  {
    name: 'open-large',
    entrants: everyEditor({ lines: 1_000_000 }),
    rows: [
      { title: 'Open 1,000,000 lines', bar: 0.3 },
      { title: '  until painted, by the clock' },
      { title: 'Heap with 1,000,000 lines, MB', bar: 1 },
    ],
    run: open,
  },
  {
    name: 'open-many',
    entrants: everyEditor({ lines: 20, editors: 50, height: 400 }),
    rows: [{ title: 'Open 50 editors of 20 lines', bar: 0.8 }, { title: '  until painted, by the clock' }],
    run: openMany,
  },
  typing('key-small', 'Key press, 200 lines', 0.65, { lines: 200 }),
  typing('key-large', 'Key press, 200,000 lines', 0.65, large),
  {
    name: 'page-down',
    entrants: everyEditor(large),
    rows: [{ title: 'Page Down', bar: 0.85 }],
    keepOpen: true,
    run: pageDown,
  },
  {
    name: 'find-all',
    entrants: everyEditor(large),
    rows: [{ title: 'Find all, 200,000 lines', bar: 1 }, { title: '  until done, by the clock' }],
    keepOpen: true,
    run: findAll,
  },
  typing('key-controlled', 'Key press, controlled, 200,000 lines', 0.25, { ...large, controlled: true }),
  typing('key-long-line', 'Key press in one 5 MB line', 0.3, { oneLine: 5_000_000 }),
  {
    name: 'replace-all',
    entrants: everyEditor(large),
    rows: [{ title: 'Replace all, 200,000 lines', bar: 0.5 }, { title: '  until painted, by the clock' }],
    run: replaceAll,
  },
  {
    name: 'collapse-all',
    entrants: [
      ...everyEditor({ ...large, folds: true, markers: 100_000, markerArea: true }, ['ropewalk']),
      ...everyEditor({ ...large, folds: true }, ['codemirror']),
    ],
    rows: [{ title: 'Collapse 20,000 folds', bar: 1 }],
    run: collapseAll,
  },
  {
    name: 'traces',
    entrants: everyEditor({}, ['ropewalk', 'codemirror']),
    rows: traces.map((trace) => ({ title: `Replay ${trace}`, bar: 0.8 })),
    skip: testData ? undefined : 'ROPEWALK_TEST_DATA names no folder of traces',
    async run(contest) {
      const costs = [];
      for (const trace of traces) costs.push(await replay(contest, readTrace(trace)));
      return costs;
    },
  },
  {
    name: 'pastes',
    entrants: everyEditor({}, ['ropewalk', 'codemirror']),
    rows: [{ title: 'Replay typing with pastes of up to 70 kB', bar: 0.7 }],
    run: async (contest) => [await replay(contest, typingWithPastes())],
  },
];
