import type { Setup } from './pages/adapter.js';
import type { Harness } from './pages/harness.js';
import type { Cost, Tab } from './tab.js';

export const editors = ['ropewalk', 'codemirror', 'monaco', 'ace'] as const;

export interface Entrant {
  label: string;
  editor: (typeof editors)[number];
  setup: Setup;
}

/** An entrant's page, as a scenario sees it. */
export interface Contest extends Entrant {
  tab: Tab;
  harness: {
    [Name in keyof Harness]: (...args: Parameters<Harness[Name]>) => Promise<Awaited<ReturnType<Harness[Name]>>>;
  };
  /** `tab.measure`, which `--profile` listens to. */
  measure(action: () => Promise<unknown>, limitMs?: number): Promise<Cost>;
}

/** A number, or CPU time that may have been cut short. */
export type Figure = number | Pick<Cost, 'total' | 'settled'>;

export interface Row {
  title: string;
  /** The most that the first entrant's figure may be, as a share of the best of the others. */
  bar?: number;
  /** The most that the first entrant's figure itself may be. */
  limit?: number;
}

export interface Scenario {
  name: string;
  /** Other words that select it on the command line. */
  tags?: string[];
  /** It runs only when it is asked for. */
  onRequest?: boolean;
  /** The first is measured against the others. */
  entrants: Entrant[];
  rows: Row[];
  /** The editors are opened beforehand, left to finish their work, and kept from round to round. */
  keepOpen?: boolean;
  /** For a figure that does not vary. */
  oneRound?: boolean;
  /** Why it cannot run. */
  skip?: string;
  /** One round. Gives a figure for each row, and throws if the editor did the job wrongly. */
  run(contest: Contest): Promise<Figure[]>;
}

export function everyEditor(setup: Setup, names: readonly Entrant['editor'][] = editors): Entrant[] {
  return names.map((editor) => ({ label: editor, editor, setup }));
}

/** Ropewalk against itself. */
export function variants(setups: Record<string, Setup>): Entrant[] {
  return Object.entries(setups).map(([label, setup]) => ({ label, editor: 'ropewalk', setup }));
}
