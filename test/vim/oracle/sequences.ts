import fc from 'fast-check';
import { chosen } from './chosen.js';

export interface Sequence {
  /** Names it among the recorded answers. */
  readonly id: string;
  readonly group: 'everyday' | 'rare' | 'seeded';
  readonly text: string;
  readonly keys: string;
  readonly autoIndent: boolean;
}

export interface Outcome {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const TEXTS: Readonly<Record<string, string>> = {
  code: `function add(first, second) {
    const total = first + second * 10;
    if (total > 99) {
        log("big total", [total, 7]);
    }

    return total;
}
add(1, 2);`,
  prose: `The quick brown fox jumps. It runs over the lazy dog.
Foxes don't rest; they run, and run.

A second paragraph has (some) words.
  It is indented here.
End of the text`,
  list: 'pear 3\napple 10\nfig 2\napple 10\nBanana -5\n\ncherry 007\nkiwi 0x0f',
  tags: '<div class="a">\n  <p>one <b>two</b> three</p>\n</div>',
  wide: 'a😀b 👨‍👩‍👧 c\nnaïve cafe\u0301 über\n\tx\ty\n日本語 text\nlast line here',
  indented: 'top\n    one two\n    three\nend',
};

const MOTIONS = 'h l j k w b e W B E ge 0 ^ $ G gg } { fo ta Fe T, ; % 2w 3l 2j 2e 2b + - /to<CR> ?e<CR> n *'.split(
  ' ',
);
const OBJECTS = 'iw aw iW i( a( i{ i" ip ap'.split(' ');
const EDITS = [
  ...'x X 3x dd 2dd D J p P yy Y ~ rz . u <C-r> >> << <C-a> ddp xp yyp'.split(' '),
  ...'i a I A o O s S C cc R 2i'.split(' ').map((key) => `${key}new<Esc>`),
];

const motion = fc.constantFrom(...MOTIONS);
const target = fc.constantFrom(...MOTIONS, ...OBJECTS);
const step = fc.oneof(
  motion,
  motion,
  fc.constantFrom(...EDITS),
  fc.tuple(fc.constantFrom('d', 'd', 'y', 'gU', '>'), target).map((parts) => parts.join('')),
  target.map((keys) => `c${keys}z<Esc>`),
  fc
    .tuple(fc.constantFrom('v', 'V', '<C-v>'), motion, fc.constantFrom('d', 'y', 'U', '>', 'J', 'cz<Esc>'))
    .map((parts) => parts.join('')),
);
const seeded = fc.sample(
  fc.tuple(fc.constantFrom('code', 'prose'), fc.nat(5), fc.nat(3), fc.array(step, { minLength: 2, maxLength: 4 })),
  { seed: Number(process.env.ROPEWALK_VIM_SEED ?? 1), numRuns: 400, unbiased: true },
);

function sequence(group: Sequence['group'], name: string, keys: string): Sequence {
  return { id: `${name}: ${keys}`, group, text: TEXTS[name]!, keys, autoIndent: name === 'indented' };
}

export const sequences: readonly Sequence[] = [
  ...(['everyday', 'rare'] as const).flatMap((group) =>
    Object.entries(chosen[group]).flatMap(([name, list]) =>
      list
        .trim()
        .split(/ {2,}|\n */)
        .map((keys) => sequence(group, name, keys)),
    ),
  ),
  ...seeded.map(([name, lines, words, steps]) =>
    sequence('seeded', name, 'j'.repeat(lines) + 'w'.repeat(words) + steps.join('')),
  ),
];
