export type FindMode = 'literal' | 'regex' | 'wildcard';

/** What to look for. A line break in it, and `\n` in a regular expression, matches LF, CRLF and CR alike. */
export interface FindQuery {
  readonly text: string;
  /** @default 'literal' */
  readonly mode?: FindMode;
  /** @default false */
  readonly matchCase?: boolean;
  /** A match neither starts nor ends inside a word, in any script. @default false */
  readonly wholeWord?: boolean;
}

/** A query that cannot be searched for. Its message is fit to be shown beside the field. */
export class QueryError extends SyntaxError {
  override readonly name = 'QueryError';
}

/** A pattern that made no headway within the time limit, and was ended. */
export class SearchTimeoutError extends Error {
  override readonly name = 'SearchTimeoutError';

  constructor() {
    super('The search took too long and was stopped. Try a simpler pattern.');
  }
}
