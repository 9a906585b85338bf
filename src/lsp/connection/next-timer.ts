/** Resolves in a new task, so that the browser can handle input first. */
export const nextTimer = () => new Promise((resolve) => setTimeout(resolve));
