import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { activeTabStop, pressKey } from '../../src/commands/index.js';
import { loadLanguage } from '../../src/language/index.js';
import { markedText, run, storeOf, typeInto } from './marked-text.js';
import { pagedDocument } from './paged-document.js';

function inserted(snippet: unknown, marked = '‸', options?: Parameters<typeof storeOf>[1]) {
  const store = storeOf(marked, { tabSize: 2, ...options });
  store.run('insertSnippet', snippet);
  return store;
}

describe('the syntax', () => {
  test.each([
    ['plain', 'plain‸'],
    ['a$0b', 'a‸b'],
    ['${0:rest};', '«rest»;'],
    ['${2:b} ${10:c} ${1:a}', 'b c «a»'],
    ['$1 = ${1:x} + ${1:y}', '«x» = «x» + «x»'],
    ['${1:a ${2:b}} $1', '«a b» «a b»'],
    ['${1|one,t\\,w\\|o|}', '«one»'],
    ['\\$1 \\} \\\\ \\n', '$1 } \\ \\n‸'],
    ['${1:{a\\}}', '«{a}»'],
    ['${1:$1} ${2:$3}${3:$2}', '‸ '],
    ['$unknown ${unknown}', '«unknown» «unknown»'],
    ['${unknown:${1:a}}', '«a»'],
    ['${TM_SELECTED_TEXT:none} $TM_LINE_NUMBER$TM_FILENAME', 'none 1‸'],
    ['$constructor', '«constructor»'],
    ['${1:ab} ${1/(.*)/${1:/upcase}/}', '«ab» AB'],
    ['${1:a-b} ${1/.*/${0:/pascalcase}\\/${0:/camelcase}/}', '«a-b» AB/aB'],
    ['${1:ab} ${1/(a)|b/${1:?yes:no}${1:+!}${1:-?}/g}', '«ab» yes!ano?'],
  ])('%j gives %j', (snippet, expected) => {
    expect(markedText(inserted(snippet))).toBe(expected);
  });

  test.each([
    '$',
    '${',
    '${}',
    '${1',
    '${1:a',
    '${1|a',
    '${1|a|',
    '${1||}',
    '${a|b|}',
    '${1/(/a/}',
    '${1/a/b/q}',
    '}',
    '$-',
    '\\',
  ])('the malformed %j is inserted as text', (snippet) => expect(markedText(inserted(snippet))).toBe(`${snippet}‸`));

  test('a stop within a placeholder that is never closed still counts', () => {
    expect(markedText(inserted('${1:a ${2:b}'))).toBe('${1:a «b»');
  });

  test('variables come from the place, the language and the caller, and their values stay text', async () => {
    const language = await loadLanguage('java');
    const snippet = '$LINE_COMMENT $TM_CURRENT_WORD $TM_LINE_INDEX ${TM_FILENAME/\\..*//} $mine';
    const variables = { TM_FILENAME: 'Rope.java', mine: '${1:x}' };
    expect(markedText(inserted({ snippet, variables }, '\nab‸', { language }))).toBe('\nab// ab 1 Rope ${1:x}‸');
  });

  test('anything but a string is refused', () => {
    expect(() => inserted(7)).toThrow(/needs a string/);
  });

  test('no input throws, loses its undo or leaves a stop outside the text', () => {
    const signs = [
      '$',
      '{',
      '}',
      '${',
      '${1:',
      '${2:',
      '${0:',
      '$1',
      '$2',
      '${1|',
      '|}',
      ',',
      '\\',
      '/',
      '${1/',
      '//}',
    ];
    const piece = fc.constantFrom(...signs, 'a', '(', '.*', ':', '\n', '\r\n', '\t', '😀', '$TM_SELECTED_TEXT', '${x:');
    const step = fc.constantFrom('nextTabStop', 'previousTabStop', 'insertText', 'backspaceChar', 'insertSnippet');
    const law = fc.property(fc.array(piece, { maxLength: 25, size: 'max' }), fc.array(step), (pieces, steps) => {
      const snippet = pieces.join('');
      const store = inserted(snippet, ' «a» ‸');
      for (const id of steps) store.run(id, id === 'insertText' ? 'z' : snippet);
      while (store.undo());
      expect(store.getText()).toBe(' a ');
    });
    fc.assert(law, { seed: 16, numRuns: 600 });
  });

  test('any text comes out as it is once it is escaped', () => {
    const law = fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(inserted(`\${1:${text.replace(/[$}\\]/g, '\\$&')}}`).getText()).toBe(text);
    });
    fc.assert(law, { seed: 17 });
  });

  // At this length, work that grows with its square would take minutes.
  test.each(['${1:', '${1|', '${1|a,', '${a/', '${a/b/', '${1:${a/x/}', '\\', '$', '${99999', '\t'])(
    '%j repeated to 300,000 characters is inserted whole',
    (piece) => {
      const snippet = piece.repeat(300_000 / piece.length);
      expect(inserted(snippet).getState().doc.length).toBeGreaterThanOrEqual(100_000);
    },
  );

  test('deep nesting and mirrors of mirrors stay within bounds', () => {
    const numbers = Array.from({ length: 30_000 }, (_, index) => index + 1);
    expect(markedText(inserted(`${numbers.map((n) => `\${${n}:`).join('')}x${'}'.repeat(30_000)}`))).toBe('«x»');
    const doubling = numbers.slice(0, 60).map((n) => `\${${n}:ab$${n + 1}$${n + 1}}`);
    expect(inserted(doubling.join('')).getState().doc.length).toBeLessThan(300_000);
  });
});

