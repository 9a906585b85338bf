import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Highlighter } from '../../src/language/highlighter.js';
import { MAX_COLORED_LENGTH } from '../../src/language/line-tokens.js';
import { plainText } from '../../src/language/plain-text.js';
import { tokenize } from '../../src/language/tokenize.js';
import { Change } from '../../src/text/change.js';
import { NotLoadedError } from '../../src/text/page.js';
import { Rope } from '../../src/text/rope.js';

/** Digits are numbers, and `<` and `>` enclose comments, which nest. States are objects, so identity never serves. */
function countingLanguage() {
  const seen: string[] = [];
  const tokenizer = {
    startState: () => ({ depth: 0 }),
    equalStates: (a, b) => a.depth === b.depth,
    tokenizeLine(text, { depth }, emit) {
      seen.push(text);
      for (let index = 0; index < text.length; index++) {
        if (text[index] === '<') depth++;
        emit(index + 1, depth ? 'comment' : /\d/.test(text[index]) ? 'number' : 'plain');
        if (text[index] === '>' && depth) depth--;
      }
      return { depth };
    },
  };
  return { seen, language: { ...plainText, name: 'angles', tokenizer } };
}

function fail(error) {
  throw error;
}

function open(text: string | Rope) {
  const { seen, language } = countingLanguage();
  return { seen, highlighter: new Highlighter(typeof text === 'string' ? Rope.from(text) : text, language, fail) };
}

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `a ${index}`).join('\n');
const edit = (highlighter, edits) => highlighter.after(Change.of(highlighter.doc, edits));
const kinds = (tokens) => tokens.map((token) => token.kind);
const screen = (highlighter, top, count = 60) =>
  Array.from({ length: count }, (_, row) => highlighter.tokens(top + row));

function finish(highlighter) {
  let changed = false;
  while (highlighter.pending) changed = highlighter.work(5) || changed;
  return changed;
}

function settled(highlighter, top, count = 60) {
  screen(highlighter, top, count);
  finish(highlighter);
  return screen(highlighter, top, count);
}

// Time stands still unless a test moves it, so that a busy machine cannot turn an exact answer into a guess.
let now = 0;
let tick = 0;
// Not a spy, which would record millions of calls.
const stillClock = () => (now += tick);
performance.now = stillClock;

describe('under random edits', () => {
  const piece = fc.constantFrom(
    '<',
    '>',
    '>',
    '1',
    'a',
    '\n',
    '\r',
    '\r\n',
    '<\n>',
    '1\n'.repeat(40),
    '\n'.repeat(700),
  );
  const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
  const share = fc.nat(1000).map((value) => value / 1000);
  const step = fc.record({
    edits: fc.array(fc.tuple(share, fc.constantFrom(0, 0, 1, 2, 50, 900), text), { maxLength: 4 }),
    asked: fc.array(share, { maxLength: 4 }),
    slices: fc.nat(3),
    checked: fc.option(share, { freq: 2 }),
    discarded: fc.boolean(),
  });

  test('settled tokens are those of tokenizing the whole text, and work reports every change', () => {
    const initial = fc.array(piece, { minLength: 20, maxLength: 60 });
    const property = fc.property(
      initial,
      fc.array(step, { minLength: 8, maxLength: 20 }),
      share,
      (pieces, steps, pace) => {
        tick = pace < 0.5 ? 0 : pace / 4;
        let { highlighter } = open(pieces.join(''));
        for (const { edits, asked, slices, checked, discarded } of steps) {
          const { length } = highlighter.doc;
          let end = 0;
          const sections = edits
            .toSorted((a, b) => a[0] - b[0])
            .map(([place, removed, insert]) => {
              const from = Math.max(end, Math.round(place * length));
              return { from, to: (end = Math.min(from + removed, length)), insert };
            });
          const next = edit(highlighter, sections);
          if (discarded) next.tokens(next.doc.lineCount - 1);
          else highlighter = next;
          const lineAt = (place) => Math.round(place * (highlighter.doc.lineCount - 1));
          for (const place of asked) highlighter.tokens(lineAt(place));
          for (let slice = 0; slice < slices; slice++) highlighter.work(1);
          if (checked === null) continue;
          const top = lineAt(checked);
          const expected = tokenize(highlighter.doc.toString(), highlighter.language).slice(top, top + 50);
          const first = screen(highlighter, top, expected.length);
          const changed = finish(highlighter);
          const last = screen(highlighter, top, expected.length);
          expect(last).toEqual(expected);
          if (!changed) expect(last.every((tokens, row) => tokens === first[row])).toBe(true);
        }
      },
    );
    try {
      fc.assert(property, { seed: 4, numRuns: 150 });
    } finally {
      tick = 0;
    }
  });
});

