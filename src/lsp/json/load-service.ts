import type { JsonService } from './json-checker.js';

/** The optional peer, or `undefined`. Bundlers let an import within `try` fail when it runs, and not in the build. */
export async function loadService(): Promise<JsonService | undefined> {
  try {
    const loaded = await import('vscode-json-languageservice');
    // Node finds no named exports in its UMD build.
    return (loaded as { default?: JsonService }).default ?? loaded;
  } catch {
    return undefined;
  }
}
