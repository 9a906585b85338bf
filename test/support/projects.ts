import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { mergeConfig, type TestProjectConfiguration, type ViteUserConfig } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { browserLaunchOptions } from './find-browser.js';
import { inputCommands } from './input-commands.js';
import { sourceAliases } from './source-aliases.js';

export const viewport = { width: 1200, height: 900 };
const ownFolders = [
  'test/browser/**',
  'test/package/**',
  'test/bench/**',
  'test/apps/**',
  'test/engines/**',
  'test/servers/**',
  'test/language-servers/**',
];
const setupFiles = ['test/support/setup-browser.ts'];

/** Browser tests at a pixel ratio of 1.5: those that run only there, and those that run at 1 too. */
const onlyScaled = 'test/browser/**/*.scaled.test.{ts,tsx}';
const alsoScaled = ['test/browser/view/{pointer,rows}.test.tsx'];

/** Packages bundled before a run. Any that is or imports CommonJS must be here, since a browser cannot load it. */
const prebundled = [
  'react',
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
  'react-dom/test-utils',
  'react-hook-form',
  '@replit/codemirror-vim-core',
  '@floating-ui/dom',
  '@jest/diff-sequences',
  '@tanstack/react-virtual',
  '@testing-library/dom',
  '@testing-library/react',
  '@testing-library/user-event',
  'axe-core',
  'fast-check',
  'mdast-util-from-markdown',
  'php-parser',
  'yjs',
  'y-protocols/awareness',
  'vscode-json-languageservice',
];

function project(config: ViteUserConfig): ViteUserConfig {
  const shared = {
    plugins: [react()],
    resolve: { alias: sourceAliases },
    test: { testTimeout: 120_000, hookTimeout: 120_000 },
  };
  return mergeConfig(shared, config);
}

/** Which browser runs a project, and what drives it. */
export type Engine = Pick<BrowserConfigOptions, 'instances' | 'provider' | 'commands' | 'headless'>;

async function chromium(pixelRatio = 1): Promise<Engine> {
  const { playwright } = await import('@vitest/browser-playwright');
  const launchOptions = await browserLaunchOptions();
  // The context's option alone only emulates a ratio, and layout would still snap to CSS pixels.
  if (pixelRatio !== 1) launchOptions.args!.push(`--force-device-scale-factor=${pixelRatio}`);
  return {
    instances: [{ browser: 'chromium' }],
    provider: playwright({
      launchOptions,
      // A window as large as the test's frame, which Vitest would otherwise scale down.
      contextOptions: { viewport, deviceScaleFactor: pixelRatio, permissions: ['clipboard-read', 'clipboard-write'] },
    }),
  };
}

export function browserProject(name: string, groupOrder: number, engine: Engine, config: ViteUserConfig) {
  // A cache for each run, so that runs side by side never rewrite a file that another is serving.
  const cacheDir = resolve(`node_modules/.cache/ropewalk/${name}-${process.pid}`);
  process.once('exit', () => rmSync(cacheDir, { recursive: true, force: true }));
  const inBrowser: ViteUserConfig = {
    plugins: [{ name: 'ropewalk:own-cache', config: { order: 'post', handler: () => ({ cacheDir }) } }],
    // Discovering a dependency late would reload the page in the middle of a test.
    optimizeDeps: { noDiscovery: true, include: prebundled },
    test: {
      name,
      // There is one focus, one pointer and one clipboard.
      fileParallelism: false,
      sequence: { groupOrder },
      expect: { poll: { timeout: 10_000 } },
      browser: {
        enabled: true,
        headless: true,
        ui: false,
        screenshotFailures: false,
        connectTimeout: 180_000,
        viewport,
        ...engine,
        commands: { ...inputCommands, ...engine.commands },
      },
    },
  };
  return project(mergeConfig(config, inBrowser));
}

async function storiesProject(): Promise<ViteUserConfig> {
  const { storybookTest } = await import('@storybook/addon-vitest/vitest-plugin');
  return browserProject('stories', 3, await chromium(), {
    plugins: [await storybookTest({ configDir: '.storybook' })],
  });
}

/** Loading Storybook takes seconds, which a run of named files under test/ need not wait for. */
function mayRunStories(): boolean {
  const words = process.argv.slice(2);
  return words.some((word) => word.includes('stories')) || !words.some((word) => /(^|\/)test\//.test(word));
}

export async function testProjects(): Promise<TestProjectConfiguration[]> {
  return [
    project({ test: { name: 'node', include: ['test/**/*.test.ts'], exclude: ownFolders } }),
    project({
      test: {
        name: 'jsdom',
        environment: 'jsdom',
        include: ['test/**/*.test.tsx'],
        exclude: ownFolders,
        setupFiles: ['test/support/setup-jsdom.ts'],
      },
    }),
    browserProject('browser', 1, await chromium(), {
      test: { include: ['test/browser/**/*.test.{ts,tsx}'], exclude: [onlyScaled], setupFiles },
    }),
    browserProject('scaled', 2, await chromium(1.5), { test: { include: [onlyScaled, ...alsoScaled], setupFiles } }),
    ...(mayRunStories() ? [await storiesProject()] : []),
    project({
      test: {
        name: 'package',
        include: ['test/package/**/*.test.ts'],
        globalSetup: ['test/package/pack.ts'],
        sequence: { groupOrder: 4 },
        testTimeout: 600_000,
        hookTimeout: 600_000,
      },
    }),
  ];
}
