import type { Notice } from '../../core.js';

/** Ends a key's work. All that the key did is taken back, and the message is shown. */
export class Refusal extends Error {
  /** The store's notices, with any by which a filter said why it refused. Taking the key back would lose those. */
  readonly notices: readonly Notice[] | undefined;

  constructor(message: string, notices?: readonly Notice[]) {
    super(message);
    this.notices = notices;
  }
}
