import type { Launch } from './launcher.js';
import type { Profile } from './profile.js';
import type { Contest, Entrant, Figure, Scenario } from './scenario.js';
import { prepare } from './scenarios/jobs.js';
import type { Tab } from './tab.js';

function contestIn(tab: Tab, entrant: Entrant, profile?: Profile): Contest {
  const call = (name: string, args: unknown[]) =>
    tab.page.evaluate(([name, args]) => (globalThis as any).harness[name](...args), [name, args] as const);
  return {
    ...entrant,
    tab,
    harness: new Proxy({} as Contest['harness'], {
      get:
        (_, name: string) =>
        (...args: unknown[]) =>
          call(name, args),
    }),
    measure(action, limitMs) {
      const measure = () => tab.measure(action, limitMs);
      return profile ? profile.record(tab, measure) : measure();
    },
  };
}

/** Runs scenarios one after another. Those that keep the same editors open share them. */
export function createRunner(launch: Launch) {
  const kept = new Map<string, Promise<Tab>>();
  const keyOf = ({ editor, setup }: Entrant) => JSON.stringify([editor, setup]);

  async function openPage({ editor }: Entrant) {
    const tab = await launch.open(editor);
    await tab.page.waitForFunction('!!globalThis.harness');
    return tab;
  }

  async function openPrepared(entrant: Entrant) {
    const tab = await openPage(entrant);
    await prepare(contestIn(tab, entrant));
    return tab;
  }

  async function keepOnly(entrants: Entrant[]) {
    for (const [key, opening] of kept) {
      if (entrants.some((entrant) => keyOf(entrant) === key)) continue;
      kept.delete(key);
      await opening.then((tab) => tab.close()).catch(() => {});
    }
    for (const entrant of entrants) if (!kept.has(keyOf(entrant))) kept.set(keyOf(entrant), openPrepared(entrant));
    await Promise.allSettled(kept.values());
  }

  async function runOnce(scenario: Scenario, entrant: Entrant, profile?: Profile) {
    const tab = await (kept.get(keyOf(entrant)) ?? openPage(entrant));
    try {
      return await scenario.run(contestIn(tab, entrant, profile));
    } finally {
      if (!scenario.keepOpen) await tab.close();
      tab.checkErrors();
    }
  }

  /** Gives the figures of each entrant by round, or its fault. `profile` follows the first entrant. */
  return async function run(scenario: Scenario, entrants: Entrant[], rounds: number, profile?: Profile) {
    const results = new Map(entrants.map(({ label }) => [label, [] as Figure[][]]));
    const faults = new Map<string, Error>();
    await keepOnly(scenario.keepOpen ? entrants : []);
    for (let round = 0; round < (scenario.oneRound ? 1 : rounds); round++) {
      // Each round starts with another entrant, so that none always follows the same one.
      for (const turn of entrants.keys()) {
        const entrant = entrants[(round + turn) % entrants.length]!;
        try {
          const followed = entrant === entrants[0] ? profile : undefined;
          results.get(entrant.label)?.push(await runOnce(scenario, entrant, followed));
        } catch (error) {
          results.delete(entrant.label);
          faults.set(entrant.label, error as Error);
        }
      }
    }
    // A page in which something went wrong is no start for the next scenario.
    if (faults.size > 0) await keepOnly([]);
    return { results, faults };
  };
}
