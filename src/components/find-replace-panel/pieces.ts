/** A label and the text that it inserts. The caret ends up at `‸`, which takes the place of selected text. */
export type Piece = readonly [label: string, text: string];

export const regexPieces: readonly Piece[] = [
  ['Any character', '.'],
  ['Zero or more', '*'],
  ['One or more', '+'],
  ['Optional', '?'],
  ['Start of line', '^'],
  ['End of line', '$'],
  ['Edge of a word', '\\b'],
  ['Line break', '\\n'],
  ['Digit', '\\d'],
  ['Letter', '\\p{L}'],
  ['White space', '\\s'],
  ['One of', '[‸]'],
  ['None of', '[^‸]'],
  ['Or', '|'],
  ['Group', '(‸)'],
  ['Escape', '\\'],
];

export const wildcardPieces: readonly Piece[] = [
  ['Any character', '?'],
  ['Any run', '*'],
  ['Digit', '#'],
  ['One of', '[‸]'],
  ['None of', '[!‸]'],
  ['Escape', '\\'],
];

export const replacementPieces: readonly Piece[] = [
  ['Whole match', '$&'],
  ['First group', '$1'],
  ['Second group', '$2'],
  ['Named group', '$<‸>'],
  ['Line break', '\\n'],
  ['Tab', '\\t'],
  ['Dollar sign', '$$'],
];

/** Puts a piece at the caret of a field, and gives the field's new text. */
export function insertPiece(field: HTMLInputElement, piece: string): string {
  const [opening, closing] = piece.split('‸') as [string, string?];
  const from = field.selectionStart!;
  const kept = closing === undefined ? '' : field.value.slice(from, field.selectionEnd!);
  const caret = from + opening.length + kept.length;
  field.setRangeText(opening + kept + (closing ?? ''));
  field.focus();
  field.setSelectionRange(caret, caret);
  return field.value;
}
