// A language server that costs the page what a real one does. It follows the edits of a text, and names what it finds.

let counts: { diagnostics: number; completions: number };
let lines: string[] = [];
let publishing: ReturnType<typeof setTimeout> | undefined;

const at = (line: number, character: number) => ({ line, character });
const between = ({ start, end }: any) =>
  lines.slice(start.line, end.line + 1).map((text, index) => ({ text, line: start.line + index }));

const answers: Record<string, (params: any) => unknown> = {
  initialize({ initializationOptions }) {
    counts = initializationOptions;
    const legend = { tokenTypes: ['function', 'parameter'], tokenModifiers: [] };
    return {
      capabilities: {
        textDocumentSync: 2,
        completionProvider: { triggerCharacters: ['.'] },
        signatureHelpProvider: { triggerCharacters: ['('] },
        semanticTokensProvider: { range: true, legend },
        hoverProvider: true,
        inlayHintProvider: true,
        foldingRangeProvider: true,
        documentHighlightProvider: true,
      },
    };
  },
  completion: ({ position }) => ({
    isIncomplete: counts.completions >= 1000,
    items: Array.from({ length: counts.completions }, (_, index) => {
      const label = `member${(index * 7919) % counts.completions}`;
      const textEdit =
        counts.completions >= 1000
          ? { range: { start: at(position.line, 0), end: position }, newText: label }
          : undefined;
      return { label, kind: 2, sortText: label, detail: '() => void', textEdit, data: { index } };
    }),
  }),
  range({ range }) {
    let last = at(0, 0);
    const data = between(range).flatMap(({ text, line }) =>
      [...text.matchAll(/\w+(?=[(.,)])/g)].flatMap(({ 0: word, index }) => {
        const steps = [line - last.line, line === last.line ? index - last.character : index];
        last = at(line, index);
        return [...steps, word.length, text[index + word.length] === '(' ? 0 : 1, 0];
      }),
    );
    return { data };
  },
  inlayHint: ({ range }) =>
    between(range).flatMap(({ text, line }) =>
      [...text.matchAll(/(?<=const \w+) /g)].map(({ index }) => ({
        position: at(line, index),
        label: ': number',
        kind: 1,
      })),
    ),
  foldingRange: () =>
    lines.flatMap((text, line) => (text.startsWith('export') ? { startLine: line, endLine: line + 5 } : [])),
};

function publish({ uri, version }: { uri: string; version: number }) {
  const filled = lines.flatMap((text, line) => (text.length > 8 ? line : []));
  const diagnostics = Array.from({ length: counts.diagnostics }, (_, index) => {
    const line = filled[Math.floor((index * filled.length) / counts.diagnostics)]!;
    // A long list changes as a whole, which is the most work.
    const message = `This name is never used (${counts.diagnostics >= 1000 ? version : index}).`;
    return { range: { start: at(line, 4), end: at(line, 8) }, severity: 2, source: 'bench', code: 6133, message };
  });
  self.postMessage({
    jsonrpc: '2.0',
    method: 'textDocument/publishDiagnostics',
    params: { uri, version, diagnostics },
  });
}

self.onmessage = ({ data: { id, method, params } }) => {
  const name = method.split('/').at(-1);
  if (id !== undefined) return self.postMessage({ jsonrpc: '2.0', id, result: answers[name]?.(params) ?? null });
  if (name === 'didOpen') lines = params.textDocument.text.split('\n');
  for (const { range, text } of params?.contentChanges ?? []) {
    const { start, end } = range;
    const edited = lines[start.line]!.slice(0, start.character) + text + lines[end.line]!.slice(end.character);
    lines.splice(start.line, end.line - start.line + 1, ...edited.split('\n'));
  }
  if (name !== 'didOpen' && name !== 'didChange') return;
  clearTimeout(publishing);
  publishing = setTimeout(publish, 100, params.textDocument);
};
