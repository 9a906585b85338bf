import { listen } from '../listen.js';

/**
 * Some dialogs, such as Radix's, hear Escape on its way down, at the document, and close unless it is prevented. They
 * would close before a part could use the key. So an Escape inside a part tells them that it is prevented, and if they
 * asked and no part then uses it, they get it again.
 */
export function holdEscape(window: Window): () => void {
  const { document } = window;

  function keydown(event: KeyboardEvent): void {
    const [target] = event.composedPath() as Partial<Element>[];
    if (event.key !== 'Escape' || event.isComposing || !target?.closest?.('.rw-part, .rw-dialog')) return;
    const isPrevented = (): boolean => Reflect.get(Event.prototype, 'defaultPrevented', event);
    let timer: unknown;
    Object.defineProperty(event, 'defaultPrevented', {
      configurable: true,
      get() {
        if (event.currentTarget !== document || event.eventPhase !== event.CAPTURING_PHASE) return isPrevented();
        timer ??= setTimeout(() => isPrevented() || repeat(event));
        return true;
      },
    });
  }

  function repeat({ key, code, keyCode }: KeyboardEvent): void {
    // Those who listen on the way up have heard the key already.
    const stop = listen(document, { keydown: (event) => event.stopPropagation() }, { capture: true });
    document.dispatchEvent(new KeyboardEvent('keydown', { key, code, keyCode, cancelable: true }));
    stop();
  }

  return listen(window, { keydown }, { capture: true });
}
