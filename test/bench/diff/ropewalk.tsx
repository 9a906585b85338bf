import { createRoot } from 'react-dom/client';
import { CodeEditor, LineNumberMargin, MarkerArea, useEditorStore, type EditorStore } from 'ropewalk';
import { DiffEditor, diffLines, DiffSide, type Hunk } from 'ropewalk/diff';
import javascript from 'ropewalk/languages/javascript';
import 'ropewalk/styles.css';
import { offer } from './harness.js';

let store: EditorStore;
let hunks: readonly Hunk[] = [];

function Probe() {
  store = useEditorStore();
  return <MarkerArea />;
}

const shared = {
  language: javascript,
  theme: { fontFamily: 'monospace', fontSize: 14, lineHeight: 19 },
  style: { height: 900 },
};

offer({
  mount(parent, { original, modified }, plain) {
    createRoot(parent).render(
      plain ? (
        // As wide as the modified side, so that typing scrolls both sideways alike.
        <CodeEditor {...shared} style={{ height: 900, width: 570 }} defaultValue={modified}>
          <LineNumberMargin />
          <Probe />
        </CodeEditor>
      ) : (
        <DiffEditor {...shared} original={original} modified={modified} onHunksChange={(next) => (hunks = next)}>
          <LineNumberMargin />
          <DiffSide side="modified">
            <Probe />
          </DiffSide>
        </DiffEditor>
      ),
    );
  },
  showsChange: () => !!document.querySelector('[data-part="line-decoration"][data-change]'),
  markedLines: () => hunks.reduce((sum, { fromA, toA, fromB, toB }) => sum + toA - fromA + toB - fromB, 0),
  placeCaret(offset) {
    store.focus();
    store.select(offset);
  },
  compare: ({ original, modified }) => diffLines(original, modified),
  getText: () => store.getText(),
});