describe('fitting the place', () => {
  const loop = 'for (${1:item}) {\n\t$0\n\n}';

  test.each([
    ['  ‸', {}, '  for («item») {\n    \n\n  }'],
    ['\t‸\r\n', {}, '\tfor («item») {\r\n\t\t\r\n\r\n\t}\r\n'],
    ['‸', { insertSpaces: false }, 'for («item») {\n\t\n\n}'],
    ['‸', { singleLine: true }, 'for («item») {   }'],
    ['‸', { readOnly: true }, '‸'],
    ['‸', { filterEdit: () => false }, '‸'],
  ])('at %j with %j', (marked, options, expected) => {
    expect(markedText(inserted(loop, marked, options))).toBe(expected);
  });

  test('selected lines are indented with the line of their variable', () => {
    expect(markedText(inserted('{\n\t$TM_SELECTED_TEXT\n}', '  «a\n\n  b»'))).toBe('  {\n    a\n\n    b\n  }‸');
  });

  test('each caret gets its own indentation and variables, in one undo step', () => {
    const store = inserted('$CURSOR_NUMBER(${1:$TM_SELECTED_TEXT}\n$2)', '«a»\n  «b»');
    expect(markedText(store)).toBe('1(«a»\n)\n  2(«b»\n  )');
    expect(run(store, 'nextTabStop')).toBe('1(a\n‸)\n  2(b\n  ‸)');
    expect(run(store, 'undo')).toBe('«a»\n  «b»');
  });

  test('it waits for a page of a file', async () => {
    const store = storeOf('');
    store.load(pagedDocument('  line\n', 1000).doc);
    store.run('goToLine', '500:7');
    store.run('insertSnippet', '(${1:a}\n$2)');
    store.run('insertText', 'b');
    store.run('nextTabStop');
    store.run('insertText', 'c');
    await store.whenIdle();
    const { doc, selection } = store.getState();
    expect(doc.slice(selection.main.head - 6, selection.main.head + 1)).toBe('(b\n  c)');
  });
});

