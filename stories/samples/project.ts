/** The files of a small project, for the stories that search several documents. */
export const project = [
  {
    name: 'src/rope.ts',
    text: `import { type Strand, strengthOf } from './strand';

/** A rope is strands laid against their own twist. */
export class Rope {
  constructor(readonly strands: Strand[]) {}

  get breakingLoad(): number {
    const sum = this.strands.reduce((load, strand) => load + strengthOf(strand), 0);
    // Laying a rope costs a tenth of the strength of its strands.
    return sum * 0.9;
  }

  splice(other: Rope): Rope {
    if (other.strands.length !== this.strands.length) {
      throw new Error('A splice joins strand to strand.');
    }
    return new Rope(this.strands.map((strand, index) => ({
      ...strand,
      metres: strand.metres + other.strands[index].metres,
    })));
  }
}
`,
  },
  {
    name: 'src/strand.ts',
    text: `export interface Strand {
  fibre: 'hemp' | 'manila' | 'sisal';
  yarns: number;
  metres: number;
}

const NEWTONS_PER_YARN = { hemp: 450, manila: 520, sisal: 380 };

export const strengthOf = (strand: Strand) => strand.yarns * NEWTONS_PER_YARN[strand.fibre];
`,
  },
  {
    name: 'db/stock.sql',
    text: `-- Rope in stock, by the number of strands
SELECT strands, SUM(metres) AS metres
FROM rope
GROUP BY strands;
`,
  },
  { name: 'README.md', text: '# Rope\n\nYarn is spun, a **strand** is formed, and a rope is laid.\n' },
] as const;
