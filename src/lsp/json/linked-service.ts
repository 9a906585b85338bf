import * as service from 'vscode-json-languageservice';
import type { JsonService } from './json-checker.js';

/**
 * The optional peer, for the worker. Vite before version 8 refuses `import()` in a worker, and puts a stub in place of
 * a missing peer. webpack refuses a missing peer here, so `imports` in package.json gives it load-service instead.
 */
export async function loadService(): Promise<JsonService | undefined> {
  return service;
}
