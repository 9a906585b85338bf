/**
 * Recorded lines that no longer hold word for word, although no app breaks. Each entry gives the line that must hold
 * in its place, and a comment that says why. The records themselves are never edited.
 */
const successors: [recorded: RegExp, today: string][] = [
  // Outside indentation, the new command does what the old one did.
  [/^(key in \w+: Backspace on \w+) runs backspaceChar$/, '$1 runs backspaceIndent'],
];

/** The recorded lines that hold neither as they are, nor through a successor. */
export function broken(recorded: string[], holds: (line: string) => boolean): string[] {
  return recorded.filter(
    (line) => !holds(line) && !successors.some(([old, today]) => old.test(line) && holds(line.replace(old, today))),
  );
}
