/** Calls `action` once there has been no call of `delay` for a while. */
export function afterPause(milliseconds: number, action: () => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = () => (timer = void clearTimeout(timer));
  return {
    delay() {
      cancel();
      timer = setTimeout(() => (cancel(), action()), milliseconds);
    },
    cancel,
    isWaiting: () => timer !== undefined,
  };
}
