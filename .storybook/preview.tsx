import type { Preview } from '@storybook/react-vite';
import { useLayoutEffect, type ReactNode } from 'react';
import { listLanguages } from '../src/language/index.js';
import { themeNames, themeProps, type ThemeName } from '../src/theme/index.js';
import '../src/styles.css';
import './preview.css';

/** Parts without a `theme` prop inherit this one. A story alone on its page gives the theme to the whole page. */
function ToolbarTheme({ theme, isAlone, children }: { theme: ThemeName; isAlone: boolean; children: ReactNode }) {
  useLayoutEffect(() => {
    if (!isAlone) return;
    document.body.dataset.rwTheme = theme;
    return () => void delete document.body.dataset.rwTheme;
  }, [theme, isAlone]);
  if (isAlone) return children;
  return (
    <div className="story-in-docs" {...themeProps(theme)}>
      {children}
    </div>
  );
}

const choice = (options: readonly string[]) => ({ control: { type: 'select' as const }, options });
const none = { control: { disable: true } };

/** Controls for the props whose types alone would give a JSON field. A story's own `argTypes` win. */
const controls: Record<string, object> = {
  theme: choice(themeNames),
  language: choice(listLanguages().map(({ name }) => name)),
  keymap: choice(['classic', 'vscode']),
  showWhitespace: { control: { type: 'boolean' } },
  columnGuides: { control: { type: 'inline-check' }, options: [40, 80, 100, 120] },
  store: none,
  children: none,
  file: none,
  languages: none,
  inspectors: none,
};

const preview: Preview = {
  argTypesEnhancers: [
    ({ argTypes }) =>
      Object.fromEntries(Object.entries(argTypes).map(([name, type]) => [name, { ...controls[name], ...type }])),
  ],
  tags: ['autodocs'],
  globalTypes: {
    theme: {
      description: 'The theme of every part that is given none',
      toolbar: { title: 'Theme', icon: 'paintbrush', items: [...themeNames], dynamicTitle: true },
    },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (Story, { globals, viewMode }) => (
      <ToolbarTheme theme={globals.theme} isAlone={viewMode !== 'docs'}>
        <Story />
      </ToolbarTheme>
    ),
  ],
  parameters: {
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { expanded: true, sort: 'requiredFirst' },
    options: {
      storySort: { order: ['Workbench', 'Parts', ['CodeEditor', '*'], 'Guides', 'Themes', ['Built-in', 'Studio']] },
    },
  },
};

export default preview;
