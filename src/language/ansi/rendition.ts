/** One of the theme's 16 colours, or an exact one as `#rrggbb`. */
export type AnsiColor = number | string;

/** How text is drawn from an escape sequence on. It is the state that is carried from line to line. */
export interface Rendition {
  readonly color: AnsiColor | undefined;
  readonly background: AnsiColor | undefined;
  readonly bold: boolean;
  readonly dim: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly inverse: boolean;
  readonly struck: boolean;
  /** An http or https address. */
  readonly link: string | undefined;
}

export const PLAIN: Rendition = {
  color: undefined,
  background: undefined,
  bold: false,
  dim: false,
  italic: false,
  underline: false,
  inverse: false,
  struck: false,
  link: undefined,
};

const NAMES = /* @__PURE__ */ Object.keys(PLAIN) as (keyof Rendition)[];

export function equalRenditions(a: Rendition, b: Rendition): boolean {
  return a === b || NAMES.every((name) => a[name] === b[name]);
}

const SWITCHES: Readonly<Record<number, Partial<Rendition>>> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  4: { underline: true },
  7: { inverse: true },
  9: { struck: true },
  21: { underline: true },
  22: { bold: false, dim: false },
  23: { italic: false },
  24: { underline: false },
  27: { inverse: false },
  29: { struck: false },
  39: { color: undefined },
  49: { background: undefined },
};

/** The rendition after a match of `SEQUENCE`. Only graphic renditions and links have any effect. */
export function applySequence(rendition: Rendition, [, parameters, final, string]: RegExpExecArray): Rendition {
  if (final === 'm' && !/[<-?]/.test(parameters!)) return applyParameters(rendition, parameters!.split(';'));
  const address = string && /^\]8;[^;]*;(.*)/s.exec(string)?.[1];
  return address === undefined ? rendition : { ...rendition, link: safeLink(address) };
}

function applyParameters(rendition: Rendition, parameters: readonly string[]): Rendition {
  const next: { -readonly [Name in keyof Rendition]: Rendition[Name] } = { ...rendition };
  for (let at = 0; at < parameters.length;) {
    const [code = 0, ...details] = parameters[at++]!.split(':').map(Number);
    if (code === 0) Object.assign(next, PLAIN, { link: next.link });
    else if (code === 4 && details[0] === 0) next.underline = false;
    else if (code === 38 || code === 48 || code === 58) {
      // The arguments follow after colons or, as most programs write them, as parameters of their own.
      const count = details.length > 0 ? 0 : ({ 5: 2, 2: 4 }[Number(parameters[at])] ?? 1);
      const color = extendedColor(count ? parameters.slice(at, (at += count)).map(Number) : details);
      if (color !== undefined && code !== 58) next[code === 38 ? 'color' : 'background'] = color;
    } else if (code % 10 < 8 && [3, 4, 9, 10].includes(Math.floor(code / 10))) {
      next[code < 40 || (code >= 90 && code < 100) ? 'color' : 'background'] = (code % 10) + (code < 90 ? 0 : 8);
    } else Object.assign(next, SWITCHES[code]);
  }
  return equalRenditions(next, PLAIN) ? PLAIN : next;
}

function extendedColor([kind, ...values]: readonly number[]): AnsiColor | undefined {
  const [index] = values;
  if (kind === 2) {
    // The form with colons may name a colour space first.
    const channels = values.length > 3 ? values.slice(1, 4) : values;
    return channels.length === 3 && channels.every((channel) => channel < 256) ? hexOf(channels) : undefined;
  }
  if (kind !== 5 || index === undefined || index > 255) return undefined;
  if (index < 16) return index;
  if (index >= 232) return hexOf(Array<number>(3).fill(8 + (index - 232) * 10));
  const steps = [36, 6, 1].map((weight) => Math.floor((index - 16) / weight) % 6);
  return hexOf(steps.map((step) => step && 55 + step * 40));
}

function hexOf(channels: readonly number[]): string {
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

function safeLink(address: string): string | undefined {
  try {
    return /^https?:\/\//i.test(address) ? new URL(address).href : undefined;
  } catch {
    return undefined;
  }
}
