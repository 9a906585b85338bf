import type { Codec } from './codec.js';
import { unitSize } from './byte-order.js';
import { requireEncoding } from './encodings.js';
import { Iso2022JpCodec } from './iso-2022-jp.js';
import { LegacyCodec } from './legacy-codec.js';
import { utf16Codec } from './utf-16.js';
import { utf32Codec } from './utf-32.js';
import { utf8Codec } from './utf-8.js';

/** Make one for each file: a legacy codec learns how its file spells characters. */
export function createCodec(label: string): Codec {
  const encoding = requireEncoding(label);
  if (encoding === 'utf-8') return utf8Codec;
  if (encoding === 'iso-2022-jp') return new Iso2022JpCodec();
  const size = unitSize(encoding);
  return size === 1 ? new LegacyCodec(encoding) : size === 2 ? utf16Codec(encoding) : utf32Codec(encoding);
}
