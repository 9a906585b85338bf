import {
  CodeEditor,
  EditorProvider,
  LineNumberMargin,
  markerKind,
  useCreateEditorStore,
  useEditorStore,
} from 'ropewalk';
import { JsonSchema } from 'ropewalk/lsp';

const schema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    port: { type: 'integer', description: 'The port that the service listens on.' },
    logLevel: { enum: ['debug', 'info', 'error'], description: 'How much the service logs.' },
  },
};

function SaveButton({ onSave }: { onSave: (text: string) => void }) {
  const store = useEditorStore();
  const hasProblems = useEditorStore((state) => markerKind.between(state, 0, state.doc.length, 1).length > 0);
  return (
    <button disabled={hasProblems} onClick={() => onSave(store.getText())}>
      Save
    </button>
  );
}

export function SettingsEditor({ text, onSave }: { text: string; onSave: (text: string) => void }) {
  const store = useCreateEditorStore({ text });
  return (
    <EditorProvider store={store}>
      <CodeEditor language="json" tabSize={2} closeBrackets minRows={6} aria-label="Settings">
        <LineNumberMargin />
        <JsonSchema schema={schema} />
      </CodeEditor>
      <SaveButton onSave={onSave} />
    </EditorProvider>
  );
}
