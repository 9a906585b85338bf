import type { Change } from '../../text/change.js';
import type { RangeKind } from '../ranges/range-kind.js';
import type { EditorState } from '../store/state.js';
import type { RowSpan } from './rows.js';

/** Room above or below a line. */
export interface BlockData {
  /** @default 'below' */
  readonly side?: 'above' | 'below';
  /** In pixels. With `render`, it is an estimate until the content has been measured. */
  readonly height: number;
  readonly className?: string;
  /** Gives React content, which is mounted only while the block is near the view. */
  readonly render?: () => unknown;
}

export interface LineBlock extends BlockData {
  readonly line: number;
  /** The width of content that moves sideways with the text, in cells. The view can be scrolled that far. */
  readonly cells?: number;
  /** Tells the block from all others, and keeps its content mounted while its line changes. @default its place */
  readonly key?: string | number;
}

/** Gives the blocks of some lines, `to` excluded. It is asked for each row near the view, so it must be quick. */
export type BlockSource = (state: EditorState, from: number, to: number) => readonly LineBlock[];

/** A block of a row. The `key` of a stored one is its id. */
export type RowBlock = BlockData & Pick<LineBlock, 'cells'> & { readonly key: string | number };

/** What rows and edits need from `blockKind`. They find it in the state, so an app without blocks omits that code. */
export interface StoredBlocks {
  atLine(state: EditorState, line: number): RowBlock[];
  afterChange(state: EditorState, change: Change): EditorState;
}

/** `undefined` while the state has no stored block. @internal */
export function storedBlocksOf({ ranges }: EditorState): StoredBlocks | undefined {
  for (const [kind, { tree }] of ranges) {
    const { storedBlocks } = kind as RangeKind<unknown>;
    if (storedBlocks && tree.size > 0) return storedBlocks;
  }
  return undefined;
}

export function hasBlocks(state: EditorState): boolean {
  return !!storedBlocksOf(state) || state.extensions.some(({ blocks }) => blocks);
}

/** The blocks of a row's first line, and those below its last. Those of the lines between are hidden with them. */
export function blocksOfRow(state: EditorState, span: Pick<RowSpan, 'line' | 'lastLine'>): RowBlock[] {
  const { extensions } = state;
  const stored = storedBlocksOf(state);
  const ofLine = (line: number): RowBlock[] => [
    ...extensions
      .flatMap(({ blocks }) => blocks?.(state, line, line + 1) ?? [])
      .filter((block) => block.line === line)
      .map((block, index) => ({ ...block, key: `block ${block.key ?? `at ${line} ${index}`}` })),
    ...(stored?.atLine(state, line) ?? []),
  ];
  const last = span.lastLine > span.line ? ofLine(span.lastLine).filter(({ side }) => side !== 'above') : [];
  return [...ofLine(span.line), ...last];
}
