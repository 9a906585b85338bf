import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import type { Tokenizer, TokenKind } from '../tokenizer.js';

/** How many old and new lines the present hunk still has. Only these tell `--- a`, a header, from a deleted `-- a`. */
type Remaining = readonly [oldLines: number, newLines: number];

const outsideHunks: Remaining = [0, 0];
const hunkHeader = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/;

const lineKinds: readonly (readonly [RegExp, TokenKind])[] = [
  [/^(?:@@|\d+(?:,\d+)?[acd]\d|\*{4}|(?:\*\*\*|---) \d+(?:,\d+)? [*-]{4})/, 'keyword'],
  [/^(?:diff |Index: |(?:---|\+\+\+|\*\*\*) |commit [\da-f]{7}|From [\da-f]{40})/, 'heading'],
  [
    /^(?:index |={4}|\\ |(?:old|new|deleted) (?:file )?mode |(?:dis)?similarity index |(?:rename|copy) (?:from|to) |Binary files |Only in )/,
    'comment',
  ],
  [/^--[- ]?$/, 'plain'],
  [/^[+>]/, 'inserted'],
  [/^[-<]/, 'deleted'],
  [/^!/, 'warning'],
];

const tokenizer: Tokenizer<Remaining> = {
  startState: () => outsideHunks,
  tokenizeLine(text, state, emit) {
    const [oldLines, newLines] = state;
    const mark = text[0] ?? ' ';
    if ((mark === '-' && oldLines) || (mark === '+' && newLines) || (mark === ' ' && oldLines && newLines)) {
      if (text) emit(text.length, mark === '-' ? 'deleted' : mark === '+' ? 'inserted' : 'plain');
      return [oldLines - Number(mark !== '+'), newLines - Number(mark !== '-')];
    }
    const header = hunkHeader.exec(text);
    if (header) emit(header[0].length, 'keyword');
    if (text.length > (header?.[0].length ?? 0)) {
      emit(text.length, header ? 'plain' : (lineKinds.find(([pattern]) => pattern.test(text))?.[1] ?? 'plain'));
    }
    if (header) return [Number(header[1] ?? 1), Number(header[2] ?? 1)];
    return mark === '\\' ? state : outsideHunks;
  },
  equalStates: (a, b) => a[0] === b[0] && a[1] === b[1],
};

export const diff = /* @__PURE__ */ defineLanguage({
  ...identityOf('diff'),
  indentation: { layout: 'fixed' },
  tokenizer,
  quotes: '',
  brackets: [],
  folding: [],
});

export default diff;
