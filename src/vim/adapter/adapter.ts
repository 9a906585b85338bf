import type { Pos } from './engine-types.js';
import type { EditorView } from '../../index.js';
import { defaultOptions, type VimOptions, type VimSettings } from '../settings.js';
import { createMemory } from './memory.js';
import { TextAdapter } from './text-adapter.js';

/** The marks for the last change, and for the end of the last insert. */
export const LAST_CHANGE = {};
export const LAST_INSERT = {};

const BRACKETS = '()[]{}<>';

/** What the session does for the engine's commands. */
export interface Driver {
  /** Handles keys as if they were typed, without mappings, until one fails. */
  play(keys: Iterable<string>): void;
  /** Repeats a key of insert mode. */
  insertKey(key: string): void;
  /** Runs `effect` when the key is done and can no longer be taken back. */
  later(effect: () => void): void;
  /** The result of `start`. Until that is there, the key waits as it would for a page, and later keys wait behind it. */
  waitFor<Result>(name: string, start: (signal: AbortSignal) => Promise<Result>): Result;
  /** Refuses the key if it has run for too long. */
  checkTime(): void;
  show(text: string, isError: boolean): void;
}

/** An editor, as the engine expects CodeMirror 5 to be. */
export class Adapter extends TextAdapter {
  readonly memory = createMemory();
  readonly curOp = {};

  constructor(
    readonly view: EditorView,
    settings: () => VimSettings,
    readonly driver: Driver,
  ) {
    super(view.store, settings);
  }

  option<Name extends keyof VimOptions>(name: Name): VimOptions[Name] {
    return this.memory.options[name] ?? this.settings().options?.[name] ?? defaultOptions[name];
  }

  /** Notes that a command could not be done. A motion returns the result. */
  fail(message?: string): null {
    this.memory.failed = true;
    if (message) this.say(message, true);
    return null;
  }

  say(text: string, isError = false): void {
    this.memory.message = { text, isError };
  }

  posOfMark(mark: object | undefined): Pos | null {
    const offset = mark && this.marks.get(mark);
    return offset === undefined ? null : this.posFromIndex(offset);
  }

  setBookmark(pos: Pos) {
    // Marks that nothing refers to any more are dropped when the key is done.
    const mark = { find: (): Pos | null => this.posOfMark(mark), clear() {} };
    this.setMark(mark, this.indexFromPos(pos));
    return mark;
  }

  getLastEditEnd(): Pos | null {
    return this.posOfMark(this.vim.insertMode ? LAST_INSERT : LAST_CHANGE);
  }

  getOption(name: string): unknown {
    if (name === 'readOnly') return this.checkEditable();
    const { tabSize, insertSpaces } = this.indentStyle;
    return { tabSize, indentWithTabs: !insertSpaces, firstLineNumber: 1 }[name];
  }

  toggleOverwrite(overwrite: boolean): void {
    this.store.update((state) => (state.overwrite === overwrite ? state : { ...state, overwrite }));
  }

  /** The kind of the character before a position, as far as the engine cares. */
  getTokenTypeAt({ line, ch }: Pos): string {
    const { doc, highlighter } = this.store.getState();
    const kind = doc === this.doc && ch > 0 ? highlighter.kindAt(this.indexFromPos({ line, ch: ch - 1 })) : '';
    return /string|comment/i.exec(kind)?.[0].toLowerCase() ?? '';
  }

  /** The nearest bracket of a pair that is open at a position. It skips strings and comments, but for the one it is in. */
  scanForBracket(start: Pos, direction: 1 | -1, pair: string, within = ''): Pos | null {
    const [own, other] = direction > 0 ? [pair[1], pair[0]] : pair;
    let depth = 0;
    for (let { line } = start; line >= 0 && line <= this.lastLine(); line += direction) {
      const text = this.getLine(line);
      const edge = line === start.line ? start.ch : direction > 0 ? 0 : text.length;
      for (let ch = direction > 0 ? edge : edge - 1; ch >= 0 && ch < text.length; ch += direction) {
        if (text[ch] !== own && text[ch] !== other) continue;
        const kind = this.getTokenTypeAt({ line, ch: ch + 1 });
        if (kind && (kind !== within || (kind === 'string' && line !== start.line))) continue;
        if (text[ch] === other) depth++;
        else if (depth-- === 0) return { line, ch };
      }
    }
    return null;
  }

  findMatchingBracket({ line, ch }: Pos): { to: Pos | null } {
    const index = BRACKETS.indexOf(this.getLine(line)[ch]!);
    const pair = BRACKETS.slice(index & ~1).slice(0, 2);
    const to =
      index % 2 ? this.scanForBracket({ line, ch }, -1, pair) : this.scanForBracket({ line, ch: ch + 1 }, 1, pair);
    return { to: to ?? this.fail() };
  }

  openNotification({ textContent }: HTMLElement): void {
    this.say((textContent ?? '').replace(/^Error: |\s*Press ENTER or type command to continue$/g, ''));
  }

  operation = <Result>(action: () => Result) => action();
  /** The engine asks only in order to move by rows, which our own motions do. */
  charCoords = () => ({ left: 0 });
  // The engine's listeners record inserts and follow the mouse. The session does both.
  on() {}
  off() {}
  setOption() {}
  getInputField() {}
}
