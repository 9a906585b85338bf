import { ifLoaded, type EditingOptions, type Rope } from 'ropewalk';

const SAMPLE_LENGTH = 20_000;

/** The step by which the first lines most often go deeper. */
export function guessIndentation(doc: Rope): Partial<EditingOptions> {
  const sample = ifLoaded(() => doc.slice(0, Math.min(doc.length, SAMPLE_LENGTH))) ?? '';
  const votes = { '\t': 0, '  ': 0, '    ': 0 };
  let above = '';
  for (const [indent] of sample.matchAll(/^[ \t]*(?=\S)/gm)) {
    const step = indent.slice(above.length);
    if (Object.hasOwn(votes, step)) votes[step as keyof typeof votes]++;
    above = indent;
  }
  if (votes['\t'] > votes['  '] + votes['    ']) return { insertSpaces: false };
  return { tabSize: votes['  '] > votes['    '] ? 2 : 4 };
}
