import type { Extension } from '../../state/store/extension.js';
import type { EditorState } from '../../state/store/state.js';
import { ifLoaded } from '../../text/page.js';
import { PADDING_X } from '../../view/measure/metrics.js';
import { useEditorView } from '../../view/react/context.js';
import { useFrame } from '../../view/react/use-frame.js';
import { suggestedText, suggestionField } from './suggestion.js';

const attributes = { 'data-part': 'inline-suggestion' };

/** The suggestion's first line, and the others as one text. */
function split(state: EditorState): [first: string, others: string | undefined] {
  const [, first = '', others] = /^([^\r\n]*)(?:(?:\r\n?|\n)([^]*))?/.exec(suggestedText(state))!;
  return [first, others];
}

/** The lines stand under the text, and scroll and wrap as it does. */
function FurtherLines({ text }: { readonly text: string }) {
  const view = useEditorView()!;
  const left = useFrame(view, (frame) => PADDING_X - frame.scrollLeft);
  const wraps = useFrame(view, (frame) => frame.state.options.wrap);
  return (
    <div
      {...attributes}
      aria-hidden
      className="rw-inline-suggestion"
      style={{ marginLeft: left, whiteSpace: wraps ? 'pre-wrap' : 'pre' }}
    >
      {`${text.replace(/\r\n?/g, '\n')}\n`}
    </div>
  );
}

/** Draws the suggestion in the states for which `isOwn` holds. */
export function suggestionRows(isOwn: (state: EditorState) => boolean): Pick<Extension, 'inlines' | 'blocks'> {
  let last: { text: string; render: () => unknown } | undefined;
  return {
    inlines(state, from, to) {
      const caret = isOwn(state) ? suggestionField.read(state)!.caret : -1;
      const first = from <= caret && caret <= to ? split(state)[0] : '';
      // A row wraps between inserts, but not within one.
      const pieces = first.match(state.options.wrap ? /\S{1,20}\p{M}*\s*|\s+/gu : /.+/gs) ?? [];
      return pieces.map((text) => ({ from: caret, to: caret, text, className: 'rw-inline-suggestion', attributes }));
    },
    blocks(state, from, to) {
      const line = (isOwn(state) ? ifLoaded(() => state.doc.lineAt(suggestionField.read(state)!.caret)) : -1) ?? -1;
      const text = from <= line && line < to ? split(state)[1] : undefined;
      if (text === undefined) return [];
      if (last?.text !== text) last = { text, render: () => <FurtherLines text={text} /> };
      return [{ line, key: 'inline suggestion', height: 0, className: 'rw-suggestion-box', render: last.render }];
    },
  };
}
