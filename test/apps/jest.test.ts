import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, run } from '../package/run.js';
import { installApp } from './app.js';

test.for([
  { major: 29, name: 'vite' },
  { major: 30, name: 'hosts' },
])('Jest $major runs the editor with its default settings and no mocks', async ({ major, name }) => {
  const { folder } = await installApp(name, 'jest/bin/jest.js');
  const jest = (...args: string[]) =>
    run(join(folder, 'jest'), process.execPath, join(folder, 'node_modules/jest/bin/jest.js'), ...args);
  cpSync(join(root, 'test/apps/jest'), join(folder, 'jest'), { recursive: true });
  expect(parseInt(await jest('--version'))).toBe(major);
  const report = JSON.parse(await jest('--json'));
  expect(report).toMatchObject({ success: true, numPendingTests: 0 });
  expect(report.numPassedTests).toBeGreaterThan(0);
});
