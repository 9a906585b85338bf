import type { DocumentInput } from 'ropewalk';

const rope = `// Edit this, or drop a file of any size on the page. README.md lists things to try.
import { fibres, type Fibre } from './fibres.js';

export interface Strand {
  readonly fibre: Fibre;
  readonly yarns: number;
}

/** Strands that are laid up against their own twist, so that they hold each other. */
export class Rope {
  constructor(
    readonly strands: readonly Strand[],
    readonly metres: number,
  ) {
    if (strands.length < 3) throw new RangeError(\`A rope needs three strands, not \${strands.length}.\`);
  }

  get breakingLoad(): number {
    // TODO: a knot takes up to half of this away
    return this.strands.reduce((load, { fibre, yarns }) => load + yarns * fibres[fibre].newtons, 0);
  }

  splice(other: Rope, overlap = 0.45): Rope {
    if (other.strands.length !== this.strands.length) {
      throw new Error('Only ropes with as many strands can be spliced.');
    }
    return new Rope(this.strands, this.metres + other.metres - overlap);
  }

  cut(at: number): [Rope, Rope] {
    // FIXME: both ends need whipping
    return [new Rope(this.strands, at), new Rope(this.strands, this.metres - at)];
  }
}

export function parseOrder(line: string): Rope | undefined {
  const match = /^(\\d+) m (hemp|manila), (\\d+) yarns$/.exec(line.trim());
  if (!match) return undefined;
  const strand = { fibre: match[2] as Fibre, yarns: Number(match[3]) };
  return new Rope([strand, strand, strand], Number(match[1]));
}
`;

const invoice = `<?php

declare(strict_types=1);

final class Invoice
{
    private array $lines = [];

    public function addRope(string $fibre, int $strands, float $metres): void
    {
        $this->lines[] = ['fibre' => $fibre, 'price' => $strands * $metres * 0.85];
    }

    // A real PHP parser reads this file. F8 goes to what it finds.
    public function total(): float
    {
        return array_sum(array_column($this->lines, 'price'))
    }
}
`;

const fibres = `{
  "hemp": { "newtons": 410, "strands": 3, "floats": false },
  "manila": { "newtons": 520, "strands": 3, "floats": false },
  "coir": { "newtons": 130, "strands": 4, "floats": true },
  "hemp": { "newtons": 380, "strands": 4, "floats": false }
}
`;

const readme = `# Things to try

Files stay on your machine: nothing is uploaded. On a Mac, read Cmd for Ctrl.

## Files

- Drop files on the page, or press \`Ctrl+O\`. They may be gigabytes long.
- **1 GB log** opens one at once. Try \`Ctrl+End\`, then \`Ctrl+A\`, \`Delete\` and \`Ctrl+Z\`.
- \`Ctrl+S\` saves, and \`Ctrl+Shift+S\` saves under another name.

## Editing

- \`Alt\`+drag selects a column, and \`Alt\`+click adds a caret.
- \`Ctrl+Space\` lists hints, \`Ctrl+/\` comments, and \`Ctrl+G\` goes to a line.
- \`F1\` lists the commands by name.
- In rope.ts, type \`forof\` and press \`Enter\` for a snippet. \`Tab\` goes to its next stop.
- **Shortcuts** lists every command, and has the keys of VS Code too.

## Finding

- \`Ctrl+F\` finds, \`Ctrl+R\` replaces, and \`Alt+F3\` searches as you type.
- \`Ctrl+Shift+F\` searches all documents. **Find all** lists the matches in a tree.

## Margins

- The first margin holds bookmarks (\`Ctrl+F2\`), and the second breakpoints (\`F9\`).
- \`Ctrl+-\` and \`Ctrl+=\` collapse and expand a block. With \`Shift\`, all of them.
- The stripes on the right are errors, warnings and notes. \`F8\` walks through them.
`;

/** What is open at first. */
export const project: DocumentInput[] = [
  { name: 'src/rope.ts', text: rope, tabSize: 2 },
  { name: 'src/fibres.json', text: fibres, tabSize: 2 },
  { name: 'server/Invoice.php', text: invoice },
  { name: 'README.md', text: readme },
];
