import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  // Reading the types gives props their controls and descriptions. It takes seconds, which tests need not spend.
  typescript: {
    reactDocgen: process.env.VITEST ? false : 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['src/**/*.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      // The DOM's own props would drown those of a part.
      propFilter: ({ parent }) => !parent?.fileName.includes('node_modules'),
    },
  },
  // What the language servers in workers need. The YAML server was written for Node.
  viteFinal: (vite) =>
    mergeConfig(vite, {
      resolve: { alias: [{ find: /^path$/, replacement: 'path-browserify' }] },
      optimizeDeps: {
        include: [
          'typescript',
          'vscode-json-languageservice',
          'vscode-languageserver/browser',
          'vscode-languageserver-textdocument',
          'yaml-language-server/lib/esm/webworker/yamlServerMain.js',
        ],
      },
    }),
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};

export default config;
