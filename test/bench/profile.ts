import type { Launch } from './launcher.js';
import type { Cost, Tab } from './tab.js';

/** Adds up where the time of several measurements went. */
export function createProfile({ codeAt }: Launch) {
  const selfTimes = new Map<string, number>();
  const split = { total: 0, style: 0, layout: 0 };
  const modulesByUrl = new Map<string, string[]>();

  /** An unminified bundle names each module in a comment above its code. */
  function moduleAt(url: string, line: number) {
    if (!/^http.*\.js$/.test(url)) return '';
    if (!modulesByUrl.has(url)) {
      let current = '';
      const lines = codeAt(url).split('\n');
      const nameIn = (text: string) =>
        /^\/\/(?:#region)? (?:.*node_modules\/|[./]*)(\S+\.[cm]?[jt]sx?)$/.exec(text)?.[1];
      modulesByUrl.set(
        url,
        lines.map((text) => (current = nameIn(text) ?? current)),
      );
    }
    return modulesByUrl.get(url)![line] ?? '';
  }

  async function record({ devtools }: Tab, measure: () => Promise<Cost>): Promise<Cost> {
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
    await devtools.send('Profiler.start');
    const cost = await measure();
    const { nodes, samples = [], timeDeltas = [] } = (await devtools.send('Profiler.stop')).profile;
    const names = new Map(
      nodes.map(({ id, callFrame: { functionName, url, lineNumber } }) => [
        id,
        `${functionName || '(anonymous)'}\t${moduleAt(url, lineNumber)}`,
      ]),
    );
    samples.forEach((id, index) => {
      const name = names.get(id)!;
      if (!name.startsWith('(idle)')) selfTimes.set(name, (selfTimes.get(name) ?? 0) + timeDeltas[index]! / 1000);
    });
    for (const kind of ['total', 'style', 'layout'] as const) split[kind] += cost[kind];
    return cost;
  }

  function print(count: number) {
    const { total, style, layout } = split;
    // From the samples, since the browser's own count of script time leaves out microtasks, in which React renders.
    const sampled = [...selfTimes].reduce((sum, [name, time]) => (name.endsWith('\t') ? sum : sum + time), 0);
    const script = Math.min(sampled, total - style - layout);
    const shares = Object.entries({ script, style, layout, 'paint and the rest': total - script - style - layout });
    const share = (time: number) => `${time.toFixed(1)} ms (${Math.round((100 * time) / total)}%)`;
    console.log(`\n  CPU in all rounds: ${shares.map(([kind, time]) => `${kind} ${share(time)}`).join(', ')}`);
    const byModule = new Map<string, number>();
    for (const [name, time] of selfTimes) {
      const module = name.split('\t')[1] || '(the browser)';
      byModule.set(module, (byModule.get(module) ?? 0) + time);
    }
    for (const [title, times, length] of [
      ['function', selfTimes, count],
      ['module', byModule, count / 2],
    ] as const) {
      console.log(`\n  Self time by ${title}, by the clock:`);
      for (const [name, time] of [...times].sort((first, second) => second[1] - first[1]).slice(0, length)) {
        console.log(`${time.toFixed(1).padStart(10)} ms  ${name.replace('\t', '  ')}`);
      }
    }
    console.log();
  }

  return { record, print };
}

export type Profile = ReturnType<typeof createProfile>;
