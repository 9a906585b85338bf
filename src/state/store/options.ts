import type { Change } from '../../text/change.js';
import { lineBreakText, type LineBreak } from '../../text/line-breaks.js';

/** What shapes editing. Each is a prop of `<CodeEditor>` and an option of the store. */
export interface EditingOptions {
  /** The user can move, select and copy, but not edit. The app still can. @default false */
  readonly readOnly: boolean;
  /** The editor takes neither focus nor input. @default false */
  readonly disabled: boolean;
  /** Cells from one tab stop to the next, and the width of one level of indentation. @default 4 */
  readonly tabSize: number;
  /** Indent with spaces rather than tabs. @default true */
  readonly insertSpaces: boolean;
  /** Indent as the text does, with `tabSize` and `insertSpaces` for text that shows no style. @default false */
  readonly detectIndentation: boolean;
  /** New lines keep the indentation, go deeper after an opener and back on a closer. @default true */
  readonly autoIndent: boolean;
  /** Typing an opening bracket or quote adds the closing one. @default false */
  readonly closeBrackets: boolean;
  /** Mark the bracket at the caret and its partner. @default true */
  readonly matchBrackets: boolean;
  /** The caret can stand past the end of a line. @default false */
  readonly virtualSpace: boolean;
  /** The break for a document that has none yet. @default 'lf' */
  readonly defaultLineBreak: LineBreak;
  /** Break long lines at the editor's width. @default false */
  readonly wrap: boolean;
  /** A field of one line: Enter and Tab are left to the page, and pasted breaks become spaces. @default false */
  readonly singleLine: boolean;
  /** The user's edits are cut to this many units, in which a CRLF counts as one, as in a `<textarea>`. */
  readonly maxLength: number | undefined;
  /** `store.append` drops the oldest lines beyond this many. Line numbers go on counting. */
  readonly maxLines: number | undefined;
  /** How many steps can be undone. @default 1000 */
  readonly historyLimit: number;
  /** Sees each of the user's edits, other than undo and redo, before it is made. Returning `false` refuses it. */
  readonly filterEdit: ((change: Change) => boolean) | undefined;
  /** Told of faults that no caller could catch, such as a failed read. @default console.error */
  readonly onError: ((error: Error) => void) | undefined;
}

export const defaultOptions: EditingOptions = {
  readOnly: false,
  disabled: false,
  tabSize: 4,
  insertSpaces: true,
  detectIndentation: false,
  autoIndent: true,
  closeBrackets: false,
  matchBrackets: true,
  virtualSpace: false,
  defaultLineBreak: 'lf',
  wrap: false,
  singleLine: false,
  maxLength: undefined,
  maxLines: undefined,
  historyLimit: 1000,
  filterEdit: undefined,
  onError: undefined,
};

export const optionNames = /* @__PURE__ */ Object.keys(defaultOptions) as (keyof EditingOptions)[];

/** Applies the options that `changes` names. One given as `undefined` goes back to its default. */
export function mergeOptions(current: EditingOptions, changes: Partial<EditingOptions>): EditingOptions {
  let options = current;
  for (const name of optionNames) {
    const value = changes[name] ?? defaultOptions[name];
    if (name in changes && value !== options[name]) options = { ...options, [name]: value };
  }
  const { tabSize, maxLength = 0, maxLines = 1, historyLimit, defaultLineBreak } = options;
  if (!Number.isInteger(tabSize) || tabSize < 1 || tabSize > 64) {
    throw new RangeError(`tabSize must be a whole number from 1 to 64, not ${tabSize}.`);
  }
  if (!(maxLength >= 0)) throw new RangeError(`maxLength must be 0 or more, not ${maxLength}.`);
  if (!(maxLines >= 1) || Math.floor(maxLines) !== maxLines) {
    throw new RangeError(`maxLines must be a whole number of at least 1, not ${maxLines}.`);
  }
  if (!(historyLimit >= 1)) throw new RangeError(`historyLimit must be at least 1, not ${historyLimit}.`);
  checkLineBreak(defaultLineBreak);
  return options;
}

export function checkLineBreak(lineBreak: LineBreak): void {
  if (!Object.hasOwn(lineBreakText, lineBreak)) {
    throw new RangeError(`Unknown line break "${lineBreak}". Use "lf", "crlf" or "cr".`);
  }
}
