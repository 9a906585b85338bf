import { CodeEditor, FindReplacePanel, FoldingMargin, LineNumberMargin, MarkerArea, StatusBar } from 'ropewalk';
import { PythonField } from '../python-field.jsx';
import { source } from '../source.js';

// A server component.
export default function Page() {
  return (
    <main>
      <CodeEditor
        className="source"
        defaultValue={source}
        language="javascript"
        aria-label="Source"
        style={{ height: 400 }}
      >
        <LineNumberMargin />
        <FoldingMargin />
        <MarkerArea />
        <FindReplacePanel />
        <StatusBar />
      </CodeEditor>
      <CodeEditor
        className="growing"
        defaultValue={'SELECT 1\nFROM dual'}
        language="sql"
        theme="dark"
        aria-label="Query"
      />
      <PythonField />
    </main>
  );
}
