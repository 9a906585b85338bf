import { endAll } from '../listen.js';

const pending = /* @__PURE__ */ new WeakMap<Event, () => void>();

/**
 * Calls `action` when an event has gone as far up as it will, and so when the browser would act on it. That is after
 * the app's handlers, those of React included. Call it from a listener of that event.
 */
export function afterHandlers(event: Event, action: () => void): void {
  const { type, bubbles, cancelBubble, currentTarget } = event;
  const path = event.composedPath();
  const above = path.slice(path.indexOf(currentTarget!) + 1);
  if (!bubbles || cancelBubble || above.length === 0) return action();

  // A listener that is added now is the last of its node.
  const stop = endAll(
    ...above.map((node) => {
      const listener = (heard: Event) => heard === event && (event.cancelBubble || node === above.at(-1)) && finish();
      node.addEventListener(type, listener);
      return () => node.removeEventListener(type, listener);
    }),
  );
  let isDone = false;
  function finish(): void {
    if (isDone) return;
    isDone = true;
    stop();
    action();
  }
  // A later listener of this very node may end the event's way too.
  for (const name of ['stopPropagation', 'stopImmediatePropagation'] as const) {
    const original = event[name];
    event[name] = () => {
      original.call(event);
      if (name === 'stopImmediatePropagation' || event.currentTarget === currentTarget) finish();
    };
  }
  pending.set(event, finish);
}

/** A listener that acts as the browser's default does: after the app's handlers, unless one of them prevents it. */
export function asDefault<Heard extends Event>(action: (event: Heard, target: Element) => void) {
  return (event: Heard): void => {
    // Outside a shadow tree, the event would name its host instead.
    const target = event.target as Element;
    afterHandlers(event, () => event.defaultPrevented || action(event, target));
  };
}

/** Takes the default action of an event now, ahead of the handlers further up. */
export function actNow(event: Event): void {
  pending.get(event)?.();
}
