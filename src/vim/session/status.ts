import { ifLoaded, type EditorState } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import type { CommandLine, Memory } from '../adapter/memory.js';
import { compilePattern, splitAtDelimiter } from '../search/pattern.js';
import type { VimMode } from '../settings.js';
import { normalCaret } from './press.js';

/** What the editor shows of its Vim. It is kept in a field of the store. */
export interface Status {
  readonly mode: VimMode;
  readonly pending: string;
  readonly recording?: string;
  readonly message?: Memory['message'];
  readonly commandLine?: CommandLine;
  /** The pattern whose matches are marked. */
  readonly marked?: RegExp;
  /** Where the caret is drawn, if not at the head of the selection. */
  readonly caret?: number;
}

export const initialStatus: Status = { mode: 'normal', pending: '' };

function modeOf({ vim, store }: Adapter): VimMode {
  if (vim.insertMode) return store.getState().overwrite ? 'replace' : 'insert';
  return !vim.visualMode ? 'normal' : vim.visualLine ? 'visual-line' : vim.visualBlock ? 'visual-block' : 'visual';
}

function markedPattern(cm: Adapter): RegExp | undefined {
  const { commandLine: line, search, showsMatches } = cm.memory;
  try {
    if (line?.text && line.prefix !== ':') return compilePattern(cm, splitAtDelimiter(line.text, line.prefix)[0]).regex;
  } catch {
    // The pattern is not finished.
    return undefined;
  }
  return showsMatches && cm.option('hlsearch') ? search?.regex : undefined;
}

/** The status now, which is `previous` itself if nothing in it differs. */
export function statusOf(cm: Adapter, previous: Status): Status {
  const { vim, memory } = cm;
  const caret = vim.insertMode ? undefined : vim.visualMode ? cm.indexFromPos(vim.sel.head) : normalCaret(cm);
  const status: Status = {
    mode: modeOf(cm),
    pending: vim.insertMode ? (memory.insertPrefix ?? '') : memory.pending + memory.held.join(''),
    recording: memory.recording?.register,
    message: memory.message,
    commandLine: memory.commandLine,
    marked: markedPattern(cm),
    caret: vim.visualMode || caret !== cm.main.head ? caret : undefined,
  };
  return (Object.keys(status) as (keyof Status)[]).every((name) => status[name] === previous[name]) ? previous : status;
}

/** How far beside the text in view a match may begin or end, and still be marked. */
const MARGIN = 200;

export function markMatches({ doc }: EditorState, regex: RegExp | undefined, from: number, to: number) {
  const start = Math.max(0, from - MARGIN);
  const text = regex && ifLoaded(() => doc.slice(start, Math.min(doc.length, to + MARGIN)));
  return Array.from(text ? text.matchAll(regex) : [], ({ index, 0: found }) => ({
    from: start + index,
    to: start + index + found.length,
    className: 'rw-vim-match',
    resizes: false,
  })).filter((match) => match.from < match.to && match.to > from && match.from < to);
}
