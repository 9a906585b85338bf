/** The dialogs that commands open. */
export function CommandDialogs() {
  return null;
}
