import { normalizeKey, type EditorView } from '../../index.js';
import { sessionFor } from '../features/server-command.js';
import type { Session } from '../features/session.js';

/** A pointer that moves further is dragging, which selects a column. */
const MAX_PIXELS = 3;

/** Has a click with Ctrl, or with Command on Apple's systems, go to the definition, until the result is called. */
export function followDefinitionClicks(session: Session, view: EditorView): () => void {
  const { store } = session;
  const { body } = view.elements ?? {};
  const usesControl = normalizeKey('Mod+A') === normalizeKey('Ctrl+A');
  let press: MouseEvent | undefined;
  function listener(event: MouseEvent) {
    if (event.type === 'mousedown') return void (press = event);
    const { clientX, clientY, ctrlKey, metaKey, altKey, shiftKey, button } = event;
    const isClick = press && Math.hypot(clientX - press.clientX, clientY - press.clientY) <= MAX_PIXELS;
    const isMeant = isClick && (usesControl ? ctrlKey : metaKey) && !altKey && !shiftKey && button === 0;
    const over = isMeant && view.getFrame().focused ? view.hitTest(clientX, clientY)?.over : undefined;
    press = undefined;
    if (!over || !session.document.sent || sessionFor(store, 'navigation', 'definitionProvider') !== session) return;
    store.select(over.from);
    store.run('goToDefinition');
  }
  const types = ['mousedown', 'mouseup'] as const;
  for (const type of types) body?.addEventListener(type, listener);
  return () => types.forEach((type) => body?.removeEventListener(type, listener));
}
