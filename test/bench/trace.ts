import type { Profile } from './profile.js';
import type { Cost, Tab } from './tab.js';

/** Adds up the CPU time of each kind of the browser's own work, such as layout, painting and each event's listeners. */
export function createTrace(): Profile {
  const kinds = new Map<string, { time: number; count: number }>();

  async function record(tab: Tab, measure: () => Promise<Cost>): Promise<Cost> {
    let cost!: Cost;
    const events = await tab.trace(async () => (cost = await measure()), ['devtools.timeline']);
    const open: { end: number; kind: { time: number } }[] = [];
    for (const { name, args, ts, dur, tdur } of events.sort((a, b) => a.ts - b.ts || b.dur - a.dur)) {
      while (open.length > 0 && open.at(-1)!.end <= ts) open.pop();
      const detail = args?.data?.functionName ?? args?.data?.type ?? '';
      const kind = kinds.get(`${name} ${detail}`) ?? { time: 0, count: 0 };
      kinds.set(`${name} ${detail}`, kind);
      kind.count++;
      kind.time += (tdur ?? 0) / 1000;
      if (open.length > 0) open.at(-1)!.kind.time -= (tdur ?? 0) / 1000;
      open.push({ end: ts + dur, kind });
    }
    return cost;
  }

  function print(count: number) {
    console.log('\n  Self time in all rounds, as CPU, and how often:');
    for (const [name, kind] of [...kinds].sort((a, b) => b[1].time - a[1].time).slice(0, count / 2)) {
      console.log(`${kind.time.toFixed(1).padStart(10)} ms ${String(kind.count).padStart(6)}  ${name}`);
    }
    console.log();
  }
  return { record, print };
}
