/** Escapes text so that a pattern matches it literally. */
export function literalSource(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** The flags that bear on what a pattern matches within one line. A dot takes U+2028 too, which ends no line here. */
export function flagsOf(pattern: RegExp): string {
  return `${pattern.flags.replace(/[^iuv]/g, '')}s`;
}

/**
 * Finds the first match of any of several patterns, which all have the same flags, in one pass.
 * It remembers its last answer, so that asking again further along a line does not read the line again.
 */
export class PatternSearch {
  private readonly combined: RegExp;
  /** For each pattern, the number of the group that holds its match. */
  private readonly groups: number[] = [];
  private text = '';
  private from = Infinity;
  private match: RegExpExecArray | null = null;

  constructor(patterns: readonly RegExp[]) {
    let group = 1;
    for (const { source, flags } of patterns) {
      this.groups.push(group);
      if (patterns.length > 1) group += new RegExp(`${source}|`, flags).exec('')!.length;
    }
    const source = patterns.map(({ source }) => (patterns.length > 1 ? `(${source})` : source)).join('|');
    this.combined = new RegExp(source, `${flagsOf(patterns[0]!)}g`);
  }

  find(text: string, from: number): RegExpExecArray | null {
    if (from < this.from || (this.match && this.match.index < from) || text !== this.text) {
      this.combined.lastIndex = this.from = from;
      this.match = this.combined.exec((this.text = text));
    }
    return this.match;
  }

  /** The index of the pattern that made a match. */
  patternOf(match: RegExpExecArray): number {
    let index = 0;
    while (index < this.groups.length - 1 && match[this.groups[index]!] === undefined) index++;
    return index;
  }
}

/** Splits items into runs whose patterns one search can serve, keeping their order. */
export function searchableRuns<Item extends { readonly pattern: RegExp }>(items: readonly Item[]): Item[][] {
  // Joining patterns renumbers their groups, and may repeat a group's name.
  const standsAlone = ({ source }: RegExp) => /\\[1-9]|\(\?<[^=!]/.test(source);
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    const first = run?.[0]!.pattern;
    if (first && flagsOf(first) === flagsOf(item.pattern) && !standsAlone(first) && !standsAlone(item.pattern))
      run.push(item);
    else runs.push([item]);
  }
  return runs;
}
