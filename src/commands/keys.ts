/*
 * A key is written as its modifiers and its name, joined by `+`: `Mod+Shift+Z`, `Alt+ArrowUp`, `Ctrl+Space`.
 * `Mod` is Cmd on Apple's systems and Ctrl elsewhere. Names are those of `KeyboardEvent.key`.
 * A chord is several keys, pressed one after another and written with a space between them: `Mod+K Mod+C`.
 */

const MODIFIERS = ['Ctrl', 'Alt', 'Shift', 'Meta'] as const;
const NAMED_KEY =
  /^(?:.|F\d\d?|Arrow(?:Up|Down|Left|Right)|Page(?:Up|Down)|Home|End|Enter|Tab|Space|Escape|Backspace|Delete|Insert|ContextMenu|Pause)$/u;
const PHYSICAL_KEYS: Readonly<Record<string, string>> = {
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Backquote: '`',
  Comma: ',',
  Period: '.',
  Slash: '/',
};

/** The characters of the US layout's keys with Shift, and without it. */
const US_SHIFTED = '_+{}|:"~<>?!@#$%^&*()';
const US_UNSHIFTED = "-=[]\\;'`,./1234567890";
/** Each key of the US layout that gives a letter with Option, followed by that letter. */
const US_OPTION_LETTERS = "Aå AÅ Bı Cç CÇ DÎ Fƒ FÏ HÓ Iˆ JÔ LÒ Mµ MÂ Oø OØ Pπ Qœ QŒ Sß SÍ Tˇ YÁ ZΩ 'æ 'Æ 9ª 0º 5ﬁ 6ﬂ";

/** The part of a keyboard event, the DOM's or React's, that tells which key it is. */
export interface KeyEvent {
  readonly key: string;
  readonly code: string;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
  readonly metaKey: boolean;
  getModifierState?(key: 'AltGraph'): boolean;
}

export function isApple(): boolean {
  return /Mac|iP/.test(globalThis.navigator?.platform ?? '');
}

function spell(held: readonly boolean[], name: string): string {
  return [
    ...MODIFIERS.filter((_, index) => held[index]),
    name.replace(/^[a-z]$/, (letter) => letter.toUpperCase()),
  ].join('+');
}

/** The one spelling of a key on a platform, with `Mod` resolved. Throws for what is not a key. */
export function normalizeKey(key: string, apple = isApple()): string {
  const chord = key.split(/ +(?=\S)/);
  if (chord.length > 1) return chord.map((part) => normalizeKey(part, apple)).join(' ');
  const parts = key.split(/\+(?!$)/);
  const name = parts.pop()!;
  const aliases: Record<string, string> = { Mod: apple ? 'Meta' : 'Ctrl', Cmd: 'Meta', Control: 'Ctrl' };
  const modifiers = parts.map((part) => aliases[part] ?? part);
  const held = MODIFIERS.map((modifier) => modifiers.includes(modifier));
  if (!NAMED_KEY.test(name) || modifiers.some((part) => !MODIFIERS.includes(part as 'Ctrl'))) {
    throw new RangeError(`"${key}" is not a key. Write it like "Mod+Shift+K", "Alt+ArrowUp" or "F3".`);
  }
  return spell(held, name);
}

/** The unfinished beginnings of a chord. A single key has none. */
export function prefixesOf(key: string): string[] {
  return Array.from(key.matchAll(/ (?=\S)/g), ({ index }) => key.slice(0, index));
}

/** The keys that an event may stand for, the likeliest first. None for a modifier alone, or a typed character. */
export function keysOfEvent(event: KeyEvent, apple = isApple()): string[] {
  const { key = '', code = '', ctrlKey, altKey, shiftKey, metaKey } = event;
  const held = [ctrlKey, altKey, shiftKey, metaKey];
  if (key === ' ') return [spell(held, 'Space')];
  // WebKit on Linux has no name for Tab with Shift.
  if (key === 'Unidentified' && code === 'Tab') return [spell(held, code)];
  if (key.length > 1 && key !== 'Dead') return NAMED_KEY.test(key) ? [spell(held, key)] : [];

  const physical = /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? PHYSICAL_KEYS[code];
  const isPlain = /^[a-z]$/i.test(key) || key === physical || !physical;
  // Windows reports AltGr as Ctrl with Alt.
  if (!apple && (event.getModifierState?.('AltGraph') || (ctrlKey && altKey && !isPlain))) return [];
  if (isPlain || !(ctrlKey || altKey || metaKey)) return key.length === 1 ? [spell(held, key)] : [];
  if (!/^[!-~]$/.test(key)) {
    // Option is how a layout such as the Polish one types its own letters.
    const isTyped =
      apple && !ctrlKey && !metaKey && /^\p{L}$/u.test(key) && !US_OPTION_LETTERS.includes(physical + key);
    // A letter of another script counts as the Latin one of its key.
    return isTyped ? [] : [spell(held, physical)];
  }
  if (!shiftKey) return [spell(held, key)];

  // A symbol that needs Shift counts without it, then as the US layout spells it, and last by where its key lies.
  const [asTyped, byPosition] = [spell([ctrlKey, altKey, false, metaKey], key), spell(held, physical)];
  const unshifted = US_UNSHIFTED[US_SHIFTED.indexOf(key)];
  if (unshifted === physical) return [byPosition, asTyped];
  if (unshifted && !/\d/.test(unshifted)) return [asTyped, spell(held, unshifted), byPosition];
  // With Cmd, macOS gives the character that the key has without Shift.
  return apple && metaKey && !/\d/.test(physical) ? [spell(held, key), asTyped, byPosition] : [asTyped, byPosition];
}

/** The key to record for an event, spelled as `normalizeKey` does. */
export function keyOfEvent(event: KeyEvent, apple?: boolean): string | undefined {
  return keysOfEvent(event, apple)[0];
}

/** A key as people read it: `Ctrl+Shift+Z`, or `⇧⌘Z` on Apple's systems. */
export function formatKey(key: string, apple = isApple()): string {
  const text = normalizeKey(key, apple).replace(/Arrow/g, '').replace(/Page/g, 'Page ');
  return apple ? text.replace(/(Ctrl|Alt|Shift|Meta)\+/g, (_, name: 'Ctrl') => '⌃⌥⇧⌘'[MODIFIERS.indexOf(name)]!) : text;
}
