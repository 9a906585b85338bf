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

const parameters = ['start_date', 'region'].map((name) => ({ label: name, insert: `{{${name}}}`, kind: 'variable' }));
const hints = (request: HintRequest) => [...parameters, ...documentHints(request)];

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
        <CompletionHints source={hints} />
      </CodeEditor>
      <button onClick={() => store.run('runQuery')}>Run</button>
    </>
  );
}
