import { preview } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { installApp, type App } from './app.js';
import { testEditorIn } from './behaviour.js';

let app: App;
let buildOutput: string;

beforeAll(async () => {
  app = await installApp('vite', 'vite/bin/vite.js');
  buildOutput = await app.build();
});

test('the build has no warning', () => {
  expect(buildOutput).toContain('built in');
  // The note on timings tells only of a busy machine.
  expect(buildOutput).not.toMatch(/warn|\(!\)|\[(?!PLUGIN_TIMINGS)[A-Z_]{8,}\]/i);
});

describe('Vite with React 18, built', () => {
  testEditorIn(() => app.serve('preview', '--host', '127.0.0.1'));
});

describe('Vite with React 18, in development', () => {
  testEditorIn(() => app.serve('dev', '--host', '127.0.0.1'));
});

describe("Vite with React 18, served with default-src 'self'", () => {
  async function serveWithPolicy() {
    const headers = { 'Content-Security-Policy': "default-src 'self'" };
    const server = await preview({
      root: app.folder,
      configFile: false,
      preview: { host: '127.0.0.1', port: 0, headers },
    });
    return { url: server.resolvedUrls!.local[0]!, stop: () => server.close() };
  }
  testEditorIn(serveWithPolicy, { workersForbidden: true });
});
