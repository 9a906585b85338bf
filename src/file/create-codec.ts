import type { Codec } from './codec.js';
import { isUtf16, requireEncoding } from './encodings.js';
import { LegacyCodec } from './legacy-codec.js';
import { utf16Codec } from './utf-16.js';
import { utf8Codec } from './utf-8.js';

/** Make one for each file: a legacy codec learns how its file spells characters. */
export function createCodec(label: string): Codec {
  const encoding = requireEncoding(label);
  return encoding === 'utf-8' ? utf8Codec : isUtf16(encoding) ? utf16Codec(encoding) : new LegacyCodec(encoding);
}
