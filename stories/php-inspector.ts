import type { Inspector } from 'ropewalk';

/** While it loads, php-parser reads Node's `process.arch`, to choose the size of PHP's integers. */
async function loadParser() {
  const standIn = !('process' in globalThis) && Object.assign(globalThis, { process: { arch: 'x64', env: {} } });
  try {
    return (await import('php-parser')).default;
  } finally {
    if (standIn) Reflect.deleteProperty(globalThis, 'process');
  }
}

/** Syntax errors, from the php-parser package. It loads when it is first needed. */
export const phpInspector: Inspector = async ({ text }, signal) => {
  const { Engine } = await loadParser();
  signal.throwIfAborted();
  const parser = new Engine({ parser: { suppressErrors: true }, ast: { withPositions: true } });
  return parser.parseCode(text, 'source.php').errors.map(({ loc, message }) => ({
    from: Math.min(loc?.start.offset ?? 0, text.length),
    to: Math.min(loc?.end.offset ?? 0, text.length),
    message: message.replace(/^Parse Error : | on line \d+$/g, ''),
  }));
};
