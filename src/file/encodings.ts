/** The encodings that can be read and written, by their names in the Encoding Standard, which lacks only UTF-32. */
export const encodings: readonly string[] = /* @__PURE__ */ (
  'utf-8 utf-16le utf-16be utf-32le utf-32be ' +
  'windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 ' +
  'windows-1256 windows-1257 windows-1258 windows-874 shift_jis euc-jp gbk gb18030 big5 euc-kr koi8-r koi8-u ibm866 ' +
  'iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-8-i iso-8859-10 ' +
  'iso-8859-13 iso-8859-14 iso-8859-15 iso-8859-16 macintosh x-mac-cyrillic iso-2022-jp'
).split(' ');

/** The name for any label of an encoding, such as `latin1`, or `undefined` if it is not supported. */
export function findEncoding(label: string): string | undefined {
  const order = /^utf-?32-?([lb]e)?$/i.exec(label);
  if (order) return `utf-32${order[1]?.toLowerCase() ?? 'le'}`;
  try {
    const { encoding } = new TextDecoder(label);
    return encodings.includes(encoding) ? encoding : undefined;
  } catch {
    return undefined;
  }
}

export function requireEncoding(label: string): string {
  const encoding = findEncoding(label);
  if (encoding) return encoding;
  throw new RangeError(`The encoding "${label}" is not supported here. \`encodings\` lists the known ones.`);
}
