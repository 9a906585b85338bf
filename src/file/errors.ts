/** `read`: a read failed or came short. `ranges`: the server sends no parts of the file. */
export type FileErrorCode = 'read' | 'changed' | 'ranges' | 'binary' | 'write';

/** A fault of a file or of its source. The document and its edits are as they were. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly code: FileErrorCode;
  /** Set where a save was refused only because it would replace what another program wrote. */
  readonly conflict: 'grown' | 'rewritten' | undefined;

  constructor(code: FileErrorCode, message: string, options?: { cause?: unknown; conflict?: 'grown' | 'rewritten' }) {
    super(message, options);
    this.code = code;
    this.conflict = options?.conflict;
  }
}

export function changedError(name: string, cause?: unknown): FileError {
  return new FileError('changed', `${name} was changed or removed after it was opened.`, { cause });
}

export function isChangedError(error: unknown): boolean {
  return error instanceof FileError && error.code === 'changed';
}

export function describeCause(cause: unknown): string {
  return String((cause as Partial<Error> | undefined)?.message ?? cause);
}
