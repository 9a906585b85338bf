import * as kit from 'ropewalk';
import { DiffEditor } from 'ropewalk/diff';

const text = 'function total(items) {\n  let total = 0; // TODO: round\n  return total;\n}\n';
const documents = [
  { name: 'a.js', text },
  { name: 'b.js', text },
];

/** The parts, placed so that a page's margins do not move them. */
export const gallery = function Gallery() {
  return (
    <main style={{ position: 'fixed', top: 0, left: 0, width: 900, margin: 0, padding: 0, border: 0 }}>
      <kit.CodeEditor
        aria-label="Source"
        defaultValue={text}
        language="javascript"
        style={{ height: 420 }}
        showWhitespace
      >
        <kit.BreakpointMargin />
        <kit.LineNumberMargin />
        <kit.FoldingMargin />
        <kit.Minimap />
        <kit.MarkerArea />
        <kit.CompletionHints />
        <kit.FindReplacePanel defaultOpen defaultReplacing />
        <kit.FindResultTree />
        <kit.StatusBar />
      </kit.CodeEditor>
      <kit.DocumentPane defaultDocuments={documents} style={{ height: 140 }}>
        <kit.SearchBar />
      </kit.DocumentPane>
      <kit.ShortcutEditor style={{ height: 200 }} />
      <DiffEditor original={text} modified={text.replace('0', '1')} style={{ height: 130 }} />
      <section style={{ position: 'fixed', top: 0, left: 920, width: 260 }}>
        <kit.CodeEditor id="styled" className="app-class rounded-none bg-black" defaultValue="short">
          <kit.LineWidget line={0}>
            <h2 id="own">In a widget</h2>
          </kit.LineWidget>
        </kit.CodeEditor>
        <h2 id="outside">Outside</h2>
      </section>
    </main>
  );
};
