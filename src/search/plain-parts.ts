import type { Pattern } from './pattern.js';

/** Every match contains at least one of these strings. An empty list means that no such strings are known. */
type Parts = readonly string[];

/** More alternatives than this are found no faster in bytes than by the pattern itself. */
const MAX_PARTS = 16;

const TOKEN =
  /\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|\d+|[^])|\[(?:\\[^]|[^\]\\])*\]|\(\?(?:<?[=!]|<[^>]*>|[a-z-]*:)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|[^]/gu;

const shortest = (parts: Parts) => (parts.length > 0 ? Math.min(...parts.map(({ length }) => length)) : 0);

/** The one character that a token stands for, if it is plain. */
function characterOf(token: string): string | undefined {
  const code = /^\\u\{([\da-f]+)\}$/i.exec(token)?.[1];
  if (code) return String.fromCodePoint(parseInt(code, 16));
  return /^(?:[^\\^$.[]|\\[^a-zA-Z\d])$/u.test(token) ? token.replace(/^\\/, '') : undefined;
}

/**
 * Finds literal strings of which every match must contain one, such as `ode=5` for `[cC]ode=5\d+`. If case is ignored
 * they are limited to ASCII, where upper and lower case differ by one bit, and to characters that have no case.
 */
export function plainPartsOf({ source, flags }: Pattern): Parts {
  const tokens = source.match(TOKEN) ?? [];
  // K and S are also the Kelvin sign and the long s.
  const isUsable = (character: string) =>
    !flags.includes('i') || /[ -~]|\P{Changes_When_Casemapped}/u.test(character.replace(/[ks]/i, ''));
  let at = 0;

  function sequence(): Parts {
    let best: Parts = [];
    let run = '';
    const offer = (parts: Parts) => shortest(parts) > shortest(best) && (best = parts);
    for (let token; (token = tokens[at]) && token !== '|' && token !== ')';) {
      at++;
      const group = token[0] === '(' ? alternatives() : undefined;
      const character = group ? undefined : characterOf(token);
      const quantifier = /^[*+?{]/.test(tokens[at] ?? '') ? tokens[at++]! : '';
      const isOptional = /^([*?]|\{0+\b)/.test(quantifier);
      // Skip lookarounds, which are not part of the match, and groups that set their own flags.
      if (group && !isOptional && /^\((\?:|\?<[^=!].*)?$/.test(token)) offer(group);
      const isPlain = character && !isOptional && isUsable(character);
      if (isPlain) offer([(run += character)]);
      if (!isPlain || quantifier) run = '';
    }
    return best;
  }

  function alternatives(): Parts {
    const all = [sequence()];
    while (tokens[at++] === '|') all.push(sequence());
    return all.every((parts) => parts.length > 0) && all.flat().length <= MAX_PARTS ? all.flat() : [];
  }
  return alternatives();
}
