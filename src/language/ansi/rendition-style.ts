import type { AnsiColor, Rendition } from './rendition.js';

/**
 * The 16 colours on a light and on a dark background, for a theme that names none. Each can be read on its own, so
 * black and white are greys where they would vanish.
 */
export const DEFAULT_PALETTE = [
  ['#1f2430', '#9099ab'],
  ['#b3172b', '#ff8f96'],
  ['#116932', '#9bd88a'],
  ['#7a5900', '#e8cc70'],
  ['#0b53c4', '#82b8ff'],
  ['#9622a8', '#e29df5'],
  ['#00646e', '#6fd6d6'],
  ['#545c6b', '#dce1ea'],
  ['#5f6776', '#9ca6b8'],
  ['#d11f2f', '#ffb0b5'],
  ['#157a3a', '#b4f5a1'],
  ['#8c6600', '#ffe88f'],
  ['#1565e0', '#a8ceff'],
  ['#b02ac4', '#f0bdff'],
  ['#007682', '#97f0f0'],
  ['#3c4352', '#ffffff'],
] as const;

const cssOf = (color: AnsiColor) =>
  typeof color === 'string' ? color : `var(--rw-ansi-${color}, light-dark(${DEFAULT_PALETTE[color]!.join(', ')}))`;

function isLight(hex: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => (parseInt(hex.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue! > 0.18;
}

type Colors = { color?: string; '--rw-fill'?: string; colorScheme?: string };

/** Programs choose colours for a dark terminal. Exact ones are kept, and the others are made to suit what they meet. */
function colorsOf({ color, background, inverse }: Rendition): Colors {
  const [ink, ground] = inverse ? [background, color] : [color, background];
  if (typeof ground === 'string') {
    const colorScheme = isLight(ground) ? 'light' : 'dark';
    return { colorScheme, color: cssOf(ink ?? 'light-dark(#000, #fff)'), '--rw-fill': ground };
  }
  if (ground === undefined && !inverse) return ink === undefined ? {} : { color: cssOf(ink) };
  const fill = cssOf(ground ?? 'var(--rw-foreground)');
  // The colours for a light background are the dark ones.
  if (typeof ink === 'string') return { colorScheme: isLight(ink) ? 'light' : 'dark', color: ink, '--rw-fill': fill };
  if (inverse) return { color: 'var(--rw-background)', '--rw-fill': fill };
  // All 16 contrast with the editor's background, and so not with one another. Behind text they are only a tint.
  const isHue = ink !== undefined && ink % 8 > 0 && ink % 8 < 7;
  return {
    color: cssOf(isHue ? ink : 'var(--rw-foreground)'),
    '--rw-fill': `color-mix(in srgb, ${fill} 25%, transparent)`,
  };
}

/** How to draw text in a rendition, as the properties of a decoration. */
export function styleOf(rendition: Rendition) {
  const { bold, dim, italic, underline, struck, link } = rendition;
  const lines = [(underline || link) && 'underline', struck && 'line-through'].filter(Boolean).join(' ');
  const style = {
    ...(link && { color: 'var(--rw-token-link)', cursor: 'pointer' }),
    ...colorsOf(rendition),
    ...(bold && { fontWeight: 'bold' }),
    ...(dim && { opacity: 0.7 }),
    ...(italic && { fontStyle: 'italic' }),
    ...(lines && { textDecorationLine: lines }),
  };
  const attributes = link
    ? { href: link, title: link, target: '_blank', rel: 'noopener noreferrer', tabIndex: '-1', draggable: 'false' }
    : undefined;
  return { className: 'rw-ansi', style, attributes, resizes: false };
}
