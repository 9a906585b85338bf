export { markerColor } from '../state/inspection/marker-style.js';
export { builtInThemes, type BuiltInTheme } from './built-in-themes.js';
export { themeProps, type ThemeProps } from './theme-props.js';
export {
  derivedColorNames,
  themeColorNames,
  themeNames,
  type MarkerStyle,
  type Theme,
  type ThemeColorName,
  type ThemeInput,
  type ThemeName,
  type TokenStyle,
} from './theme.js';
