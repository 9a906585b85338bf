import { isRecord, textOf } from '../connection/untrusted.js';

/** A server's text for people to read. */
export interface Markup {
  readonly text: string;
  /** `code` is in `language`. */
  readonly kind: 'markdown' | 'plaintext' | 'code';
  readonly language?: string;
}

/** The rest is left out. Parsing Markdown can cost the square of its length. */
const MAX_LENGTH = 10_000;
const MAX_PARTS = 20;

/** Reads any of the protocol's forms. A bare string is Markdown in a hover, and plain text elsewhere. */
export function readMarkup(given: unknown, bare: Markup['kind'] = 'plaintext'): Markup[] {
  return (Array.isArray(given) ? given.slice(0, MAX_PARTS) : [given]).flatMap((part: unknown) => {
    const { kind, value, language } = isRecord(part) ? part : { kind: bare, value: part, language: undefined };
    const whole = textOf(value);
    const text = whole.length > MAX_LENGTH ? `${whole.slice(0, MAX_LENGTH)}…` : whole;
    if (!text.trim()) return [];
    if (typeof language === 'string') return { text, kind: 'code', language };
    return { text, kind: kind === 'markdown' ? kind : 'plaintext' };
  });
}
