import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createEditorStore } from '../../../src/commands/index.js';
import { catalog, type BuiltInLanguageName } from '../../../src/language/catalog.js';
import { loadLanguage, tokenize, type LanguageSpec } from '../../../src/language/index.js';
import { blocksAround } from '../../../src/state/index.js';
import { samples } from '../../../stories/samples/index.js';

const names = Object.keys(catalog) as BuiltInLanguageName[];
const signs = [...'"\'`\\#${}()[]<>/*-:;,|😀\t', '\ud83d', '  ', '/*', '*/', '</', '/>', '"""', '- '];

const pieceOf = (name: BuiltInLanguageName) =>
  fc.oneof(fc.constantFrom(...samples[name].match(/\w+|[^\w\n]{1,2}/g)!), fc.constantFrom(...signs));

/** The characters that patterns pass over while a text is tokenized, and one more for each search and each token. */
function stepsFor(text: string, language: LanguageSpec): number {
  const { exec } = RegExp.prototype;
  let steps = 0;
  RegExp.prototype.exec = function (this: RegExp, subject: string) {
    const from = this.global || this.sticky ? this.lastIndex : 0;
    const match = exec.call(this, subject);
    const isAnchored = this.sticky || this.source[0] === '^';
    steps += 1 + (match ? match.index + match[0].length - from : isAnchored ? 0 : Math.max(0, subject.length - from));
    return match;
  };
  try {
    const tokens = tokenize(text, language, (error) => expect.unreachable(error.message));
    return steps + tokens.flat().length + text.length;
  } finally {
    RegExp.prototype.exec = exec;
  }
}

describe.each(names)('%s', (name) => {
  test('takes steps in proportion to the length of a line, and to the number of lines', async () => {
    const language = await loadLanguage(name);
    const unit = fc.array(pieceOf(name), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
    const property = fc.property(pieceOf(name), unit, fc.constantFrom('', '\n'), (opening, repeated, gap) => {
      const steps = (count: number) => stepsFor(opening + (repeated + gap).repeat(count), language);
      // Rules are compiled when they are first met.
      steps(8);
      // Four times the text takes sixteen times the steps where the cost is quadratic.
      expect(steps(1000)).toBeLessThan(steps(250) * 6);
    });
    fc.assert(property, { seed: 16, numRuns: 12 });
  });

  test('any text can be edited and folded, and reindenting changes nothing but indentation', async () => {
    const language = await loadLanguage(name);
    const piece = fc.oneof({ weight: 4, arbitrary: pieceOf(name) }, fc.constantFrom('\n', '\n  ', '\r\n\t'));
    const text = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
    const property = fc.property(text, fc.nat(), fc.constantFrom(...'}>"/:.'), (start, place, key) => {
      const store = createEditorStore({ text: start, language, closeBrackets: true });
      const fault = vi.spyOn(store, 'reportError');
      const state = store.getState();
      for (let line = 0; line < state.doc.lineCount; line++) {
        for (const block of blocksAround(state, line)) expect(block.line < line && line <= block.lastLine!).toBe(true);
      }
      store.run('selectAll');
      store.run('reindent');
      const flat = (whole: string) => whole.replace(/^[ \t]+/gm, '');
      expect(flat(store.getText())).toBe(flat(start));
      store.select(place % (store.getState().doc.length + 1));
      for (const id of [
        'insertBreak',
        'insertText',
        'backspaceIndent',
        'lineComments',
        'collapseFolding',
        'collapseAll',
      ]) {
        store.run(id, id === 'insertText' ? key : undefined);
      }
      while (store.getState().canUndo) store.undo();
      expect(store.getText()).toBe(start);
      expect(fault).not.toHaveBeenCalled();
    });
    fc.assert(property, { seed: 16, numRuns: 20 });
  });
});

test.each(['{\n', '<a>\n', 'a +\n', ' \n', 'if (a)\n'])(
  'reindenting %j again and again tokenizes each line a few times',
  async (line) => {
    const language = await loadLanguage('jsx');
    const store = createEditorStore({ text: line.repeat(1500), language, tabSize: 1 });
    const tokenizeLine = vi.spyOn(language.tokenizer, 'tokenizeLine');
    store.run('selectAll');
    expect(store.run('reindent')).toBe(true);
    expect(tokenizeLine.mock.calls.length).toBeLessThan(1500 * 3);
    tokenizeLine.mockRestore();
  },
);
