import { describe, expect, test } from 'vitest';
import { loadLanguage, tokenize, type LanguageSpec, type TokenKind } from '../../../src/language/index.js';

const marks: Partial<Record<TokenKind, string>> = {
  comment: '⟦⟧',
  docComment: '⟦⟧',
  string: '«»',
  escape: '«»',
  regex: '‹›',
};

function rethrow(error: Error): never {
  throw error;
}

/** The text with ⟦comments⟧, «strings with their escapes» and ‹regular expressions› marked. */
export function marked(text: string, language: LanguageSpec): string {
  const lines = text.split('\n');
  let result = '';
  let open = '';
  let breaks = '';
  tokenize(text, language, rethrow).forEach((tokens, line) => {
    for (const { from, to, kind } of tokens) {
      const mark = marks[kind] ?? '';
      result += mark === open ? breaks : open.slice(1) + breaks + mark.slice(0, 1);
      result += lines[line]!.slice(from, to);
      [open, breaks] = [mark, ''];
    }
    breaks += '\n';
  });
  return result + open.slice(1) + breaks.slice(1);
}

/** Each token that is not plain, as `kind:text`. */
export function colouredTokens(text: string, language: LanguageSpec): string[] {
  const lines = text.split('\n');
  return tokenize(text, language, rethrow).flatMap((tokens, line) =>
    tokens
      .filter(({ kind }) => kind !== 'plain')
      .map(({ from, to, kind }) => `${kind}:${lines[line]!.slice(from, to)}`),
  );
}

/** A test for each form in each language: with its marks taken out, the text must be given the same marks again. */
export function testForms(languages: string, forms: Record<string, string>): void {
  describe.each(languages.split(' '))('%s', (name) => {
    for (const [title, expected] of Object.entries(forms)) {
      test(title, async () => {
        expect(marked(expected.replace(/[⟦⟧«»‹›]/g, ''), await loadLanguage(name))).toBe(expected);
      });
    }
  });
}
