import type { TokenKind } from '../../tokenizer.js';

export interface Word {
  readonly text: string;
  readonly kind: TokenKind;
  /**
   * `prefix`: an expression may follow. `condition`: a parenthesis follows, and after that a statement.
   * `contextual`: an ordinary name unless what follows shows otherwise. `value`: any other.
   */
  readonly role: 'prefix' | 'condition' | 'contextual' | 'value';
}

type WordGroup = readonly [kind: TokenKind, role: Word['role'], words: string];

export const scriptWords: readonly WordGroup[] = [
  ['keyword', 'prefix', 'await case default delete do else extends in instanceof new return throw typeof void yield'],
  ['keyword', 'condition', 'for if while with'],
  [
    'keyword',
    'value',
    'break catch class const continue debugger enum export finally function import let super switch this try var',
  ],
  ['keyword', 'contextual', 'accessor as async from get of set static using'],
  ['constant', 'value', 'true false null undefined NaN Infinity'],
];

export const typeWords: readonly WordGroup[] = [
  ['keyword', 'value', 'implements interface private protected public'],
  [
    'keyword',
    'contextual',
    'abstract asserts declare global infer is keyof module namespace override readonly satisfies type unique',
  ],
  ['type', 'value', 'any bigint boolean never number object string symbol unknown'],
];

/** One step of the hash by which a name is looked up, so that names need not be cut out of their line. */
export function hashStep(hash: number, code: number): number {
  return (hash * 31 + code) & 0xffffff;
}

export function indexWords(groups: readonly WordGroup[]): ReadonlyMap<number, Word> {
  const index = new Map<number, Word>();
  for (const [kind, role, words] of groups) {
    for (const text of words.split(' ')) {
      index.set(
        [...text].reduce((hash, letter) => hashStep(hash, letter.charCodeAt(0)), 0),
        { text, kind, role },
      );
    }
  }
  return index;
}
