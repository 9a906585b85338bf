import { scopesOfKinds } from '../language/shiki-scopes.js';
import { tokenKindFallbacks, type TokenKind } from '../language/tokenizer.js';
import type { Theme, ThemeColorName, ThemeName, TokenStyle } from './theme.js';

interface TokenRule {
  readonly scope?: string | readonly string[];
  readonly settings?: { readonly foreground?: string; readonly background?: string; readonly fontStyle?: string };
}

/** A colour theme of VS Code, as in its JSON file or in Shiki. */
export interface VSCodeTheme {
  readonly type?: string;
  readonly colors?: Readonly<Record<string, string>>;
  readonly tokenColors?: readonly TokenRule[];
  /** What TextMate themes, and those that Shiki has loaded, call `tokenColors`. */
  readonly settings?: readonly TokenRule[];
}

/** The colours of VS Code that each of ours is taken from, best first. */
const SOURCES: Readonly<Partial<Record<ThemeColorName, readonly string[]>>> = {
  caret: ['editorCursor.foreground'],
  selection: ['editor.selectionBackground'],
  selectionInactive: ['editor.inactiveSelectionBackground'],
  currentLine: ['editor.lineHighlightBackground'],
  accent: ['textLink.foreground', 'editorLink.activeForeground'],
  shadow: ['widget.shadow'],
  scrollbar: ['scrollbarSlider.hoverBackground', 'scrollbarSlider.background'],
  marginBackground: ['editorGutter.background'],
  marginForeground: ['editorLineNumber.foreground'],
  marginActiveForeground: ['editorLineNumber.activeForeground'],
  panelBackground: ['editorWidget.background'],
  popupBackground: ['editorSuggestWidget.background', 'editorHoverWidget.background', 'editorWidget.background'],
  fieldBackground: ['input.background'],
  whitespace: ['editorWhitespace.foreground'],
  guide: ['editorIndentGuide.background1', 'editorIndentGuide.background', 'editorRuler.foreground'],
  bracketUnmatched: ['editorError.foreground'],
  match: ['editor.findMatchHighlightBackground'],
  matchCurrent: ['editor.findMatchBackground'],
  breakpoint: ['debugIcon.breakpointForeground'],
  success: ['testing.iconPassed', 'terminal.ansiGreen'],
};

const ANSI_HUES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];

const MARKER_SOURCES = {
  error: 'editorError.foreground',
  warning: 'editorWarning.foreground',
  info: 'editorInfo.foreground',
};

/** VS Code knows only hexadecimal colours, and ignores any other value. */
const colorOf = (value: unknown) =>
  typeof value === 'string' && /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value) ? value : undefined;

/** Makes a theme of a VS Code theme, or of a module that has one as its default export. */
export function shikiTheme(source: VSCodeTheme | { readonly default: VSCodeTheme }): Theme {
  const theme = (source as { default?: VSCodeTheme } | undefined)?.default ?? (source as VSCodeTheme | undefined);
  const listed = theme?.settings ?? theme?.tokenColors ?? (theme?.colors && []);
  if (!theme || !Array.isArray(listed)) {
    throw new TypeError(
      "shikiTheme needs an object with colors or a list of tokenColors, such as await import('shiki/themes/nord.mjs').",
    );
  }
  const rules = (listed as readonly TokenRule[]).filter((rule) => rule?.settings);
  const global = rules.find((rule) => !rule.scope)?.settings;
  const find = (...names: readonly string[]) => names.map((name) => colorOf(theme.colors?.[name])).find(Boolean);
  const given = find('editor.background') ?? colorOf(global?.background);
  const isDark = given ? isDarkColor(given) : !/light|^vs$/i.test(theme.type ?? 'dark');
  const base: ThemeName = isDark ? (/^hc/.test(theme.type ?? '') ? 'high-contrast' : 'dark') : 'light';
  const background = given ?? (isDark ? '#1e1e1e' : '#ffffff');
  const foreground =
    find('editor.foreground') ?? colorOf(global?.foreground) ?? find('foreground') ?? (isDark ? '#d4d4d4' : '#333333');
  const mix = (percent: number) => `color-mix(in srgb, ${foreground} ${percent}%, ${background})`;
  const colors: Partial<Record<ThemeColorName, string>> = {
    background,
    foreground,
    accentForeground: background,
    border: mix(18),
    muted: mix(80),
    panelBackground: mix(4),
    popupBackground: mix(4),
    selectionInactive: mix(14),
    foldLabelBackground: mix(12),
    marginForeground: mix(65),
    whitespace: mix(30),
    guide: mix(14),
    bracket: mix(50),
  };
  for (const [name, sources] of Object.entries(SOURCES)) {
    const color = find(...sources);
    if (color) colors[name as ThemeColorName] = color;
  }
  const ansi = ['', 'Bright'].flatMap((tone) => ANSI_HUES.flatMap((hue) => find(`terminal.ansi${tone}${hue}`) ?? []));
  const kinds = (Object.keys(tokenKindFallbacks) as TokenKind[]).filter((kind) => kind !== 'plain');
  return {
    version: 1,
    extends: base,
    colors,
    ...(ansi.length === 16 && { ansi }),
    tokens: Object.fromEntries(kinds.map((kind) => [kind, styleOf(kind, rules, foreground)])),
    markers: Object.fromEntries(
      Object.entries(MARKER_SOURCES).flatMap(([type, name]) => (find(name) ? [[type, find(name)]] : [])),
    ),
  };
}

/** Every field is set, so that nothing of the extended theme shows through. */
function styleOf(kind: TokenKind, rules: readonly TokenRule[], foreground: string): TokenStyle {
  const coarser = tokenKindFallbacks[kind];
  if (!coarser) return { color: foreground, bold: false, italic: false, underline: false };
  for (const scope of scopesOfKinds[kind]) {
    const color = settingFor(scope, rules, (settings) => colorOf(settings.foreground));
    const font = settingFor(scope, rules, ({ fontStyle }) => (typeof fontStyle === 'string' ? fontStyle : undefined));
    if (!color && !font) continue;
    const background = settingFor(scope, rules, (settings) => colorOf(settings.background));
    const has = (style: string) => !!font?.includes(style);
    return {
      color: color ?? foreground,
      ...(background && { background }),
      bold: has('bold'),
      italic: has('italic'),
      underline: has('underline'),
    };
  }
  const style = styleOf(coarser, rules, foreground);
  return kind === 'strong' ? { ...style, bold: true } : kind === 'emphasis' ? { ...style, italic: true } : style;
}

/** The longest selector wins, and of equals the last. One that names an enclosing scope fits no kind. */
function settingFor(
  scope: string,
  rules: readonly TokenRule[],
  read: (settings: NonNullable<TokenRule['settings']>) => string | undefined,
): string | undefined {
  let best: string | undefined;
  let bestLength = 1;
  for (const rule of rules) {
    const value = read(rule.settings!);
    if (value === undefined) continue;
    for (const selector of String(rule.scope ?? '')
      .trim()
      .split(/\s*,\s*/)) {
      if (selector.length >= bestLength && `${scope}.`.startsWith(`${selector}.`))
        [best, bestLength] = [value, selector.length];
    }
  }
  return best;
}

function isDarkColor(color: string): boolean {
  const digits = color.length < 7 ? color.replace(/\w/g, '$&$&') : color;
  const [red, green, blue] = digits.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
  return 0.3 * red! + 0.59 * green! + 0.11 * blue! < 128;
}
