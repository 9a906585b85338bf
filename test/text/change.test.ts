import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Change } from '../../src/text/change.js';
import { Rope } from '../../src/text/rope.js';
import { awkwardText, checkTree, editSeeds, editString, fitEdits, leafSizes, pagedRope } from './rope-model.js';

const settings = { seed: 3, numRuns: 500 };

/** Three changes that follow one another. */
const chains = fc
  .tuple(awkwardText(30), leafSizes, fc.boolean(), fc.array(editSeeds, { minLength: 3, maxLength: 3 }))
  .map(([text, leafSize, paged, rounds]) => {
    let doc = (paged ? pagedRope : Rope.from)(text, leafSize);
    return rounds.map((seeds) => {
      const edits = fitEdits(seeds, doc.length);
      const change = Change.of(doc, edits);
      doc = change.after;
      return { change, edits, leafSize };
    });
  });

const replay = (change: Change) => editString(change.before.toString(), change.edits());

test('a change makes the edits that a string would get, and its inverse restores the text', () => {
  const property = fc.property(chains, (chain) => {
    for (const { change, edits, leafSize } of chain) {
      const before = change.before.toString();
      const after = editString(before, edits);
      expect(checkTree(change.after.root, leafSize)).toBe(after);
      expect(replay(change)).toBe(after);
      expect(replay(change.invert())).toBe(before);
      expect(change.invert().apply(Rope.from(after)).toString()).toBe(before);
    }
  });
  fc.assert(property, settings);
});

test('composing associates, and does what its parts do', () => {
  const property = fc.property(chains, (chain) => {
    const [a, b, c] = chain.map(({ change }) => change) as [Change, Change, Change];
    for (const whole of [a.compose(b).compose(c), a.compose(b.compose(c))]) {
      expect(replay(whole)).toBe(c.after.toString());
      expect(replay(whole.invert())).toBe(a.before.toString());
    }
    expect([...a.compose(b).compose(c).sections()]).toEqual([...a.compose(b.compose(c)).sections()]);
  });
  fc.assert(property, settings);
});

test('offsets keep their order, and the characters that no edit touches keep their offsets beside them', () => {
  const property = fc.property(chains, ([first]) => {
    const { change, edits } = first!;
    for (let offset = 0; offset <= change.before.length; offset++) {
      expect(change.mapOffset(offset, 'before')).toBeLessThanOrEqual(change.mapOffset(offset, 'after'));
      if (offset === change.before.length) break;
      for (const bias of ['before', 'after'] as const) {
        expect(change.mapOffset(offset, bias)).toBeLessThanOrEqual(change.mapOffset(offset + 1, bias));
      }
      if (edits.some(({ from, to }) => from <= offset && offset < to)) continue;
      const earlier = edits.filter(({ to }) => to <= offset);
      const moved = earlier.reduce((at, { from, to, insert }) => at + insert.length - (to - from), offset);
      expect([change.mapOffset(offset, 'after'), change.mapOffset(offset + 1, 'before')]).toEqual([moved, moved + 1]);
    }
  });
  fc.assert(property, settings);
});

test('the ends of a replaced range go to the ends of its replacement, and the bias decides inside it', () => {
  const change = Change.of(Rope.from('abcdef'), { from: 1, to: 4, insert: 'XY' });
  expect([1, 2, 4].map((offset) => change.mapOffset(offset, 'before'))).toEqual([1, 1, 3]);
  expect([1, 2, 4].map((offset) => change.mapOffset(offset, 'after'))).toEqual([1, 3, 3]);
});

test('changes compose across text that was added to the end between them', () => {
  const first = Change.of(Rope.from('ab'), { from: 0, insert: '1' });
  const whole = first.compose(Change.of(first.after.concat(Rope.from('cd')), { from: 4, to: 5 }));
  expect([whole.before.toString(), replay(whole)]).toEqual(['abcd', '1abc']);
});

test('overlapping edits and text that is no text are refused', () => {
  const doc = Rope.from('abcdef');
  expect(() =>
    Change.of(doc, [
      { from: 0, to: 3 },
      { from: 2, to: 4 },
    ]),
  ).toThrow('0–3 and 2–4 overlap');
  expect(() => Change.of(doc, { from: 0, insert: 1 as never })).toThrow('must be a string or a Rope');
});
