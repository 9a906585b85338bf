import type { Encoder } from '../codec.js';
import type { Alphabet, Ideographs, Language } from './languages.js';

type Kind = 'ascii' | 'latin' | 'script' | 'wide' | 'digit' | 'sign' | 'punctuation' | 'other';

interface Character {
  readonly kind: Kind;
  readonly cost: number;
  readonly letterCase?: 'upper' | 'lower';
  readonly isVowel?: boolean;
}

const EDGE: Character = { kind: 'other', cost: 0 };

/** Those that may stand within a word or against one. */
const PUNCTUATION = '\u00a0’‘“”„«»–—…·°µ®™،؛؟¿¡';
const SIGNS = '€£§©±×•№¥²³½¼¾ºª´‰¢÷';
const ASCII_COST = 4.5;
const UNKNOWN_COST = 16;
const ODD_COST = 5;
const FAULT_COST = 30;

const isLetter = ({ kind }: Character) => kind === 'ascii' || kind === 'latin' || kind === 'script';

function describeLetter(character: string, kind: Kind, cost: number): Character {
  const lower = character.toLowerCase();
  const letterCase = lower !== character ? 'upper' : character.toUpperCase() !== character ? 'lower' : undefined;
  return { kind, cost, letterCase, isVowel: /^[aeiouyæøœı]/.test(lower.normalize('NFD')) };
}

function inAlphabet(character: string, { letters, isLatin, first, step }: Alphabet): Character {
  // The dotted capital I of Turkish is as frequent as the dotless small one.
  const rank = letters.indexOf(character === 'İ' ? 'ı' : character.toLowerCase());
  if (rank < 0 && !/[\p{L}\p{M}]/u.test(character)) return { kind: 'sign', cost: UNKNOWN_COST };
  const kind = (rank < 0 ? /\p{sc=Latin}/u.test(character) : isLatin) ? 'latin' : 'script';
  return describeLetter(character, kind, rank < 0 ? 13 : first + rank * step);
}

function inIdeographs(character: string, { common, everyday, hasKana }: Ideographs, codec: Encoder): Character {
  if (/[\u3000-\u301c\u30fb\uff01-\uff5e￥℃※○]/.test(character)) return { kind: 'other', cost: 9 };
  if (/[ぁ-ー]/.test(character)) return { kind: 'wide', cost: hasKana ? 7 : UNKNOWN_COST };
  // Half-width kana take one byte in Shift_JIS, so they are what most bytes of other encodings look like.
  if (/[ｦ-ﾟ]/.test(character)) return { kind: 'script', cost: codec.encoding === 'shift_jis' ? 7 : 12 };
  if (common.includes(character)) return { kind: 'wide', cost: 8.5 };
  const [lead = 0, trail = 0] = codec.encode(character, true) as Uint8Array;
  const sequence = lead * 0x100 + trail;
  const isEveryday = sequence >= everyday[0] && sequence <= everyday[1] && trail >= everyday[2];
  return { kind: 'wide', cost: isEveryday ? 12.5 : 19 };
}

function describe(character: string, language: Language, codec: Encoder): Character {
  if (/[a-z]/i.test(character)) return describeLetter(character, 'ascii', ASCII_COST);
  if (/\d/.test(character)) return { kind: 'digit', cost: 0 };
  // These can be the second byte of a character in another reading, so they cannot be free in this one.
  if (character < '\x80') return { kind: 'other', cost: character === ' ' ? 0 : 7 };
  if (/[\p{Cc}\p{Cs}\p{Co}]/u.test(character)) return { kind: 'other', cost: FAULT_COST };
  const isWide = 'common' in language;
  if (PUNCTUATION.includes(character)) return { kind: 'punctuation', cost: isWide ? 10 : 7.5 };
  const rank = SIGNS.indexOf(character);
  if (rank >= 0) return { kind: 'sign', cost: isWide ? 11 : 6.5 + rank * 0.15 };
  return isWide ? inIdeographs(character, language, codec) : inAlphabet(character, language);
}

/** What is unlikely about a character above ASCII standing between these two. */
function contextCost(before: Character, here: Character, after: Character): number {
  const count = (test: (neighbour: Character) => unknown) => Number(!!test(before)) + Number(!!test(after));
  const letters = count(isLetter);
  if (here.kind === 'other') return 0;
  if (here.kind === 'punctuation')
    return count(({ kind }) => kind === 'latin' || kind === 'script') === 2 ? 5 : letters;
  if (here.kind === 'sign') return [0, 2, 10][letters]! + 2 * count(({ kind }) => kind === 'sign');
  if (here.kind === 'wide') return 3 * letters;
  const alone = letters === 0 ? 3 + 3 * count(({ kind }) => kind === 'digit') : 0;
  if (here.kind === 'script') return alone + 8 * count(({ kind }) => kind === 'ascii' || kind === 'latin');
  // Vowels and consonants tend to take turns, and accented letters come one or two at a time.
  const alike = count((neighbour) => isLetter(neighbour) && neighbour.isVowel === here.isVowel);
  return alone + alike + [0, 0.5, 5][count(({ kind }) => kind === 'latin')]!;
}

function caseCost(earlier: Character, before: Character, here: Character): number {
  if (before.kind === 'ascii' && here.kind === 'ascii') return 0;
  if (here.letterCase === 'upper') return before.letterCase === 'lower' ? 7 : before.letterCase ? 0.7 : 1;
  return here.letterCase && before.letterCase === 'upper' && earlier.letterCase === 'upper' ? 5 : 0;
}

/** How unlikely it is, in bits, that someone wrote this text in this language. It stops counting at `limit`. */
export function readingCost(text: string, language: Language, codec: Encoder, limit: number): number {
  const known = new Map<string, Character>();
  let [earlier, before, here] = [EDGE, EDGE, EDGE];
  // Square and cubic metres are as likely as any sign, though theirs stands against a letter.
  const words = `${text.replace(/m[²³]/g, 'm °')} `;
  let cost = 'odd' in language && language.odd ? ODD_COST * (words.match(language.odd)?.length ?? 0) : 0;
  for (const character of words) {
    let after = known.get(character);
    if (!after) known.set(character, (after = describe(character, language, codec)));
    cost += here.cost + caseCost(earlier, before, here);
    if (here.kind !== 'ascii' && here.kind !== 'digit') cost += contextCost(before, here, after);
    if (cost >= limit) break;
    [earlier, before, here] = [before, here, after];
  }
  return cost;
}
