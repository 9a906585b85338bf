import type { Command } from '../../state/store/store-types.js';
import { viewsOf } from '../../view/react/context.js';
import type { EditorView } from '../../view/editor-view.js';

/** Registers a command only while this view is the active one of its store. Returns the function that stops that. */
export function registerWhileActive(view: EditorView, id: string, command: Command): () => void {
  const views = view.store.companion(viewsOf);
  let unregister: (() => void) | undefined;
  function update() {
    unregister?.();
    if (views.get().at(-1) === view) unregister = view.store.registerCommand(id, command);
  }
  update();
  const unsubscribe = views.subscribe(update);
  return () => {
    unsubscribe();
    unregister?.();
  };
}