describe('filling in', () => {
  test('the stops are visited in order, forth and back, and the last ends the snippet', () => {
    const store = inserted('for (${1:item} of ${2:items}) {$0}');
    typeInto(store, 'x');
    expect(run(store, 'nextTabStop')).toBe('for (x of «items») {}');
    expect(run(store, 'previousTabStop previousTabStop')).toBe('for («x» of items) {}');
    expect(run(store, 'nextTabStop nextTabStop')).toBe('for (x of items) {‸}');
    expect([store.run('nextTabStop'), store.run('previousTabStop')]).toEqual([false, false]);
  });

  test('mirrors follow the typing, and the main caret is at the first', () => {
    const store = inserted('<${1:a}>$2</$1>');
    expect(typeInto(store, 'div')).toBe('<div‸></div‸>');
    expect(store.getState().selection.mainIndex).toBe(0);
  });

  test('a transform, and a mirror whose caret was given up, catch up when the stop is left', () => {
    const store = inserted('${1:ab} $1 set${1/.*/${0:/capitalize}/}');
    store.select(1);
    typeInto(store, 'x');
    expect(run(store, 'nextTabStop')).toBe('axb axb setAxb‸');
  });

  test('stops that touch keep their own text', () => {
    const store = inserted('$2$1$3');
    for (const letter of 'abc') {
      typeInto(store, letter);
      store.run(letter === 'c' ? 'previousTabStop' : 'nextTabStop');
    }
    expect(markedText(store)).toBe('«b»ac');
    expect(run(store, 'previousTabStop')).toBe('b«a»c');
  });

  test('a nested stop is visited, unless the placeholder around it was replaced', () => {
    const snippet = '${1:a(${2:b})} ${3:c}';
    const kept = inserted(snippet);
    kept.run('nextTabStop');
    typeInto(kept, 'xy');
    expect(run(kept, 'previousTabStop')).toBe('«a(xy)» c');
    const replaced = inserted(snippet);
    typeInto(replaced, 'x');
    expect(run(replaced, 'nextTabStop')).toBe('x «c»');
  });

  test('a snippet within a stop is finished first', () => {
    const store = inserted('f(${1:a}, ${2:b})');
    store.run('insertSnippet', 'g(${1:c})');
    expect(run(store, 'nextTabStop')).toBe('f(g(c)‸, b)');
    expect(run(store, 'nextTabStop previousTabStop')).toBe('f(«g(c)», b)');
  });

  test('a transform that touches its source keeps its own text', () => {
    const store = inserted('$1${1/a/b/} $2');
    typeInto(store, 'a');
    expect(run(store, 'nextTabStop previousTabStop')).toBe('«a»b ');
  });

  test('Tab, Shift+Tab and Escape belong to the snippet only while it is active', () => {
    const store = inserted('${1:a} ${2:b} $2');
    const press = (key: string) => (pressKey(store, key), markedText(store));
    expect(['Tab', 'Shift+Tab', 'Tab', 'Escape', 'Tab'].map(press)).toEqual([
      'a «b» «b»',
      '«a» b b',
      'a «b» «b»',
      'a «b» b',
      '  a «b» b',
    ]);
  });

  test.each(['moveToLineEnd', 'undo', 'selectAll'])('%s ends the snippet', (id) => {
    const store = inserted('${1:a} $2;');
    store.run(id);
    expect([activeTabStop(store.getState()), store.run('nextTabStop')]).toEqual([undefined, false]);
  });

  test('undoing what was typed in a stop keeps the snippet', () => {
    const store = inserted('${1:a} ${2:b}');
    typeInto(store, 'xy');
    expect(run(store, 'undo nextTabStop')).toBe('a «b»');
  });

  test('text from outside stays outside the active stop', () => {
    const store = inserted('${1:a}');
    store.append('>');
    store.edit({ from: 0, insert: '<' }, { history: false });
    expect(run(store, 'previousTabStop')).toBe('<«a»>');
  });

  test('the stops move with the edits of the app, and tell their choices', () => {
    const store = inserted('x ${1:a} ${2|b,c|}');
    store.edit({ from: 0, insert: '12' });
    store.run('nextTabStop');
    expect(activeTabStop(store.getState())).toEqual({ from: 6, to: 7, choices: ['b', 'c'] });
  });
});
