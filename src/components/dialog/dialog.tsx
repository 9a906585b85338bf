import { forwardRef, useId, useImperativeHandle, useLayoutEffect, useRef, type HTMLAttributes } from 'react';
import { withOwnFields } from '../../view/host/own-fields.js';

export interface DialogProps extends HTMLAttributes<HTMLDialogElement> {
  /** The heading, which is also the accessible name. */
  readonly title: string;
  /** The user pressed Escape or clicked outside. Stop rendering the dialog. */
  onClose(): void;
}

/**
 * Notes what has the focus, and returns a function that closes the dialog and restores both focus and selection.
 * Chromium by itself restores only the focus, which leaves a field without a caret and unable to take typing.
 */
function prepareToClose(dialog: HTMLDialogElement): () => void {
  let opener = dialog.ownerDocument.activeElement;
  while (opener?.shadowRoot?.activeElement) opener = opener.shadowRoot.activeElement;
  return () => {
    const field = opener as HTMLInputElement | null;
    const { selectionStart: start, selectionEnd: end = null, selectionDirection: direction } = field ?? {};
    dialog.close?.();
    field?.focus({ preventScroll: true });
    if (typeof start === 'number') field!.setSelectionRange(start, end, direction ?? undefined);
  };
}

/** Takes Tab from the last control to the first, and back. The browser would go on to its own toolbar. */
function wrapFocus(dialog: HTMLElement, from: EventTarget, isBackward: boolean): boolean {
  const stops = [...dialog.querySelectorAll<HTMLElement>('input,select,textarea,button,a[href],[tabindex]')].filter(
    (stop) =>
      stop === from ||
      (stop.tabIndex >= 0 &&
        !stop.matches(':disabled,[type=radio]:not(:checked)') &&
        stop.checkVisibility?.() !== false),
  );
  if (isBackward) stops.reverse();
  const isLast = stops.at(-1) === from;
  if (isLast) stops[0]!.focus();
  return isLast;
}

/**
 * A modal dialog, open for as long as it is rendered. The focus goes to the child marked `data-autofocus`, else to the
 * first control, and afterwards back to where it was. Put buttons in a `<footer>`, and use no `<form>`.
 */
export const Dialog = /* @__PURE__ */ forwardRef<HTMLDialogElement, DialogProps>(function Dialog(
  { title, onClose, children, className = '', ...props },
  ref,
) {
  const own = useRef<HTMLDialogElement>(null);
  const pressedOutside = useRef(false);
  const id = useId();
  useImperativeHandle(ref, () => own.current!, []);
  useLayoutEffect(() => {
    const dialog = own.current!;
    const close = prepareToClose(dialog);
    if (dialog.showModal) dialog.showModal();
    else dialog.open = true;
    const find = (selector: string) => dialog.querySelector<HTMLElement>(selector);
    (find('[data-autofocus]') ?? find('input,select,textarea,button,[tabindex]'))?.focus();
    return close;
  }, []);
  return (
    <dialog
      aria-labelledby={id}
      {...props}
      {...withOwnFields(props)}
      ref={own}
      className={`rw-dialog ${className}`}
      // React bubbles `cancel` and `close`, which would reach a dialog around this one.
      onCancel={(event) => event.stopPropagation()}
      onClose={(event) => {
        event.stopPropagation();
        // Strict Mode closes and opens it again, and the event comes after both.
        if (!event.currentTarget.open) onClose();
      }}
      // The content fills the dialog, so only the backdrop has the dialog itself as its target.
      onMouseDown={(event) => {
        props.onMouseDown?.(event);
        const isOutside = event.target === event.currentTarget;
        // The second press of a double click on whatever opened it neither closes it nor takes its focus.
        pressedOutside.current = isOutside && event.detail < 2;
        if (isOutside) event.preventDefault();
      }}
      onClick={(event) => {
        props.onClick?.(event);
        if (pressedOutside.current && event.target === event.currentTarget) onClose();
      }}
      onKeyDown={(event) => {
        props.onKeyDown?.(event);
        // What lies around a modal dialog is inert, and so are its shortcuts.
        event.stopPropagation();
        if (event.defaultPrevented || event.nativeEvent.isComposing) return;
        if (event.key === 'Tab' && wrapFocus(event.currentTarget, event.target, event.shiftKey)) event.preventDefault();
        if (event.key === 'Escape') onClose();
        // Enter in a field would submit a form around the editor.
        else if (event.key !== 'Enter' || (event.target as Element).tagName !== 'INPUT') return;
        event.preventDefault();
      }}
    >
      <div>
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
});