describe('an edit', () => {
  test('tokenizes only its own line, leaves nothing pending, and keeps the arrays of the others', () => {
    const { seen, highlighter } = open(numbered(5000));
    const before = settled(highlighter, 3000);
    seen.length = 0;
    const next = edit(highlighter, { from: highlighter.doc.lineEnd(3010), insert: 'x' });
    const after = screen(next, 3000);
    expect(seen).toEqual(['a 3010x']);
    expect(next.pending).toBe(false);
    expect(after.flatMap((tokens, row) => (tokens === before[row] ? [] : row))).toEqual([10]);
  });

  test.each(['lineStart', 'lineEnd'])('that breaks a line at its %s keeps the arrays of shifted lines', (edge) => {
    const { highlighter } = open(numbered(100));
    const before = screen(highlighter, 0);
    const after = screen(edit(highlighter, { from: highlighter.doc[edge](10), insert: '\n' }), 0, 61);
    after.splice(edge === 'lineStart' ? 10 : 11, 1);
    expect(after.filter((tokens, row) => tokens !== before[row])).toEqual([]);
  });

  test('far above the screen is followed only until the state converges', () => {
    const { seen, highlighter } = open(numbered(20_000));
    settled(highlighter, 19_000);
    seen.length = 0;
    const next = edit(highlighter, { from: 5, insert: '<\n>' });
    screen(next, 19_000);
    expect(next.pending).toBe(false);
    expect(seen.length).toBeLessThan(300);
  });

  test('that opens a comment tokenizes no further than is asked', () => {
    const { seen, highlighter } = open(numbered(20_000));
    settled(highlighter, 19_000);
    seen.length = 0;
    const next = edit(highlighter, { from: 0, insert: '<' });
    expect(screen(next, 0).flatMap(kinds)).toEqual(Array(60).fill('comment'));
    expect([seen.length, next.pending]).toEqual([60, false]);
    expect(kinds(highlighter.tokens(5))).toEqual(['plain', 'number']);
  });

  test('that appends text recolours the line that it continues', () => {
    const { highlighter } = open('1\n<a');
    screen(highlighter, 0, 2);
    const next = highlighter.extend(highlighter.doc.concat(Rope.from('>2\n3')));
    expect(screen(next, 0, 3).map(kinds)).toEqual([['number'], ['comment', 'number'], ['number']]);
  });
});

describe('a far jump', () => {
  test('gets a guess at once, which work corrects', () => {
    const { seen, highlighter } = open(`<${numbered(20_000)}`);
    expect(kinds(highlighter.tokens(15_000))).toEqual(['plain', 'number']);
    expect(seen.length).toBeLessThan(700);
    expect(finish(highlighter)).toBe(true);
    expect(kinds(highlighter.tokens(15_000))).toEqual(['comment']);
    expect(seen).not.toContain('a 15001');
  });

  test('reports no change where the guess was right', () => {
    const { highlighter } = open(numbered(20_000));
    screen(highlighter, 15_000);
    expect(highlighter.pending).toBe(true);
    expect(finish(highlighter)).toBe(false);
  });

  test('with a slow tokenizer stops when its time is up', () => {
    const { seen, highlighter } = open(numbered(20_000));
    performance.now = () => seen.length;
    highlighter.tokens(500);
    const atOnce = seen.length;
    highlighter.work(8);
    performance.now = stillClock;
    expect(atOnce).toBeLessThan(30);
    expect(seen.length - atOnce).toBe(9);
  });

  test('and a scan of thousands of lines around it cost each line about once, and leave the screen alone', () => {
    const { seen, highlighter } = open(numbered(40_000));
    const before = screen(highlighter, 30_000);
    for (let line = 30_000; line > 27_000; line--) highlighter.tokens(line);
    screen(highlighter, 30_060, 3000);
    expect(seen.length).toBeLessThan(7000);
    finish(highlighter);
    expect(screen(highlighter, 30_000).filter((tokens, row) => tokens !== before[row])).toEqual([]);
  });

  test('forgets old lines, and finds them again', () => {
    const { highlighter } = open(numbered(40_000));
    const first = highlighter.tokens(0);
    screen(highlighter, 1, 39_000);
    expect(highlighter.tokens(0)).not.toBe(first);
    expect(highlighter.tokens(0)).toEqual(first);
  });
});

