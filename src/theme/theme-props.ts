import { tokenKindFallbacks } from '../language/tokenizer.js';
import { markerVariable } from '../state/inspection/marker-style.js';
import { derivedColorNames, themeColorNames, themeNames, type ThemeInput } from './theme.js';

export interface ThemeProps {
  'data-rw-theme'?: string;
  style?: Record<string, string>;
}

const SETTINGS = ['fontFamily', 'fontSize', 'lineHeight', 'uiFontFamily', 'uiFontSize', 'radius'];
const STYLE_FIELDS = ['color', 'background', 'bold', 'italic', 'underline'];

/** The attribute and the CSS variables that give an element and all inside it a theme. Throws on a bad theme. */
export function themeProps(theme: ThemeInput | undefined): ThemeProps {
  if (theme == null) return {};
  if (typeof theme === 'string') return { 'data-rw-theme': oneOf('theme', theme, themeNames) };
  const style: Record<string, string> = {};
  const set = (path: string, variable: string, value: unknown) => {
    // A server writes these into a style attribute, where a semicolon would begin another declaration.
    if (typeof value !== 'string' || !value || /[;{}]|url\(/i.test(value)) fail(path, 'one CSS value', value);
    style[variable] = value;
  };
  const setStyle = (path: string, variable: string, given: unknown, fields: string[], line: string) => {
    each(path, typeof given === 'string' ? { color: given } : given, fields, (path, field, value) => {
      if (field === 'underline') {
        oneOf(path, value, [true, false, 'solid', 'double', 'dotted', 'dashed', 'wavy']);
        set(path, `${variable}-decoration`, value ? `underline ${value === true ? line : value}` : 'none');
      } else if (field === 'bold' || field === 'italic') {
        const name = `${variable}-${field === 'bold' ? 'weight' : 'style'}`;
        set(path, name, oneOf(path, value, [true, false]) ? field : 'normal');
      } else set(path, field === 'color' ? variable : `${variable}-${field}`, value);
    });
  };
  // First, since a later version may have fields that this one would refuse.
  oneOf('theme.version', theme.version ?? 1, [1]);
  each(
    'theme',
    theme,
    ['version', 'extends', 'colors', 'tokens', 'markers', 'ansi', ...SETTINGS],
    (path, field, value) => {
      if (field === 'colors') {
        each(path, value, [...themeColorNames, ...derivedColorNames], (path, name, color) =>
          set(path, variableOf(name), color),
        );
      } else if (field === 'tokens') {
        each(path, value, Object.keys(tokenKindFallbacks).slice(1), (path, kind, given) =>
          setStyle(path, `--rw-token-${kind}`, given, STYLE_FIELDS, 'solid'),
        );
      } else if (field === 'markers') {
        each(path, value, undefined, (path, type, given) =>
          setStyle(path, markerVariable(type), given, [...STYLE_FIELDS, 'foreground'], 'wavy'),
        );
      } else if (field === 'ansi') {
        if (!Array.isArray(value) || value.length !== 16) fail(path, 'a list of 16 colours', value);
        value.forEach((color, index) => set(`${path}[${index}]`, `--rw-ansi-${index}`, color));
      } else if (SETTINGS.includes(field)) {
        if (typeof value === 'number' && /Size|Height|radius/.test(field)) {
          if (!(value < Infinity && (value > 0 || (!value && field === 'radius')))) fail(path, 'a length', value);
          value = field === 'lineHeight' && value < 4 ? `round(${value}em, 1px)` : `${value}px`;
        }
        set(path, variableOf(field), value);
      }
    },
  );
  return { 'data-rw-theme': oneOf('theme.extends', theme.extends ?? 'light', themeNames), style };
}

function variableOf(name: string): string {
  return `--rw-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

function each(
  path: string,
  object: unknown,
  keys: readonly string[] | undefined,
  visit: (path: string, key: string, value: unknown) => void,
): void {
  if (!object || typeof object !== 'object' || Array.isArray(object)) fail(path, 'an object', object);
  for (const [key, value] of Object.entries(object)) {
    if (keys) oneOf(`A key of ${path}`, key, keys);
    if (value !== undefined) visit(`${path}.${key}`, key, value);
  }
}

function oneOf<Value>(path: string, value: Value, known: readonly unknown[]): Value {
  return known.includes(value) ? value : fail(path, `one of ${known.join(', ')}`, value);
}

function fail(path: string, wanted: string, value: unknown): never {
  throw new TypeError(`${path} must be ${wanted}, not ${typeof value === 'number' ? value : JSON.stringify(value)}.`);
}
