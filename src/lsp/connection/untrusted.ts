/** What a server sends in place of a `Value`. Any part of it may be missing, or be something else. */
export type Untrusted<Value> = { readonly [Key in keyof Value]?: unknown };

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Returns an object as it is, and an empty object for any other value. */
export function recordOf<Value = Record<string, unknown>>(value: unknown): Untrusted<Value> {
  return (isRecord(value) ? value : {}) as Untrusted<Value>;
}

/** The objects in a list. One object counts as a list of one. */
export function recordsOf<Value = Record<string, unknown>>(value: unknown): Untrusted<Value>[] {
  return (Array.isArray(value) ? value : [value]).filter(isRecord) as Untrusted<Value>[];
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

export function isIndex(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}
