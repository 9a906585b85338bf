import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { testData } from '../../support/test-data.js';
import type { Setup } from '../pages/adapter.js';
import { everyEditor, type Scenario } from '../scenario.js';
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
    rows: [{ title: 'Open 200 lines, fetching the grammar', bar: 0.75 }, { title: '  until painted, by the clock' }],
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
  typing('key-small', 'Key press, 200 lines', 0.75, { lines: 200 }),
  typing('key-large', 'Key press, 200,000 lines', 0.75, large),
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
    async run({ harness, measure }) {
      const costs = [];
      for (const trace of traces) {
        await harness.loadTrace(readTrace(trace));
        costs.push(await measure(() => harness.replayTrace()));
        await harness.checkTrace();
      }
      return costs;
    },
  },
];
