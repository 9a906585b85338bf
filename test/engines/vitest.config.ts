import { defineConfig } from 'vitest/config';
import { browserProject } from '../support/projects.js';
import { firefox } from './firefox.js';
import { webkit } from './webkit.js';

const test = {
  include: [
    'test/browser/{view,files}/*.test.{ts,tsx}',
    'test/browser/{default-keys,editing-input,random-use}.test.tsx',
    'test/engines/*.test.tsx',
  ],
  setupFiles: ['test/support/setup-browser.ts', 'test/engines/setup.ts'],
};

// As in the library's build, which adds the prefixes that WebKit needs.
const css = { transformer: 'lightningcss' } as const;

export default defineConfig({
  test: {
    projects: [
      browserProject('firefox', 1, firefox(), { css, test }),
      browserProject('webkit', 2, webkit(), { css, test }),
    ],
  },
});
