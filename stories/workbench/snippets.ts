import { documentHints, type HintProvider } from 'ropewalk';

const script = {
  forof: 'for (const ${1:item} of ${2:items}) {\n\t$0\n}',
  func: 'function ${1:name}($2) {\n\t$0\n}',
  trycatch: 'try {\n\t$1\n} catch (${2:error}) {\n\t$0\n}',
};

/** By language, and then by the word that brings each up. */
const snippets: Record<string, Record<string, string>> = {
  javascript: script,
  typescript: script,
  jsx: script,
  tsx: script,
  php: { fore: 'foreach (\\$${1:items} as \\$${2:item}) {\n\t$0\n}' },
};

/** The words of the document, and the snippets of its language. */
export const hintsWithSnippets: HintProvider = (request) => {
  const own = Object.entries(snippets[request.state.language.name] ?? {});
  return [...documentHints(request), ...own.map(([label, snippet]) => ({ label, snippet, kind: 'snippet' }))];
};
