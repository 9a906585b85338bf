/** A command that does nothing, and so lets its key through, until a part stands in for it. */
export const needsPart = (): boolean => false;
