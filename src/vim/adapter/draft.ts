import {
  Change,
  convertLineBreaks,
  defineField,
  EditorSelection,
  noticesField,
  NotLoadedError,
  SelectionRange,
  type EditorState,
  type EditorStore,
  type Field,
  type Rope,
} from '../../core.js';
import type { VimSettings } from '../settings.js';
import { ChangeList } from './change-list.js';
import { Refusal } from './refusal.js';

interface Tracked {
  readonly marks: ReadonlyMap<object, number>;
  /** Collects the edits of a store's command while one runs. */
  readonly log?: readonly Change[];
}

export interface TextEdit {
  readonly from: number;
  readonly to?: number;
  /** Its breaks are LF, and become the document's. */
  readonly insert?: string;
}

const mapMarks = (marks: Tracked['marks'], change: Change) =>
  new Map([...marks].map(([mark, offset]) => [mark, change.mapOffset(offset)]));

/**
 * The text, selection and marks as one key changes them. The engine edits in many small steps, which reach the store as
 * one transaction. So a filter passes or refuses the whole, and a command on many lines stays fast.
 */
export class Draft {
  doc!: Rope;
  /** The selection's ranges, in order. Unlike in the store, ranges that touch are not merged. */
  ranges: readonly SelectionRange[] = [];
  mainIndex = 0;
  /** Counts the edits that were made. */
  version = 0;
  /** These lists receive every edit, including those of the store's commands. */
  readonly followers = new Set<ChangeList>();
  /** Holds the marks in the store, where they follow the edits of others too. */
  readonly field: Field<Tracked> = defineField<Tracked>(
    { marks: new Map() },
    {
      map: (value, change) =>
        value.marks.size > 0 || value.log
          ? { marks: mapMarks(value.marks, change), log: value.log && [...value.log, change] }
          : value,
      resetOnLoad: true,
    },
  );
  marks: Tracked['marks'] = new Map();
  #changes = new ChangeList();

  constructor(
    readonly store: EditorStore,
    readonly settings: () => VimSettings,
  ) {}

  get messages() {
    return this.settings().messages;
  }

  get main(): SelectionRange {
    return this.ranges[this.mainIndex]!;
  }

  /** Starts anew from the store's state. */
  load(): void {
    const state = this.store.getState();
    this.doc = state.doc;
    this.ranges = state.selection.ranges;
    this.mainIndex = state.selection.mainIndex;
    this.marks = this.field.read(state).marks;
    this.#changes = new ChangeList();
  }

  select(anchor: number, head = anchor): void {
    this.ranges = [new SelectionRange(anchor, head)];
    this.mainIndex = 0;
  }

  /** Moves the caret. Before a key's first edit, that is also where undo will put it. */
  startAt(offset: number): void {
    this.select(offset);
    if (this.doc === this.store.getState().doc) this.flush();
  }

  setMark(mark: object, offset: number): void {
    this.marks = new Map(this.marks).set(mark, offset);
  }

  /** The text of a range, with LF for each break. */
  read(from: number, to: number): string {
    return convertLineBreaks(this.doc.slice(from, to), 'lf');
  }

  /** Waits until a file that is being indexed has all its lines. */
  requireWhole(): void {
    const { growing } = this.store.getState();
    if (growing) throw new NotLoadedError([growing]);
  }

  checkEditable(): void {
    const { readOnly, disabled } = this.store.getState().options;
    if (readOnly || disabled) throw new Refusal(this.messages.readOnly);
  }

  edit(edits: readonly TextEdit[]): Change {
    this.checkEditable();
    const converted = edits.map(({ from, to = from, insert = '' }) => ({
      from,
      to,
      insert: this.#convertBreaks(insert, from, to),
    }));
    const change = Change.of(
      this.doc,
      converted.filter(({ from, to, insert }) => insert.length !== to - from || insert !== this.doc.slice(from, to)),
    );
    if (change.empty) return change;
    this.#changes.add(change);
    this.#note(change);
    this.doc = change.after;
    this.marks = mapMarks(this.marks, change);
    this.ranges = this.ranges.map(
      ({ anchor, head }) => new SelectionRange(change.mapOffset(anchor), change.mapOffset(head)),
    );
    return change;
  }

  /** Gives the store what was changed so far, and returns its state. */
  flush(): EditorState {
    const { store, doc, marks } = this;
    const before = store.getState();
    const edits = this.#changes.take();
    if (edits || this.ranges !== before.selection.ranges) {
      const selection = new EditorSelection(this.ranges, this.mainIndex);
      if (edits || !selection.equals(before.selection))
        store.dispatch({ edits, selection, throughFolds: true, reveal: false });
      if (edits && !edits.empty && store.getState().doc === before.doc) this.refuse();
    }
    // A filter may have made other edits, through which the store has moved the marks.
    const state = store.getState();
    if (state.doc === doc && this.field.read(state).marks !== marks) store.set(this.field, { marks });
    this.load();
    return store.getState();
  }

  /** Runs an action of the store, such as a command. Returns its result, and its edits. */
  delegate<Result>(action: (store: EditorStore) => Result): { result: Result; changes: readonly Change[] } {
    const { store, field } = this;
    this.flush();
    store.set(field, { marks: this.marks, log: [] });
    const result = action(store);
    const { marks, log = [] } = field.read(store.getState());
    store.set(field, { marks });
    for (const change of log) this.#note(change);
    this.load();
    return { result, changes: log };
  }

  /** Runs a command of the store. Returns whether it did anything. */
  run(id: string, argument?: unknown): boolean {
    return this.delegate((store) => store.run(id, argument)).result;
  }

  refuse(): never {
    this.checkEditable();
    throw new Refusal(this.messages.refused, noticesField.read(this.store.getState()));
  }

  #note(change: Change): void {
    this.version++;
    for (const follower of this.followers) follower.add(change);
  }

  /** Converts inserted text to the document's line breaks. If those are mixed, it reuses the replaced range's breaks. */
  #convertBreaks(text: string, from: number, to: number): string {
    if (!text.includes('\n')) return text;
    const { lineBreak, options } = this.store.getState();
    if (options.singleLine) return text.replace(/\n/g, ' ');
    if (lineBreak !== 'mixed') return convertLineBreaks(text, lineBreak);
    const { doc } = this;
    const line = Math.max(0, Math.min(doc.lineAt(from), doc.lineCount - 2));
    const near = doc.lineCount > 1 ? doc.slice(doc.lineEnd(line), doc.lineStart(line + 1)) : '\n';
    const own = doc.slice(from, to).matchAll(/\r\n?|\n/g);
    return text.replace(/\n/g, () => own.next().value?.[0] ?? near);
  }
}
