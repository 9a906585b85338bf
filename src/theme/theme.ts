import type { TokenKind } from '../language/tokenizer.js';

/** The themes in the style sheet. `auto` is `light` or `dark`, as the user's system prefers. */
export const themeNames = ['light', 'dark', 'auto', 'high-contrast', 'classic'] as const;

export type ThemeName = (typeof themeNames)[number];

/** Each is also a CSS variable: `currentLine` is `--rw-current-line`. */
export const themeColorNames = [
  'background',
  'foreground',
  'caret',
  'selection',
  'selectionInactive',
  'currentLine',
  'border',
  'accent',
  'accentForeground',
  'muted',
  'hover',
  'shadow',
  'scrollbar',
  'marginBackground',
  'marginForeground',
  'marginActiveForeground',
  'panelBackground',
  'popupBackground',
  'fieldBackground',
  'whitespace',
  'guide',
  'bracket',
  'bracketUnmatched',
  'foldLabelBackground',
  'foldLabelForeground',
  'match',
  'matchCurrent',
  'breakpoint',
  'bookmark',
  'success',
] as const;

/** Colours that no built-in theme gives. Each is derived from those above unless you set it. */
export const derivedColorNames = ['guideActive', 'stickyBackground', 'minimapSlider', 'protected'] as const;

export type ThemeColorName = (typeof themeColorNames)[number];

/** How a kind of token is drawn. Colours are any CSS colour. */
export interface TokenStyle {
  readonly color?: string;
  readonly background?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** `true` is solid for a token and wavy for a marker. */
  readonly underline?: boolean | 'solid' | 'double' | 'dotted' | 'dashed' | 'wavy';
}

/** How a type of marker is drawn. Its `color` is that of its underline, its stripe and its icon. */
export interface MarkerStyle extends TokenStyle {
  /** The colour of the marked text, which otherwise keeps that of its tokens. */
  readonly foreground?: string;
}

/** Changes to a built-in theme. It is plain JSON, and whatever it leaves out stays as in the theme it extends. */
export interface Theme {
  /** The version of this format. Keep it in a theme that you store. */
  readonly version?: 1;
  /** @default 'light' */
  readonly extends?: ThemeName;
  readonly fontFamily?: string;
  /** A number is pixels. */
  readonly fontSize?: number | string;
  /** A number below 4 is a multiple of the font size, rounded to whole pixels. Any other is pixels. */
  readonly lineHeight?: number | string;
  /** The font of panels, popups and the status bar. */
  readonly uiFontFamily?: string;
  readonly uiFontSize?: number | string;
  /** The rounding of corners. A number is pixels. */
  readonly radius?: number | string;
  readonly colors?: { readonly [Name in ThemeColorName | (typeof derivedColorNames)[number]]?: string };
  /** A string is short for `{ color }`. */
  readonly tokens?: { readonly [Kind in Exclude<TokenKind, 'plain'>]?: string | TokenStyle };
  /** The 16 colours of ANSI text, from black, red, green, yellow, blue, magenta, cyan and white to their bright forms. */
  readonly ansi?: readonly string[];
  /** By marker type: `error`, `warning`, `info`, `todo` or one of your own. A string is short for `{ color }`. */
  readonly markers?: { readonly [type: string]: string | MarkerStyle | undefined };
}

/** What the `theme` prop takes. */
export type ThemeInput = ThemeName | Theme;
