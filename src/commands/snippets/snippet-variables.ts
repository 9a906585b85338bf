import { fileStatus } from '../../state/files/file-state.js';
import type { SelectionRange } from '../../state/selection/selection.js';
import type { EditorState } from '../../state/store/state.js';
import { wordAt } from '../../text/words.js';
import { clipboardHistoryField } from '../clipboard-commands.js';

/** The value of a built-in variable at one range of the selection: empty if it has none, `undefined` if it is unknown. */
export function snippetVariable(state: EditorState, range: SelectionRange, index: number, name: string) {
  const { doc, language } = state;
  const line = doc.lineAt(range.from);
  const path = fileStatus(state)?.name ?? '';
  const [, directory = '', file = ''] = /^(?:(.*)[\\/])?(.*)$/s.exec(path)!;
  const now = new Date();
  const twoDigits = (value: number) => String(value).padStart(2, '0');
  const values: Record<string, () => string | number | undefined> = {
    TM_SELECTED_TEXT: () => doc.slice(range.from, range.to),
    TM_CURRENT_LINE: () => doc.line(line).text,
    TM_CURRENT_WORD() {
      const { from, to, kind } = wordAt(doc, range.head, language.wordCharacters);
      return kind === 'word' ? doc.slice(from, to) : '';
    },
    TM_LINE_INDEX: () => line,
    TM_LINE_NUMBER: () => line + 1,
    TM_FILENAME: () => file,
    TM_FILENAME_BASE: () => file.replace(/(?!^)\.[^.]*$/, ''),
    TM_DIRECTORY: () => directory,
    TM_FILEPATH: () => path,
    CLIPBOARD: () => clipboardHistoryField.read(state)[0]?.text,
    CURSOR_INDEX: () => index,
    CURSOR_NUMBER: () => index + 1,
    CURRENT_YEAR: () => now.getFullYear(),
    CURRENT_MONTH: () => twoDigits(now.getMonth() + 1),
    CURRENT_DATE: () => twoDigits(now.getDate()),
    CURRENT_HOUR: () => twoDigits(now.getHours()),
    CURRENT_MINUTE: () => twoDigits(now.getMinutes()),
    CURRENT_SECOND: () => twoDigits(now.getSeconds()),
    LINE_COMMENT: () => language.lineComment,
    BLOCK_COMMENT_START: () => language.blockComment?.[0],
    BLOCK_COMMENT_END: () => language.blockComment?.[1],
  };
  return Object.hasOwn(values, name) ? String(values[name]!() ?? '') : undefined;
}
