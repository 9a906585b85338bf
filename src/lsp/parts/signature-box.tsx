import { useEffect } from 'react';
import { announce, Popup, usePart, type EditorView } from '../../index.js';
import type { ShownSignatures } from '../features/signature-help.js';
import { MarkupView } from './markup-view.js';

/** The signature of the call at the caret, above the text so that the hints have room below. */
export function SignatureBox({ view, shown }: { readonly view: EditorView; readonly shown: ShownSignatures }) {
  const { session, signatures, active } = shown;
  const { label, documentation } = signatures[active]!;
  const [before, parameter, after] = label;
  const whole = label.join('');
  useEffect(() => announce(view.store, whole), [view, whole]);

  function anchor() {
    const { doc, selection } = view.getFrame().state;
    const box = view.rectAt(Math.min(shown.offset, doc.length)) ?? view.rectAt(selection.main.head);
    const body = view.elements?.body.getBoundingClientRect();
    if (!box || !body || box.bottom < body.top || box.top > body.bottom) return undefined;
    return new DOMRect(Math.min(Math.max(box.left, body.left), body.right), box.top, 1, box.height);
  }

  return (
    <Popup
      role="tooltip"
      tabIndex={0}
      {...usePart('signature-help', {})}
      anchor={anchor}
      placement="top-start"
      gap={2}
      // The focus stays in the text.
      onMouseDown={(event) => event.preventDefault()}
    >
      <code dir="ltr">
        {signatures[1] && (
          <small className="rw-note">{session.messages.signatureCount(active + 1, signatures.length)} </small>
        )}
        {before}
        <b data-part="active-parameter">{parameter}</b>
        {after}
      </code>
      <MarkupView markup={documentation} />
    </Popup>
  );
}
