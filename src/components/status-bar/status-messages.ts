import { groupDigits } from '../controls/group-digits.js';
import { useMessages } from '../../view/react/messages.js';

const defaults = {
  label: 'Editor status',
  modelPositionLabel: 'Go to line',
  modelPosition: (line: number, column: number) => `Ln ${groupDigits(line)}, Col ${groupDigits(column)}`,
  viewPositionLabel: 'Position on screen',
  viewPosition: (row: number, cell: number) => `Row ${groupDigits(row)}, Cell ${groupDigits(cell)}`,
  offsetLabel: 'Offset in the text',
  offset: (offset: number) => `Offset ${groupDigits(offset)}`,
  selectionLabel: 'Selection',
  /** `lines` is 0 where it is not known, and where there are several ranges. */
  selection: (length: number, ranges: number, lines: number) =>
    length === 0
      ? `${groupDigits(ranges)} carets`
      : `${groupDigits(length)} selected` +
        (ranges > 1 ? ` in ${groupDigits(ranges)} ranges` : lines > 1 ? ` in ${groupDigits(lines)} lines` : ''),
  pendingKeys: (keys: string) => `${keys} was pressed. Waiting for the next key…`,
  overwriteLabel: 'Typing mode',
  insert: 'Insert',
  overwrite: 'Overwrite',
  editable: 'Editable',
  readOnly: 'Read-only',
  disabled: 'Disabled',
  languageLabel: 'Language',
  language: (label: string) => label,
  lineBreakLabel: 'Line breaks',
  lf: 'LF',
  crlf: 'CRLF',
  cr: 'CR',
  mixed: 'Mixed',
  lfDetail: 'Linux, macOS',
  crlfDetail: 'Windows',
  crDetail: 'Classic Mac OS',
};

export type StatusBarMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    statusBar: StatusBarMessages;
  }
}

export const useStatusMessages = () => useMessages('statusBar', defaults);
