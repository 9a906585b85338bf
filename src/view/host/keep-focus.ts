import { endAll, listen } from '../listen.js';

/** What takes over the focus within a part, the best first. */
const SUCCESSORS = ['.rw-input', '.rw-field', '[tabindex="0"]', 'button:not([tabindex])'];

/**
 * When the focused control of a part is removed, hidden or disabled, the browser drops the focus on `<body>`. This
 * gives it to a neighbour: a control of the nearest part that has one, else that part, else where it came from.
 */
export function keepFocus(root: Node): () => void {
  const active = () => (root as Document | ShadowRoot).activeElement;
  let held: HTMLElement | undefined;
  let parts: HTMLElement[] = [];
  let origin: HTMLElement | null = null;
  const observer = new MutationObserver(check);

  function release(): void {
    observer.disconnect();
    held = undefined;
    parts = [];
  }

  function check(): void {
    if (!held) return;
    // Asking whether the textbox is visible would compute styles at every key.
    const isLost =
      !held.isConnected ||
      (!held.matches('.rw-input') &&
        (held.matches(':disabled, [hidden], [hidden] *') || held.checkVisibility?.() === false));
    const now = active();
    if (!isLost) return now === held ? undefined : release();
    const around = parts.filter((part) => part.isConnected);
    // A dialog around the part may have caught the focus first.
    const isAdrift =
      !now || now === held || now === held.ownerDocument.body || around.some((part) => now.contains(part));
    // A textbox that the app takes away is no action of a part.
    const previous = held.matches('.rw-input') ? null : origin;
    release();
    if (isAdrift && !around.some(focusControl) && !around.some(focusPart) && previous) focus(previous);
  }

  function focus(element: HTMLElement): boolean {
    if (!element.closest('[hidden], [aria-hidden=true]')) element.focus({ preventScroll: true });
    return active() === element;
  }

  function focusControl(part: HTMLElement): boolean {
    return SUCCESSORS.some((selector) => [...part.querySelectorAll<HTMLElement>(selector)].some(focus));
  }

  function focusPart(part: HTMLElement): boolean {
    if (part.hasAttribute('tabindex')) return focus(part);
    const restore = () => part.removeAttribute('tabindex');
    part.tabIndex = -1;
    if (focus(part)) part.addEventListener('blur', restore, { once: true });
    else restore();
    return active() === part;
  }

  function focusin(event: FocusEvent): void {
    const path = event.composedPath() as HTMLElement[];
    const came = event.relatedTarget as HTMLElement | null;
    release();
    parts = path.filter((node) => node.matches?.('.rw-part, .rw-dialog'));
    const outermost = parts.at(-1);
    if (!outermost?.contains(came)) origin = outermost && came ? came : null;
    // The textbox of an editor that stands alone goes only with that editor.
    if (!outermost?.parentNode || (parts.length === 1 && path[0]!.matches('.rw-input'))) return;
    held = path[0];
    const attributeFilter = ['disabled', 'hidden', 'data-empty'];
    observer.observe(outermost.parentNode, { subtree: true, childList: true, attributeFilter });
  }

  const stop = listen(root, { focusin, focusout: () => held && queueMicrotask(check) }, { capture: true });
  return endAll(stop, release);
}