test('typing all over one screen keeps every line as tokenizing the whole text has it', () => {
  const piece = fc.constantFrom('<', '>', '>', '1', 'a', '\n', '\n', '\r', '\r\n', '', '1\n'.repeat(20));
  const key = fc.tuple(fc.nat(1000), fc.nat(2), piece, fc.nat(40));
  const initial = fc.array(piece, { minLength: 60, maxLength: 80 });
  const property = fc.property(initial, fc.array(key, { minLength: 20, maxLength: 30 }), (pieces, keys) => {
    // Small chunks, so that lines often span two.
    let { highlighter } = open(Rope.from(pieces.join(''), 32));
    for (const [place, removed, insert, scroll] of keys) {
      const { length } = highlighter.doc;
      const from = Math.round((place * length) / 1000);
      highlighter = edit(highlighter, { from, to: Math.min(from + removed, length), insert });
      const top = scroll % highlighter.doc.lineCount;
      const expected = tokenize(highlighter.doc.toString(), highlighter.language).slice(top, top + 100);
      expect(JSON.stringify(settled(highlighter, top, expected.length))).toBe(JSON.stringify(expected));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

describe('a very long line', () => {
  const text = `1<${'a'.repeat(50_000)}\n2`;

  test('is coloured up to the limit, and passes on a comment that runs through it', () => {
    const { seen, highlighter } = open(text);
    expect(screen(highlighter, 0, 2)).toEqual([
      [
        { from: 0, to: 1, kind: 'number' },
        { from: 1, to: MAX_COLORED_LENGTH, kind: 'comment' },
        { from: MAX_COLORED_LENGTH, to: 50_002, kind: 'plain' },
      ],
      [{ from: 0, to: 1, kind: 'comment' }],
    ]);
    expect(seen[0]).toHaveLength(MAX_COLORED_LENGTH + 1000);
  });

  test.each([20_000, 500_000])('of %i characters may open and close a comment', (length) => {
    const filler = 'a'.repeat(length);
    const { highlighter } = open(`<${filler}\n1\n${filler}>\n2`);
    expect([1, 3].map((line) => kinds(highlighter.tokens(line)))).toEqual([['comment'], ['number']]);
  });

  test('opens a comment at its end, unless it is too long to know what its middle does', () => {
    const after = (length: number) => kinds(open(`${'1 '.repeat(length / 2)}<\n2`).highlighter.tokens(1));
    expect([after(20_000), after(500_000)]).toEqual([['comment'], ['number']]);
  });

  test('is not tokenized again for an edit in its middle', () => {
    const { seen, highlighter } = open(text);
    screen(highlighter, 0, 2);
    const next = edit(highlighter, { from: 30_000, insert: 'x' });
    const tokens = screen(next, 0, 2);
    expect(seen).toHaveLength(2);
    expect(tokens).toEqual(tokenize(next.doc.toString(), next.language));
  });

  test('carries its state on once it is cut down to the limit', () => {
    const { highlighter } = open(text);
    screen(highlighter, 0, 2);
    expect(kinds(edit(highlighter, { from: MAX_COLORED_LENGTH, to: 50_002 }).tokens(1))).toEqual(['comment']);
  });
});

describe('a paged document', () => {
  function paged(...loaded: boolean[]) {
    const pages = loaded.map((_, index) => {
      const content = Rope.from(`${index ? '' : '<'}${numbered(1000)}\n`);
      const summary = { ...content.summary, firstUnit: 0, lastUnit: 10 };
      return { summary, peek: () => (loaded[index] ? content : undefined), hold: () => fail(new Error('Loaded.')) };
    });
    return open(Rope.fromPages(pages)).highlighter;
  }

  test('keeps its guess behind an absent page, also while one types', () => {
    const highlighter = paged(true, false, true);
    expect(kinds(settled(highlighter, 2500)[0])).toEqual(['plain', 'number']);
    const next = edit(highlighter, { from: highlighter.doc.lineEnd(2510), insert: '<' });
    expect(kinds(screen(next, 2500)[11])).toEqual(['comment']);
    expect(next.pending).toBe(false);
  });

  test('is exact as far as it is loaded', () => {
    expect(kinds(settled(paged(true, true, false), 1500)[0])).toEqual(['comment']);
  });

  test('raises NotLoadedError only for a line that is itself absent', () => {
    const highlighter = paged(false, false, true);
    expect(() => highlighter.tokens(1500)).toThrow(NotLoadedError);
    expect(kinds(highlighter.tokens(2002))).toEqual(['plain', 'number']);
  });
});

test('plain text is never pending, however far the jump', () => {
  const highlighter = new Highlighter(Rope.from(numbered(20_000)), plainText, fail);
  expect(highlighter.tokens(19_999)).toEqual([{ from: 0, to: 7, kind: 'plain' }]);
  expect(highlighter.pending).toBe(false);
});

test('kindAt gives the kind of the character after an offset', () => {
  const { highlighter } = open('a1\r\n<b');
  const expected = ['plain', 'number', 'plain', 'plain', 'comment', 'comment', 'plain'];
  expect(expected.map((_, offset) => highlighter.kindAt(offset))).toEqual(expected);
});

test('a failing tokenizer is reported once, across edits too', () => {
  const onError = vi.fn();
  const tokenizer = { startState: () => 0, tokenizeLine: () => fail(new Error('Broken.')) };
  const highlighter = new Highlighter(Rope.from('a\nb'), { ...plainText, tokenizer }, onError);
  screen(highlighter, 0, 2);
  expect(edit(highlighter, { from: 0, insert: 'x' }).tokens(0)).toEqual([{ from: 0, to: 2, kind: 'plain' }]);
  expect(onError).toHaveBeenCalledOnce();
});
