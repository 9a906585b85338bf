/** Notes what has the focus, through any shadow roots. The result gives it back. */
export function rememberFocus(owner: Document): () => void {
  let element = owner.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return () => (element as HTMLElement | null)?.focus({ preventScroll: true });
}
