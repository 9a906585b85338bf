import { firstIndexWhere } from '../../text/positions.js';
import type { LineRange } from '../rows/projection.js';

const BLOCK_SIZE = 1024;

interface Block {
  /** The first line. The others count from it, so an edit above moves a block by one sum. */
  base: number;
  readonly lines: Uint32Array;
}

/** Line numbers in order, at four bytes each. */
export class MatchedLines {
  count = 0;
  #blocks: Block[] = [];

  between({ from, to }: LineRange): number[] {
    const found: number[] = [];
    for (let index = this.#blockAt(from), block; (block = this.#blocks[index]) && block.base < to; index++) {
      const { base, lines } = block;
      let at = firstIndexWhere(lines.length, (place) => base + lines[place]! >= from);
      while (at < lines.length && base + lines[at]! < to) found.push(base + lines[at++]!);
    }
    return found;
  }

  /** Puts `added` in place of the lines within a range, and moves those after it by `shift`. */
  replace({ from, to }: LineRange, added: Iterable<number>, shift = 0): void {
    const blocks = this.#blocks;
    const [first, end] = [this.#blockAt(from), this.#blockAt(to) + 1];
    const [kept, moved]: [number[], number[]] = [[], []];
    for (const { base, lines } of blocks.slice(first, end)) {
      this.count -= lines.length;
      for (const line of lines) {
        if (base + line < from) kept.push(base + line);
        else if (base + line >= to) moved.push(base + line + shift);
      }
    }
    const all = kept.concat([...added], moved);
    const made: Block[] = [];
    for (let at = 0; at < all.length; at += BLOCK_SIZE) {
      const base = all[at]!;
      made.push({ base, lines: new Uint32Array(all.slice(at, at + BLOCK_SIZE).map((line) => line - base)) });
    }
    const later = blocks.slice(end);
    for (const block of later) block.base += shift;
    this.count += all.length;
    this.#blocks = blocks.slice(0, first).concat(made, later);
  }

  /** The last block that starts at or before a line, or the first. */
  #blockAt(line: number): number {
    return Math.max(0, firstIndexWhere(this.#blocks.length, (index) => this.#blocks[index]!.base > line) - 1);
  }
}
