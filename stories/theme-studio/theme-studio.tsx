import { Fragment, useState } from 'react';
import {
  builtInThemes,
  CodeEditor,
  derivedColorNames,
  themeColorNames,
  themeProps,
  tokenKindFallbacks,
  type BuiltInTheme,
  type Theme,
  type ThemeColorName,
  type TokenKind,
  type TokenStyle,
} from 'ropewalk';
import json from 'ropewalk/languages/json';
import { DEFAULT_PALETTE } from '../../src/language/ansi/rendition-style.js';
import { contrast } from './color.js';
import { ColorRow, Headings, StyleRow } from './fields.js';
import { ansiNames, previews } from './previews.js';
import './theme-studio.css';

type Styles = Record<string, TokenStyle | undefined>;

interface Draft extends Theme {
  extends: BuiltInTheme['extends'];
  tokens?: Styles;
  markers?: Styles;
}

const KINDS = Object.keys(tokenKindFallbacks).filter((kind) => kind !== 'plain') as TokenKind[];

const SETTINGS = [
  { field: 'fontFamily', label: 'Font', placeholder: 'monospace' },
  { field: 'fontSize', label: 'Font size', placeholder: '13', min: 6, max: 72 },
  { field: 'lineHeight', label: 'Line height', placeholder: '1.5', min: 1, max: 3, step: 0.05 },
  { field: 'uiFontFamily', label: 'Panel font', placeholder: 'system-ui' },
  { field: 'uiFontSize', label: 'Panel font size', placeholder: '12', min: 6, max: 36 },
  { field: 'radius', label: 'Corner radius', placeholder: '6', min: 0, max: 24 },
] as const;

/** The colours that follow another in the style sheet, wherever the built-in theme has the two alike. */
const LEADERS: Partial<Record<ThemeColorName, ThemeColorName>> = {
  marginBackground: 'background',
  fieldBackground: 'background',
  marginActiveForeground: 'foreground',
  foldLabelForeground: 'muted',
  caret: 'accent',
  bookmark: 'accent',
};

const DERIVED_FROM: Record<(typeof derivedColorNames)[number], ThemeColorName> = {
  guideActive: 'bracket',
  stickyBackground: 'background',
  minimapSlider: 'hover',
  protected: 'hover',
};

/** The marker types of `ropewalk/diff`, with what its style sheet gives them. */
const CHANGES = [
  { type: 'added', follows: 'success', tint: '#2ebd5922' },
  { type: 'removed', follows: 'error', tint: '#ff4d5720' },
  { type: 'changed', follows: 'accent', tint: '#3d8bff22' },
] as const;

