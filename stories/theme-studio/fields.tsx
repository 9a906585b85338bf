import { useState } from 'react';
import type { TokenStyle } from 'ropewalk';
import { contrast, joinColor, parseColor, splitColor } from './color.js';

interface ColorFieldProps {
  label: string;
  value: string;
  onChange(color: string): void;
}

/** A swatch keeps the opacity that its colour has. One that was invisible starts translucent. */
function Swatch({ label, value, onChange }: ColorFieldProps) {
  const { solid, opacity } = splitColor(value);
  return (
    <span className="studio-swatch" style={{ color: value }}>
      <input
        type="color"
        aria-label={label}
        value={solid}
        onChange={(event) => onChange(joinColor(event.target.value, opacity || 64))}
      />
    </span>
  );
}

function ColorField({ label, value, onChange }: ColorFieldProps) {
  const [draft, setDraft] = useState<string>();
  return (
    <>
      <Swatch label={`Pick ${label}`} value={value} onChange={onChange} />
      <input
        className="rw-field studio-hex"
        aria-label={label}
        aria-invalid={draft !== undefined && !parseColor(draft)}
        title="#rrggbb, or #rrggbbaa with an opacity"
        spellCheck={false}
        value={draft ?? value}
        onBlur={() => setDraft(undefined)}
        onChange={({ target }) => {
          setDraft(target.value);
          const color = parseColor(target.value);
          if (color) onChange(color);
        }}
      />
    </>
  );
}

/** Names the columns of the rows below. Each control has a label of its own, so screen readers skip this. */
export function Headings({ name, color = 'Colour', styles }: { name: string; color?: string; styles?: boolean }) {
  return (
    <div className="studio-row studio-headings" aria-hidden>
      <span>{name}</span>
      <span data-column="color">{color}</span>
      {styles && <span data-column="background">Fill</span>}
      {styles && <span data-column="style">Style</span>}
    </div>
  );
}

export function ColorRow({ label, ...field }: ColorFieldProps) {
  return (
    <div className="studio-row">
      <span>{label}</span>
      <ColorField label={label} {...field} />
    </div>
  );
}

interface StyleRowProps {
  name: string;
  style: TokenStyle & { color: string };
  /** The editor's background, and the least contrast that the colour should have on it. */
  ground: string;
  least: number;
  onChange(change: TokenStyle): void;
}

export function StyleRow({ name, style, ground, least, onChange }: StyleRowProps) {
  const background = style.background ?? '#ffffff00';
  const ratio = contrast(style.color, [ground, background]);
  return (
    <div className="studio-row">
      <span>{name}</span>
      {ratio < least && (
        <small title={`Below the contrast of ${least}:1 that WCAG AA asks for`}>
          ⚠ {(Math.floor(ratio * 10) / 10).toFixed(1)}:1
        </small>
      )}
      <ColorField label={`${name} colour`} value={style.color} onChange={(color) => onChange({ color })} />
      <Swatch
        label={`Pick ${name} background`}
        value={background}
        onChange={(background) => onChange({ background })}
      />
      {(['bold', 'italic', 'underline'] as const).map((field) => (
        <button
          key={field}
          type="button"
          className={`rw-icon-button studio-${field}`}
          aria-label={`${name} ${field}`}
          aria-pressed={!!style[field]}
          onClick={() => onChange({ [field]: !style[field] })}
        >
          {field[0]!.toUpperCase()}
        </button>
      ))}
    </div>
  );
}
