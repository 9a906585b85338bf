/** Whether two objects, or two arrays, hold the same values. */
export function shallowEqual<Value extends object>(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (!a || !b) return false;
  // The keys of an array are slow to list.
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, index) => item === b[index]);
  for (const key in a) if (a[key] !== b[key]) return false;
  for (const key in b) if (a[key] !== b[key]) return false;
  return true;
}

/** The earlier of two objects if they hold the same values, so that what depends on it need not render again. */
export function reuse<Value extends object>(earlier: Value | undefined, next: Value): Value {
  return shallowEqual(earlier, next) ? earlier! : next;
}
