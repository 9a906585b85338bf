import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

/** Loads src/language from its TypeScript source. Grammars can be fetched until `close` is called. */
export async function loadLanguageApi() {
  const server = await createServer({
    configFile: false,
    logLevel: 'error',
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  const api = await server.ssrLoadModule(fileURLToPath(new URL('../../src/language/index.ts', import.meta.url)));
  return { api, close: () => server.close() };
}
