import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importDirection } from './test/support/import-direction.js';

export default defineConfig(
  globalIgnores(['**/dist', 'storybook-static']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { ropewalk: { rules: { 'import-direction': importDirection } } },
    rules: {
      'no-restricted-properties': [
        'error',
        { property: 'throwIfAborted', message: 'The jsdom of Jest 29 lacks it. Call throwIfAborted(signal).' },
      ],
      // Each layer imports only those before it.
      'ropewalk/import-direction': [
        'error',
        {
          layers: ['text', 'tasks', 'file', 'language', 'search', 'state', 'commands', 'theme', 'view', 'components'],
          reactLayers: ['view', 'components'],
          addOns: ['diff', 'lsp', 'vim', 'yjs'],
        },
      ],
    },
  },
  {
    files: ['test/apps/jest/**'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['**/*.{js,cjs}'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
);
