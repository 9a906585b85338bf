function decode(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** A key that is equal for all spellings of a URI. Servers escape differently from apps, and lowercase drive letters. */
export function uriKey(uri: string): string {
  return decode(uri)
    .replace(/^([a-z][\w+.-]*):\/(?!\/)/i, '$1:///')
    .replace(/^file:\/\/\/[a-z]:/i, (start) => start.toLowerCase());
}

/** The folders and the name of a document, counted from the root where it lies within that. */
export function pathOf(uri: string, rootUri?: string | null): string[] {
  const [key, root] = [uriKey(uri), uriKey(rootUri ?? '').replace(/\/?$/, '/')];
  const path = rootUri && key.startsWith(root) ? key.slice(root.length) : key.replace(/^file:/, '');
  const parts = path.split('/').filter(Boolean);
  return parts.length > 0 ? parts : [uri];
}
