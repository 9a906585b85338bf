import { rowCount, type BlockSource, type EditorState, type Extension, type LineBlock } from '../../index.js';
import { lineBeside, type Side } from '../lines/hunk.js';
import { linesOfChange } from '../live/comparison.js';
import { changeCommands } from '../parts/change-commands.js';
import { decorateChangedLines, decorateChanges } from '../parts/change-decorations.js';
import { gapAt, roomAt, type Gap } from './gaps.js';
import type { Pair } from './pair.js';
import { RemovedLines } from './removed-lines.js';
import { removedRowsOf } from './removed-rows.js';
import { BAR_HEIGHT, UnchangedBar } from './unchanged-bar.js';
import { regionAt, showLines } from './unchanged-regions.js';

const MAX_KEPT_LINES = 2000;

/** The bar of a region that ends above a line, and that of one which follows it to the end of the text. */
function barsAt(pair: Pair, side: Side, state: EditorState, line: number): LineBlock[] {
  const { hunks } = pair.read(state)!;
  const { messages } = pair.settings;
  const below = regionAt(pair, side, line + 1, state);
  const regions = {
    above: regionAt(pair, side, line - 1, state),
    below: below?.to === state.doc.lineCount ? below : undefined,
  };
  return (['above', 'below'] as const).flatMap((where) => {
    const lines = regions[where];
    if (!lines) return [];
    // No edit moves the original's lines, so a bar that counts in them is not rendered again.
    const from = side === 'a' ? lines.from : lineBeside(hunks, 'b', lines.from);
    const render = () => <UnchangedBar {...{ pair, side, messages, from }} to={from + lines.to - lines.from} />;
    return { line, side: where, height: BAR_HEIGHT, key: `unchanged ${from}`, render };
  });
}

/** A view asks for some hundreds of lines at each key press, to size its scrollbar, so their bars and gaps are kept. */
function blocksOf(pair: Pair, side: Side): BlockSource {
  const kept = new Map<number, { bars: LineBlock[]; gap: Gap | undefined }>();
  let keptFor: unknown[] = [];
  return (state, from, to) => {
    const comparison = pair.read(state);
    if (!comparison) return [];
    const facts = [comparison.hunks, pair.regionsVersion, pair.settings, rowCount(state)];
    if (kept.size > MAX_KEPT_LINES || facts.some((fact, index) => fact !== keptFor[index])) kept.clear();
    keptFor = facts;
    const blocks: LineBlock[] = [];
    for (let line = from; line < to; line++) {
      if (!kept.has(line))
        kept.set(line, { bars: barsAt(pair, side, state, line), gap: gapAt(pair, comparison, side, line) });
      const { bars, gap } = kept.get(line)!;
      if (bars[0]?.side === 'above') blocks.push(bars[0]);
      if (gap && pair.settings.layout === 'unified') {
        // It has no height of its own, and draws into the room that follows it.
        const { hunk } = gap;
        const { cells } = removedRowsOf(comparison, hunk, state);
        const render = () => <RemovedLines pair={pair} comparison={comparison} hunk={hunk} />;
        blocks.push({ line, side: 'above', height: 0, cells, key: `removed ${hunk.fromA}`, render });
      }
      blocks.push(...roomAt(pair, state, side, line, gap));
      if (bars.at(-1)?.side === 'below') blocks.push(bars.at(-1)!);
    }
    return blocks;
  };
}

/** All that one side's store needs to show its half of the comparison. */
export function sideExtension(pair: Pair, side: Side): Extension {
  const { read } = pair;
  const messages = () => pair.settings.messages;
  const changes = changeCommands({ side, read, messages });
  return {
    ...changes,
    blocks: blocksOf(pair, side),
    decorations: (state, from, to) => (read(state) ? decorateChanges(read(state)!, side, from, to, messages()) : []),
    lineDecorations: (state, from, to) => (read(state) ? decorateChangedLines(read(state)!, side, from, to) : []),
    // An edit that reaches into collapsed lines opens them, so that the user sees what it did.
    filter(change) {
      for (const { fromA, toA } of linesOfChange(change)) showLines(pair, side, { from: fromA, to: toA });
      return true;
    },
  };
}
