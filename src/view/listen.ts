type Events = HTMLElementEventMap & WindowEventHandlersEventMap;

type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => unknown };

/** Adds event listeners until the result is called. */
export function listen(target: EventTarget, listeners: Listeners, options?: AddEventListenerOptions): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, options);
  return () => entries.forEach(([type, listener]) => target.removeEventListener(type, listener, options));
}

/** One function that ends all of these. */
export function endAll(...endings: (() => void)[]): () => void {
  return () => endings.forEach((end) => end());
}
