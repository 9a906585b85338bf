const QUOTED = /^"(?:[^"\\]|\\[^])*"/;
const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Git puts a path with unusual characters in quotes, with the escapes of C and its UTF-8 bytes in octal. */
export function unquote(path: string): string {
  if (QUOTED.exec(path)?.[0] !== path) return path;
  return path.slice(1, -1).replace(/((?:\\[0-3][0-7]{2})+)|\\([^])/g, (_, octal: string | undefined, sign: string) => {
    if (!octal) return ESCAPES[sign] ?? sign;
    const bytes = Uint8Array.from(octal.slice(1).split('\\'), (digits) => parseInt(digits, 8));
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  });
}

/** The path after `---` or `+++`, which a tab and a date may follow. `/dev/null` gives none. */
export function pathOfFileLine(line: string): string | undefined {
  const path = unquote(QUOTED.exec(line.slice(4))?.[0] ?? line.slice(4).split('\t', 1)[0]!);
  return path === '/dev/null' ? undefined : path;
}

const withoutFolder = (path: string) => path.slice(path.indexOf('/') + 1);

/** Takes off `a/` and `b/`, or the like. Two equal paths have no such prefixes. */
export function withoutPrefixes(a: string, b: string): [string, string] {
  const arePrefixed =
    a !== b && (withoutFolder(a) === withoutFolder(b) || (/^[a-z12]\//.test(a) && /^[a-z12]\//.test(b)));
  return arePrefixed ? [withoutFolder(a), withoutFolder(b)] : [a, b];
}

/** The two paths after `diff --git`, with their prefixes. Spaces in them are not quoted, so the split is searched for. */
export function pathsOfGitLine(text: string): [string, string] | undefined {
  const splitAt = (at: number): [string, string] => [unquote(text.slice(0, at)), unquote(text.slice(at + 1))];
  const quoted = QUOTED.exec(text)?.[0].length ?? text.indexOf(' "');
  if (quoted > 0) return quoted < text.length - 1 ? splitAt(quoted) : undefined;
  // Prefixes of different lengths move the split off the middle, though not far.
  const middle = text.length >> 1;
  for (let distance = 0; distance < 64; distance++) {
    for (const at of [middle - distance, middle + distance]) {
      if (text[at] === ' ' && withoutFolder(text.slice(0, at)) === withoutFolder(text.slice(at + 1)))
        return splitAt(at);
    }
  }
  const at = text.includes(' b/') ? text.indexOf(' b/') : text.indexOf(' ');
  return at > 0 ? splitAt(at) : undefined;
}
