import { useEffect } from 'react';
import { CodeEditor, FindReplacePanel, LineNumberMargin, useCreateEditorStore } from 'ropewalk';

/** Calls `onText` with each piece of the output, and returns a function that stops. */
type Subscribe = (onText: (text: string) => void) => () => void;

export function BuildLog({ subscribe }: { subscribe: Subscribe }) {
  const store = useCreateEditorStore();
  useEffect(() => {
    store.setText('');
    return subscribe((text) => store.append(text));
  }, [store, subscribe]);
  return (
    <CodeEditor store={store} language="ansi" readOnly follow style={{ height: 300 }} aria-label="Build log">
      <LineNumberMargin />
      <FindReplacePanel />
    </CodeEditor>
  );
}
