/** The placeholder for a command that a part provides. It does nothing, so its key is left to the browser. */
export const needsPart = (): boolean => false;
