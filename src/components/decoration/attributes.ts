import type { TextDecoration } from '../../view/frame/decorations.js';

/** How a decoration looks, without its range. */
export type TextStyle = Omit<TextDecoration, 'from' | 'to'>;

/** A decoration's other props, as attributes of the elements that draw it. */
export function attributesOf(part: string, props: object): Record<string, string> {
  const attributes: Record<string, string> = { 'data-part': part };
  for (const [name, value] of Object.entries(props)) if (value !== undefined) attributes[name] = String(value);
  return attributes;
}
