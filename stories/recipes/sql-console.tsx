import { useEffect } from 'react';
import { CodeEditor, CompletionHints, documentHints, useCreateEditorStore } from 'ropewalk';
import type { Extension, HintRequest } from 'ropewalk';

const chipStyle = { padding: '0 6px', borderRadius: 8, background: 'var(--rw-selection)' };

const chips: Extension = {
  inlines: ({ doc }, from, to) =>
    Array.from(doc.slice(from, to).matchAll(/\{\{(\w+)\}\}/g), (match) => ({
      from: from + match.index,
      to: from + match.index + match[0].length,
      render: () => <span style={chipStyle}>{match[1]}</span>,
    })),
};

function hints(request: HintRequest) {
  // A parameter also replaces the braces that the user has typed before it.
  const before = request.state.doc.slice(Math.max(0, request.from - 2), request.from);
  const braces = before.match(/\{+$/)?.[0] ?? '';
  const parameters = ['start_date', 'region'].map((name) => ({
    label: name,
    kind: 'variable',
    insert: `{{${name}}}`,
    from: request.from - braces.length,
    filterText: braces + name,
  }));
  return braces ? parameters : [...parameters, ...documentHints(request)];
}

export function SqlConsole({ onRun }: { onRun: (query: string) => void }) {
  const store = useCreateEditorStore({ text: 'select * from orders\nwhere placed > {{start_date}}' });
  useEffect(() => store.use(chips), [store]);
  useEffect(() => store.registerCommand('runQuery', () => onRun(store.getText())), [store, onRun]);
  return (
    <>
      <CodeEditor
        store={store}
        language="sql"
        keymap={{ keys: { 'Mod+Enter': 'runQuery' } }}
        minRows={4}
        aria-label="Query"
      >
        <CompletionHints source={hints} triggerCharacters="{" />
      </CodeEditor>
      <button onClick={() => store.run('runQuery')}>Run</button>
    </>
  );
}
