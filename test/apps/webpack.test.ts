import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';
import { root, run } from '../package/run.js';
import { installApp } from './app.js';
import { testEditorIn } from './behaviour.js';

describe('webpack 5 with React 19, built without a warning', () => {
  testEditorIn(async () => {
    const app = await installApp('hosts', 'vite/bin/vite.js');
    cpSync(join(root, 'test/apps/vite/main.jsx'), join(app.folder, 'webpack-main.jsx'));
    await run(app.folder, process.execPath, 'build-webpack.js');
    return app.serve('preview', '--host', '127.0.0.1', '--outDir', 'dist-webpack');
  });
});
