import { useState } from 'react';
import { CodeEditor, LineNumberMargin, ProtectedRange } from 'ropewalk';

const header = 'function add(a, b) {\n';
const footer = '\n}';
const start = `${header}  // Return the sum.${footer}`;

export function Exercise({ onChange }: { onChange: (answer: string) => void }) {
  const [attempt, setAttempt] = useState(0);
  function startOver() {
    setAttempt(attempt + 1);
    onChange(start);
  }
  return (
    <>
      <CodeEditor
        key={attempt}
        defaultValue={start}
        onChange={onChange}
        language="javascript"
        tabSize={2}
        aria-label="Exercise"
      >
        <LineNumberMargin />
        <ProtectedRange from={0} to={header.length} message="Write only the body." />
        <ProtectedRange from={start.length - footer.length} to={start.length} message="Write only the body." />
      </CodeEditor>
      <button onClick={startOver}>Start over</button>
    </>
  );
}
