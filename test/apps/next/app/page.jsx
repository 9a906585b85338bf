import { CodeEditor, FindReplacePanel, FoldingMargin, LineNumberMargin, MarkerArea, StatusBar } from 'ropewalk';
import { diffLines } from 'ropewalk/diff';
import { Vim } from 'ropewalk/vim';
import { PythonField } from '../python-field.jsx';
import { source } from '../source.js';

// A server component.
export default async function Page() {
  const hunks = await diffLines('a', 'b');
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
      <CodeEditor defaultValue={`Hunks: ${hunks.length}`} aria-label="Modal">
        <Vim />
      </CodeEditor>
    </main>
  );
}
