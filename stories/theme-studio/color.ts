/** Splits `#rrggbb` or `#rrggbbaa` into what a colour input takes, and an opacity from 0 to 255. */
export function splitColor(color: string): { solid: string; opacity: number } {
  return { solid: color.slice(0, 7), opacity: parseInt(color.slice(7) || 'ff', 16) };
}

/** Reads a hexadecimal colour, also in the short form and without its `#`, as design tools copy it. */
export function parseColor(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/.exec(text.trim().toLowerCase())?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export function joinColor(solid: string, opacity: number): string {
  return opacity === 255 ? solid : solid + opacity.toString(16).padStart(2, '0');
}

const channelsOf = (color: string) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) / 255);

function luminance(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG ratio of a colour on layers painted one over another, the lowest first. */
export function contrast(color: string, layers: readonly string[]): number {
  const paint = (under: number[], over: string) => {
    const alpha = splitColor(over).opacity / 255;
    return channelsOf(over).map((channel, index) => channel * alpha + under[index]! * (1 - alpha));
  };
  const ground = layers.reduce(paint, [1, 1, 1]);
  const pair = [paint(ground, color), ground].map((channels) => luminance(channels) + 0.05);
  return Math.max(...pair) / Math.min(...pair);
}
