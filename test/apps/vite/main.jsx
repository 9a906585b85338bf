import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { CodeEditor, FindReplacePanel, FoldingMargin, LineNumberMargin, MarkerArea, StatusBar } from 'ropewalk';
import 'ropewalk/styles.css';
import { PythonField } from './python-field.jsx';
import { source } from './source.js';

createRoot(document.getElementById('root')).render(
  <StrictMode>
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
    <PythonField />
  </StrictMode>,
);
