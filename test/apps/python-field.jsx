'use client';

// Copied into each app: a controlled editor, shown on request, in a language that nothing has loaded before.
import { useState } from 'react';
import { CodeEditor, useEditorStore } from 'ropewalk';

function CaretOffset() {
  const offset = useEditorStore((state) => state.selection.main.head);
  return <p data-dock="bottom">Caret at {offset}</p>;
}

export function PythonField() {
  const [shown, setShown] = useState(false);
  const [code, setCode] = useState('def answer(): return 42');
  if (!shown) return <button onClick={() => setShown(true)}>Show Python</button>;
  return (
    <section id="python">
      <CodeEditor value={code} onChange={setCode} language="python" aria-label="Python">
        <CaretOffset />
      </CodeEditor>
      <pre id="python-value">{code}</pre>
    </section>
  );
}
