import { splitGraphemes } from '../../core.js';

/* A key is a grapheme, or a name in Vim's notation, such as `<Esc>` or `<C-w>`. */

const NAMES = 'Esc CR BS Del Tab Left Right Up Down Home End PageUp PageDown Ins Space'.split(' ');
const ALIASES: Readonly<Record<string, string>> = {
  lt: '<',
  bar: '|',
  bslash: '\\',
  enter: 'CR',
  return: 'CR',
  escape: 'Esc',
  backspace: 'BS',
  delete: 'Del',
  insert: 'Ins',
};

/** `modifiers` holds any of C, A, D (Cmd) and S. An unknown name gives nothing. */
function spell(modifiers: string, given: string): string | undefined {
  const lower = given.toLowerCase().replace(/^arrow/, '');
  const known = Object.hasOwn(ALIASES, lower) ? ALIASES[lower] : NAMES.find((name) => name.toLowerCase() === lower);
  const name =
    known ?? (/^f\d\d?$/.test(lower) ? given.toUpperCase() : lower.length === 1 && modifiers ? lower : undefined);
  const prefix = [...'CADS'].flatMap((letter) => (modifiers.includes(letter) ? `${letter}-` : [])).join('');
  if (prefix === 'S-' && name?.length === 1) return name.toUpperCase();
  return name && (prefix ? `<${prefix}${name}>` : name === 'Space' ? ' ' : name.length > 1 ? `<${name}>` : name);
}

export const isNamed = (key: string) => key.length > 2 && key[0] === '<';

/** The keys that a text in Vim's notation stands for. */
export function parseKeys(text: string, leader = '\\'): string[] {
  return text.split(/(<(?:[cadms]-)*(?:\w+|[^\s<>])>)/i).flatMap((part, index) => {
    if (index % 2 && /^<(?:leader|nop)>$/i.test(part)) return part.length > 5 ? parseKeys(leader) : [];
    const [, modifiers, name] = (index % 2 && /^<((?:.-)*)(.+)>$/.exec(part)) || [];
    const key = name && spell(modifiers!.toUpperCase().replace('M', 'A'), name);
    return key || [...splitGraphemes(part)].map((unit) => (unit === '\n' ? '<CR>' : unit));
  });
}

export const writeKeys = (keys: Iterable<string>) => Array.from(keys, (key) => (key === '<' ? '<lt>' : key)).join('');

/** A key of the kit, such as `Ctrl+W`, in Vim's notation. Its event tells what character it makes. */
export function toVimKey(key: string, event: KeyboardEvent | undefined): string | undefined {
  const parts = key.split(/\+(?!$)/);
  const name = parts.pop()!;
  const modifiers = parts.map((part) => (part === 'Meta' ? 'D' : part[0])).join('');
  // On a Mac, Option makes characters, such as the braces of many layouts.
  const isOption = /^AS?$/.test(modifiers) && /^[^\w\s]$/.test(event?.key ?? '') && /Mac|iP/.test(navigator.platform);
  if (isOption || (/^S?$/.test(modifiers) && name.length === 1))
    return event?.key ?? (modifiers ? name : name.toLowerCase());
  return spell(modifiers === 'S' && /^(?:Space|Enter|Backspace|Escape)$/.test(name) ? '' : modifiers, name);
}
