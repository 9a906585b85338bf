import { javascript } from '@codemirror/lang-javascript';
import { defaultHighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { MergeView } from '@codemirror/merge';
import type { Text } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';
import { offer } from './harness.js';

const extensions = [
  lineNumbers(),
  javascript(),
  syntaxHighlighting(defaultHighlightStyle),
  EditorView.theme({ '.cm-scroller': { font: '14px/19px monospace' } }),
];

let view: MergeView;

offer({
  mount(parent, { original, modified }) {
    view = new MergeView({
      parent,
      a: { doc: original, extensions },
      b: { doc: modified, extensions },
      collapseUnchanged: {},
      // With its default limit it marks nearly every line of these texts.
      diffConfig: { scanLimit: 1e9, timeout: 8000 },
    });
    view.dom.style.cssText = 'height: 900px; overflow: auto';
  },
  showsChange: () => !!document.querySelector('.cm-changedLine'),
  markedLines() {
    const count = (doc: Text, from: number, to: number) =>
      from === to ? 0 : doc.lineAt(Math.min(to - 1, doc.length)).number - doc.lineAt(from).number + 1;
    const [a, b] = [view.a.state.doc, view.b.state.doc];
    return view.chunks.reduce(
      (sum, { fromA, toA, fromB, toB }) => sum + count(a, fromA, toA) + count(b, fromB, toB),
      0,
    );
  },
});
