/*
 * Globals that Jest's jsdom hides. The library's build points every use of these names here, so the source writes them
 * as usual and the app's own globals stay untouched.
 */

type Globals = typeof globalThis;
type NodeProcess = { getBuiltinModule?(name: string): { runInThisContext(code: string): Globals } };

/** Returns a global. If a test sandbox hides it, takes it from the Node process outside the sandbox. */
function find<Name extends keyof Globals>(name: Name): Globals[Name] {
  const { process } = globalThis as { process?: NodeProcess };
  const vm = name in globalThis ? undefined : process?.getBuiltinModule?.('node:vm');
  return (vm?.runInThisContext('globalThis') ?? globalThis)[name];
}

export const TextDecoder = /* @__PURE__ */ find('TextDecoder');
export const TextEncoder = /* @__PURE__ */ find('TextEncoder');
export const ReadableStream = /* @__PURE__ */ find('ReadableStream');

export const structuredClone: Globals['structuredClone'] = (value, options) => find('structuredClone')(value, options);

function plainRect(x = 0, y = 0, width = 0, height = 0) {
  return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
}

export const DOMRect = /* @__PURE__ */ (() => globalThis.DOMRect ?? plainRect)();
