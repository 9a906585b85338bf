import { useMessages } from '../../view/react/messages.js';

const count = (value: number) => value.toLocaleString('en');

const defaults = {
  label: 'Editor status',
  modelPositionLabel: 'Go to line',
  modelPosition: (line: number, column: number) => `Ln ${count(line)}, Col ${count(column)}`,
  viewPositionLabel: 'Position on screen',
  viewPosition: (row: number, cell: number) => `Row ${count(row)}, Cell ${count(cell)}`,
  offsetLabel: 'Offset in the text',
  offset: (offset: number) => `Offset ${count(offset)}`,
  selectionLabel: 'Selection',
  /** `lines` is 0 where it is not known, and where there are several ranges. */
  selection: (length: number, ranges: number, lines: number) =>
    length === 0
      ? `${count(ranges)} carets`
      : `${count(length)} selected` +
        (ranges > 1 ? ` in ${count(ranges)} ranges` : lines > 1 ? ` in ${count(lines)} lines` : ''),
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
