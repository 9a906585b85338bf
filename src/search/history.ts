/** Earlier queries and replacements, the latest first. It is JSON, for an app to store. */
export interface FindHistory {
  readonly version: 1;
  readonly queries: readonly string[];
  readonly replacements: readonly string[];
}

const MAX_ENTRIES = 30;

export function checkHistory(history: FindHistory): void {
  const isTexts = (list: unknown) => Array.isArray(list) && list.every((entry) => typeof entry === 'string');
  if (history?.version !== 1 || !isTexts(history.queries) || !isTexts(history.replacements)) {
    throw new TypeError('A find history must be { version: 1, queries, replacements }, with lists of strings.');
  }
}

export function remember(history: FindHistory, query: string, replacement?: string): FindHistory {
  const add = (list: readonly string[], entry?: string) =>
    typeof entry !== 'string' || !entry || list[0] === entry
      ? list
      : [...new Set([entry, ...list])].slice(0, MAX_ENTRIES);
  const queries = add(history.queries, query);
  const replacements = add(history.replacements, replacement);
  const isSame = queries === history.queries && replacements === history.replacements;
  return isSame ? history : { version: 1, queries, replacements };
}
