/** Writes 12345 as 12,345. The first call of `toLocaleString` on a page would take longer than a frame. */
export const groupDigits = (count: number) => `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');
