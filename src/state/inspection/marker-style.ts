/** The CSS colour of a type of marker, for a stripe or an icon. A type that the theme does not name has the accent. */
export function markerColor(type: string): string {
  return `var(${markerVariable(type)}, var(--rw-accent))`;
}

/** The inline style that ties an element of class `rw-marker` to the variables of its type. */
export function markerStyle(type: string): Record<string, string> {
  const style: Record<string, string> = { '--rw-mark': markerColor(type) };
  for (const field of ['foreground', 'background', 'weight', 'style', 'decoration']) {
    style[`--rw-mark-${field}`] = `var(${markerVariable(type)}-${field})`;
  }
  return style;
}

/** A type may be any text, and a variable's name may not. */
export function markerVariable(type: string): string {
  return `--rw-marker-${type.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0)}_`)}`;
}
