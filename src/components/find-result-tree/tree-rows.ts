import type { FindResults } from '../../search/results.js';
import { firstIndexWhere } from '../../text/positions.js';

/** A node's own row, followed by those of its matches if it is an open document. */
interface Section {
  readonly node: FindResults;
  readonly row: number;
  readonly level: number;
  readonly expanded: boolean;
  /** Its place among its siblings, from 0, and how many they are. */
  readonly position: number;
  readonly siblings: number;
}

/** Names a row in a way that holds while others come and go. `match` is -1 for the node's own row. */
export interface RowKey {
  readonly node: FindResults;
  readonly match: number;
}

export type TreeRow = Section & RowKey;

/** The rows of the open parts of some trees. It costs O(nodes), however many matches they hold. */
export class TreeRows {
  readonly count: number = 0;
  private readonly sections: Section[] = [];

  constructor(roots: readonly FindResults[], isExpanded: (node: FindResults) => boolean) {
    let row = 0;
    const add = (nodes: readonly FindResults[], level: number) =>
      nodes.forEach((node, position) => {
        const expanded = isExpanded(node);
        this.sections.push({ node, row, level, expanded, position, siblings: nodes.length });
        row += 1 + (expanded && node.source ? node.kept : 0);
        if (expanded) add(node.children, level + 1);
      });
    add(roots, 1);
    this.count = row;
  }

  at(row: number): TreeRow {
    const { sections } = this;
    const section = sections[firstIndexWhere(sections.length, (index) => sections[index]!.row > row) - 1]!;
    const match = row - section.row - 1;
    if (match < 0) return { ...section, match };
    return { ...section, row, match, level: section.level + 1, position: match, siblings: section.node.kept };
  }

  /** The row of a key, or of its nearest ancestor that shows. */
  rowOf({ node, match }: RowKey): number {
    const section = this.sections.find((other) => other.node === node);
    if (section) return section.row + (section.expanded ? match + 1 : 0);
    return node.parent ? this.rowOf({ node: node.parent, match: -1 }) : 0;
  }

  /** The next row after `row`, going round, of a node whose name starts with a letter. */
  rowStartingWith(letter: string, row: number): number | undefined {
    const named = this.sections.filter(({ node }) => node.name.toLowerCase().startsWith(letter.toLowerCase()));
    return (named.find((section) => section.row > row) ?? named[0])?.row;
  }
}