export function ThemeStudio() {
  const [previewName, setPreviewName] = useState(Object.keys(previews)[0]!);
  const Preview = previews[previewName]!;
  const [theme, setTheme] = useState<Draft>({ version: 1, extends: 'dark' });
  const [resets, setResets] = useState(0);
  const [copied, setCopied] = useState<{ text: string; message: string }>();
  const base = builtInThemes[theme.extends];
  const text = JSON.stringify(theme, null, 2);

  function colorOf(name: ThemeColorName): string {
    const leader = LEADERS[name];
    const followed = leader && base.colors[leader] === base.colors[name] ? theme.colors?.[leader] : undefined;
    return theme.colors?.[name] ?? followed ?? base.colors[name];
  }

  function tokenStyle(kind: TokenKind): TokenStyle & { color: string } {
    const coarser = tokenKindFallbacks[kind];
    if (!coarser) return { color: colorOf('foreground') };
    return { ...tokenStyle(coarser), ...(base.tokens as Styles)[kind], ...theme.tokens?.[kind] };
  }

  const isDark = contrast('#ffffff', [base.colors.background]) > 4.5;
  const ansi = theme.ansi ?? DEFAULT_PALETTE.map(([light, dark]) => (isDark ? dark : light));
  const errorColor = theme.markers?.error?.color ?? (base.markers as Styles).error!.color!;

  const recolor = (name: string) => (color: string) =>
    setTheme({ ...theme, colors: { ...theme.colors, [name]: color } });

  const restyle = (group: 'tokens' | 'markers', name: string) => (change: TokenStyle) =>
    setTheme({ ...theme, [group]: { ...theme[group], [name]: { ...theme[group]?.[name], ...change } } });

  /** A value that is only half typed leaves the theme as it was. */
  function changeSetting(field: string, input: HTMLInputElement) {
    const value = input.value.trim() && input.type === 'number' ? input.valueAsNumber : input.value.trim() || undefined;
    const next = { ...theme, [field]: value };
    input.setCustomValidity('');
    try {
      themeProps(next);
    } catch (error) {
      input.setCustomValidity((error as Error).message);
    }
    if (input.validity.valid) setTheme(next);
  }

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setCopied({ text, message: 'Copied' });
    } catch {
      setCopied({ text, message: 'The browser refused. Select the text and copy it.' });
    }
  }

  function reset() {
    setTheme({ version: 1, extends: theme.extends });
    setResets(resets + 1);
  }

  return (
    <div className="studio">
      <div className="studio-controls" key={resets}>
        <fieldset>
          <legend>Base</legend>
          <label className="studio-row">
            <span>Extends</span>
            <select
              className="rw-field"
              value={theme.extends}
              onChange={({ target }) => setTheme({ ...theme, extends: target.value as Draft['extends'] })}
            >
              {Object.keys(builtInThemes).map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
          {SETTINGS.map(({ field, label, ...input }) => (
            <label key={field} className="studio-row">
              <span>{label}</span>
              <input
                className="rw-field"
                type={'min' in input ? 'number' : 'text'}
                {...input}
                onChange={({ target }) => changeSetting(field, target)}
              />
            </label>
          ))}
        </fieldset>
        <fieldset>
          <legend>Tokens</legend>
          <Headings name="Kind" color="Text" styles />
          {KINDS.map((kind) => (
            <StyleRow
              key={kind}
              name={kind}
              style={tokenStyle(kind)}
              ground={colorOf('background')}
              least={4.5}
              onChange={restyle('tokens', kind)}
            />
          ))}
        </fieldset>
        <fieldset>
          <legend>Markers</legend>
          <Headings name="Type" color="Underline" styles />
          {Object.entries(base.markers).map(([type, style]) => (
            <StyleRow
              key={type}
              name={`${type} marker`}
              style={{ color: colorOf('accent'), underline: true, ...style, ...theme.markers?.[type] }}
              ground={colorOf('background')}
              least={3}
              onChange={restyle('markers', type)}
            />
          ))}
        </fieldset>
        <fieldset>
          <legend>Colours</legend>
          <Headings name="Name" />
          {themeColorNames.map((name) => (
            <ColorRow key={name} label={name} value={colorOf(name)} onChange={recolor(name)} />
          ))}
          <p>Hints, Vim and language servers take their colours from these and from the tokens.</p>
        </fieldset>
        <fieldset>
          <legend>Derived colours</legend>
          <Headings name="Name" />
          {derivedColorNames.map((name) => (
            <ColorRow
              key={name}
              label={name}
              value={theme.colors?.[name] ?? colorOf(DERIVED_FROM[name])}
              onChange={recolor(name)}
            />
          ))}
        </fieldset>
        <fieldset>
          <legend>Changes</legend>
          <Headings name="Lines" />
          {CHANGES.map(({ type, follows, tint }) => (
            <Fragment key={type}>
              <ColorRow
                label={`${type} mark`}
                value={theme.markers?.[type]?.color ?? (follows === 'error' ? errorColor : colorOf(follows))}
                onChange={(color) => restyle('markers', type)({ color })}
              />
              <ColorRow
                label={`${type} tint`}
                value={theme.markers?.[type]?.background ?? tint}
                onChange={(background) => restyle('markers', type)({ background })}
              />
            </Fragment>
          ))}
        </fieldset>
        <fieldset>
          <legend>Logs</legend>
          <Headings name="ANSI colour" />
          {ansiNames.map((name, index) => (
            <ColorRow
              key={name}
              label={name}
              value={ansi[index]!}
              onChange={(color) => setTheme({ ...theme, ansi: ansi.with(index, color) })}
            />
          ))}
        </fieldset>
      </div>
      <div className="studio-result">
        <label className="studio-row">
          <span>Try it on</span>
          <select className="rw-field" value={previewName} onChange={({ target }) => setPreviewName(target.value)}>
            {Object.keys(previews).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <Preview theme={theme} style={{ height: 'auto', flex: '3 1 0' }} />
        <ul className="studio-kinds" aria-label="Every kind of token" {...themeProps(theme)}>
          {KINDS.map((kind) => (
            <li key={kind} className={`rw-token-${kind}`}>
              {kind}
            </li>
          ))}
        </ul>
        <div className="studio-row">
          <span>
            Paste this as the <code>theme</code> prop
          </span>
          <small role="status">{copied?.text === text && copied.message}</small>
          <button type="button" className="rw-button" onClick={reset}>
            Reset
          </button>
          <button type="button" className="rw-button" data-primary onClick={copy}>
            Copy
          </button>
        </div>
        <CodeEditor value={text} language={json} readOnly aria-label="Theme object" style={{ flex: '2 1 0' }} />
      </div>
    </div>
  );
}
