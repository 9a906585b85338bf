import type { Hunk } from '../lines/hunk.js';

export interface PatchLine {
  readonly type: 'context' | 'added' | 'removed';
  /** Without its sign and its LF. The CR of a CRLF stays. */
  readonly text: string;
  /** Set on the last line of a file that ends without a line break. */
  readonly noBreak?: true;
}

/** The lines under one `@@` header. Its bounds count from 0, and include the context. */
export interface PatchHunk extends Hunk {
  /** What follows the header, which is usually the enclosing function. */
  readonly heading: string;
  readonly lines: readonly PatchLine[];
}

export interface PatchFile {
  readonly status: 'added' | 'deleted' | 'modified' | 'renamed' | 'copied' | 'unmerged';
  /** Without quotes and without git's `a/`. An added file has none. */
  readonly oldPath: string | undefined;
  /** A deleted file has none. */
  readonly newPath: string | undefined;
  /** In octal, such as `100755`, where the patch gives it. */
  readonly oldMode: string | undefined;
  readonly newMode: string | undefined;
  /** From 0 to 100, for a file that was renamed or copied. */
  readonly similarity: number | undefined;
  readonly binary: boolean;
  readonly hunks: readonly PatchHunk[];
  /** Counts of lines. */
  readonly added: number;
  readonly removed: number;
}

/** Raised for a malformed patch. */
export class PatchError extends SyntaxError {
  override readonly name = 'PatchError';
  /** The line of the patch, counted from 0. The message counts from 1. */
  readonly line: number;

  constructor(line: number, fault: string) {
    super(`Line ${line + 1} of the patch: ${fault}`);
    this.line = line;
  }
}

/** The lines of a patch, and the one to read next. */
export interface PatchReader {
  readonly lines: readonly string[];
  at: number;
}

/** A line that is not a file's text. A CR at its end comes from how the patch was saved. */
export function headerAt({ lines, at }: PatchReader, ahead = 0): string {
  const line = lines[at + ahead] ?? '';
  return line.endsWith('\r') ? line.slice(0, -1) : line;
}
