/** How many items two sequences share at their start, and then how many of the rest at their end. */
export function sharedEnds(a: Int32Array, b: Int32Array): [head: number, tail: number] {
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < most && a[head] === b[head]) head++;
  while (head + tail < most && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}
