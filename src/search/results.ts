import { firstIndexWhere, type TextRange } from '../text/positions.js';
import type { Rope } from '../text/rope.js';
import type { FindQuery } from './query.js';
import type { FindDocument, FindText } from './target.js';

/** One match, in offsets of the text as it was searched. */
export interface FindResult extends TextRange {
  readonly document: FindDocument;
}

/** A document as it was when it was searched. */
export interface SearchedText {
  readonly document: FindDocument;
  readonly content: FindText;
  readonly rope: Rope;
}

/** A node in the tree of results: a group of nodes, or one document's matches. It grows while its search runs. */
export class FindResults {
  /** All the matches at or below this node. */
  count = 0;
  /** How many of them can be listed. */
  kept = 0;
  readonly children: FindResults[] = [];
  /** The offsets as they came, each batch with the index of its first match. Growing copies nothing. */
  private readonly batches: { readonly first: number; readonly offsets: ArrayLike<number> }[] = [];

  constructor(
    readonly name: string,
    readonly parent?: FindResults,
    /** Set on a document's node. */
    readonly source?: SearchedText,
  ) {
    parent?.children.push(this);
  }

  /** One of a document's kept matches. */
  at(index: number): FindResult {
    if (!this.source || !(index >= 0 && index < this.kept)) throw new RangeError(`There is no result ${index} here.`);
    const { batches } = this;
    const { first, offsets } = batches[firstIndexWhere(batches.length, (at) => batches[at]!.first > index) - 1]!;
    const at = (index - first) * 2;
    return { document: this.source.document, from: offsets[at]!, to: offsets[at + 1]! };
  }

  /** Where a match stands after the edits made since: empty if it was deleted, `undefined` if its text is gone. */
  locate(index: number): TextRange | undefined {
    let { from, to } = this.at(index);
    const { content } = this.source!;
    const changes = content.changes ? content.changes() : [];
    for (const change of changes ?? []) {
      from = change.mapOffset(from, 'after');
      to = change.mapOffset(to, 'before');
      from = Math.min(from, to);
    }
    return changes && { from, to };
  }

  /** The index of the first kept match that now ends at or after an offset, or `kept`. */
  indexAt(offset: number): number {
    return firstIndexWhere(this.kept, (index) => (this.locate(index)?.to ?? -1) >= offset);
  }

  /** The nodes of the documents at or below this one. */
  documents(): FindResults[] {
    return this.source ? [this] : this.children.flatMap((child) => child.documents());
  }

  /** Every kept match at or below this node. */
  *[Symbol.iterator](): Generator<FindResult> {
    for (const node of this.documents()) for (let index = 0; index < node.kept; index++) yield node.at(index);
  }

  /** @internal */
  add(count: number, offsets: ArrayLike<number>): void {
    if (offsets.length > 0) this.batches.push({ first: this.kept, offsets });
    this.grow(count, offsets.length / 2);
  }

  /** @internal Takes this node out of its tree, with the groups that it leaves empty. */
  remove(): void {
    const { parent } = this;
    if (!parent) return;
    parent.children.splice(parent.children.indexOf(this), 1);
    parent.grow(-this.count, -this.kept);
    if (parent.children.length === 0) parent.remove();
  }

  private grow(count: number, kept: number): void {
    this.count += count;
    this.kept += kept;
    this.parent?.grow(count, kept);
  }
}

/** Gives the node below a root that stands for some folders, which is made when first asked for. @internal */
export function resultGroups(root: FindResults): (folders: readonly string[]) => FindResults {
  const groups = new Map<string, FindResults>();
  return function groupOf(folders): FindResults {
    if (folders.length === 0) return root;
    const key = JSON.stringify(folders);
    if (!groups.has(key)) groups.set(key, new FindResults(folders.at(-1)!, groupOf(folders.slice(0, -1))));
    return groups.get(key)!;
  };
}

export interface SkippedDocument {
  readonly name: string;
  /** `changed`: it was edited during each of several tries. `refused`: its `apply` returned `false`. */
  readonly reason: 'readOnly' | 'unreadable' | 'changed' | 'refused';
  readonly error?: unknown;
}

/** The root of one search's results. After a replacement it holds counts alone. */
export class FindReport extends FindResults {
  status: 'running' | 'done' | 'cancelled' | 'failed' = 'running';
  /** From 0 to 1. */
  progress = 0;
  error: Error | undefined;
  readonly skipped: SkippedDocument[] = [];

  constructor(
    readonly query: FindQuery,
    readonly targetName: string,
    /** Ends the search, if it still runs. */
    readonly cancel: () => void,
  ) {
    super(query.text);
  }
}
