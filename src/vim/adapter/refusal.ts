import type { Notice } from '../../core.js';

/** Ends a key's work. All that the key did is taken back, and the message is shown. */
export class Refusal extends Error {
  /** The store's notices, including a filter's reason for refusing. The rollback would otherwise remove that reason. */
  readonly notices: readonly Notice[] | undefined;

  constructor(message: string, notices?: readonly Notice[]) {
    super(message);
    this.notices = notices;
  }
}
