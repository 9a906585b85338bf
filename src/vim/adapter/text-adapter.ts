import type { PosRange, Pos, VimState } from './engine-types.js';
import { cellsIn, indentStyleOf, indexAtCell, SelectionRange, type Rope } from '../../core.js';
import { Draft } from './draft.js';
import { indexOfUnit, lineUnits, unitAtIndex, type LineUnits } from './line-units.js';

const MAX_CACHED_LINES = 200;

/** The part of CodeMirror 5's interface that reads and changes text and selections. Its names are the engine's. */
export class TextAdapter extends Draft {
  readonly state = {} as { vim: VimState };
  #lines = new Map<number, LineUnits>();
  #linesOf: Rope | undefined;

  get vim(): VimState {
    return this.state.vim;
  }

  get indentStyle() {
    return indentStyleOf(this.store.getState());
  }

  line(index: number): LineUnits {
    if (this.#linesOf !== this.doc || this.#lines.size > MAX_CACHED_LINES) this.#lines = new Map();
    this.#linesOf = this.doc;
    let line = this.#lines.get(index);
    if (!line) {
      const { from, text } = this.doc.line(index);
      this.#lines.set(index, (line = lineUnits(from, text)));
    }
    return line;
  }

  /** A position outside its line or the document gives the nearer end. */
  indexFromPos({ line, ch }: Pos): number {
    if (line < 0) return 0;
    if (line > this.lastLine()) return this.doc.length;
    const units = this.line(line);
    return units.from + indexOfUnit(units, ch);
  }

  posFromIndex(offset: number): Pos {
    const clipped = Math.max(0, Math.min(offset, this.doc.length));
    const line = this.doc.lineAt(clipped);
    const units = this.line(line);
    return { line, ch: unitAtIndex(units, clipped - units.from) };
  }

  /** The cell at which a position stands. */
  cellOf({ line, ch }: Pos): number {
    const units = this.line(line);
    return cellsIn(units.text.slice(0, indexOfUnit(units, ch)), this.store.getState().options.tabSize);
  }

  /** The character that covers a cell, or with `up` the first that starts at or after it. */
  posAtCell(line: number, cell: number, rounding: 'down' | 'up' = 'down'): Pos {
    const units = this.line(line);
    const { index } = indexAtCell(units.text, cell, this.store.getState().options.tabSize, rounding);
    return { line, ch: unitAtIndex(units, index) };
  }

  /** The first character of a line that is not blank. A line outside the document gives the nearer one within. */
  firstNonBlank(wanted: number): Pos {
    const line = Math.max(0, Math.min(wanted, this.lastLine()));
    return { line, ch: this.getLine(line).search(/[^ \t]|$/) };
  }

  /** The lines and cells of visual block mode. `right` is past the last cell. */
  block() {
    const { anchor, head } = this.vim.sel;
    const corners = [anchor, head].map(({ line, ch }) => ({ line: Math.min(line, this.lastLine()), ch }));
    const right = (pos: Pos) => Math.max(this.cellOf(pos) + 1, this.cellOf({ ...pos, ch: pos.ch + 1 }));
    return {
      first: Math.min(...corners.map(({ line }) => line)),
      last: Math.max(...corners.map(({ line }) => line)),
      left: Math.min(...corners.map((pos) => this.cellOf(pos))),
      right: head.ch === Infinity ? Infinity : Math.max(...corners.map(right)),
    };
  }

  firstLine = () => 0;
  lastLine = () => this.doc.lineCount - 1;
  lineCount = () => this.doc.lineCount;
  getLine = (line: number) => (line >= 0 && line <= this.lastLine() ? this.line(line).units : '');
  clipPos = (pos: Pos) => this.posFromIndex(this.indexFromPos(pos));
  getSelections = () => this.ranges.map(({ from, to }) => this.read(from, to));
  getSelection = () => this.getSelections().join('\n');

  getRange(start: Pos, end: Pos): string {
    const { from, to } = this.#rangeOf({ anchor: start, head: end });
    return this.read(from, to);
  }

  getCursor(end: 'head' | 'anchor' | 'start' | 'end' = 'head'): Pos {
    return this.posFromIndex(this.main[end === 'start' ? 'from' : end === 'end' ? 'to' : end]);
  }

  listSelections(): PosRange[] {
    return this.ranges.map(({ anchor, head }) => ({
      anchor: this.posFromIndex(anchor),
      head: this.posFromIndex(head),
    }));
  }

  setCursor(at: Pos | number, ch = 0): void {
    this.select(this.indexFromPos(typeof at === 'number' ? { line: at, ch } : at));
  }

  setSelections(given: readonly PosRange[], mainIndex = 0): void {
    const { visualMode, visualLine, visualBlock } = this.vim;
    let ranges = given;
    if (visualMode && visualBlock) {
      // The engine counts characters, where Vim counts cells.
      const { first, last, left, right } = this.block();
      ranges = Array.from({ length: last - first + 1 }, (_, index) => ({
        anchor: this.posAtCell(first + index, left),
        head: this.posAtCell(first + index, right, 'up'),
      }));
    } else if (visualMode && !visualLine) {
      // One past the end of a line means that its break is selected.
      const withBreak = (pos: Pos) => (pos.ch > this.getLine(pos.line).length ? { line: pos.line + 1, ch: 0 } : pos);
      ranges = given.map(({ anchor, head }) => ({ anchor: withBreak(anchor), head: withBreak(head) }));
    }
    this.ranges = ranges.map((range) => this.#rangeOf(range));
    this.mainIndex = Math.min(mainIndex, ranges.length - 1);
  }

  replaceRange(insert: string, start: Pos, end = start): void {
    const { from, to } = this.#rangeOf({ anchor: start, head: end });
    this.edit([{ from, to, insert }]);
  }

  replaceSelection(text: string): void {
    this.replaceSelections(this.ranges.map(() => text));
  }

  replaceSelections(texts: readonly string[]): void {
    const { ranges } = this;
    const change = this.edit(ranges.map(({ from, to }, index) => ({ from, to, insert: texts[index] })));
    this.ranges = ranges.map(({ to }) => new SelectionRange(change.mapOffset(to)));
  }

  /** Shifts a line by one level. An empty line stays empty. */
  indentLine(index: number, isDeeper: boolean): void {
    const text = index <= this.lastLine() && this.line(index).text;
    if (!text) return;
    const { tabSize, insertSpaces } = this.indentStyle;
    const old = /^[ \t]*/.exec(text)![0];
    const cells = Math.max(0, cellsIn(old, tabSize) + (isDeeper ? tabSize : -tabSize));
    const tabs = insertSpaces ? 0 : Math.floor(cells / tabSize);
    const { from } = this.line(index);
    this.edit([{ from, to: from + old.length, insert: '\t'.repeat(tabs) + ' '.repeat(cells - tabs * tabSize) }]);
  }

  #rangeOf({ anchor, head }: PosRange): SelectionRange {
    return new SelectionRange(this.indexFromPos(anchor), this.indexFromPos(head));
  }
}
