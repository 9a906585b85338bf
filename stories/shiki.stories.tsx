import type { Meta, StoryObj } from '@storybook/react-vite';
import { CodeEditor, LineNumberMargin, StatusBar } from 'ropewalk';
import { shikiLanguage, shikiTheme } from 'ropewalk/shiki';
import { ThemeSample } from './theme-sample.js';

const themes = {
  'github-dark-high-contrast': () => import('shiki/themes/github-dark-high-contrast.mjs'),
  'github-light-high-contrast': () => import('shiki/themes/github-light-high-contrast.mjs'),
  'catppuccin-mocha': () => import('shiki/themes/catppuccin-mocha.mjs'),
  dracula: () => import('shiki/themes/dracula.mjs'),
  nord: () => import('shiki/themes/nord.mjs'),
  'solarized-light': () => import('shiki/themes/solarized-light.mjs'),
};

const haskell = `module Yard (yarnFor) where

{- Laying shortens the yarn,
   {- and comments nest. -} -}
twist :: Double
twist = 0.68

data Fibre = Hemp | Manila deriving (Show, Eq)

-- | The length of yarn that a rope needs, in metres.
yarnFor :: Double -> Int -> Int
yarnFor metres strands
  | strands < 2 = error "A rope needs two strands.\\n"
  | otherwise = ceiling (metres * fromIntegral strands / twist)
`;

/** `ropewalk/shiki` makes a language of any Shiki grammar, and a theme of any VS Code theme. */
const meta: Meta<{ theme: keyof typeof themes }> = { title: 'Themes/Shiki' };

export default meta;
type Story = StoryObj<typeof meta>;

/** `await shikiLanguage(import('shiki/langs/haskell.mjs'))` */
export const Grammar: Story = {
  loaders: [async () => ({ language: await shikiLanguage(import('shiki/langs/haskell.mjs')) })],
  render: (_, { loaded }) => (
    <CodeEditor defaultValue={haskell} language={loaded.language} aria-label="Haskell" style={{ height: 350 }}>
      <LineNumberMargin />
      <StatusBar />
    </CodeEditor>
  ),
};

/** `shikiTheme(await import('shiki/themes/nord.mjs'))` */
export const VSCodeTheme: Story = {
  name: 'VS Code Theme',
  args: { theme: 'github-dark-high-contrast' },
  argTypes: { theme: { control: 'select', options: Object.keys(themes) } },
  loaders: [async ({ args }) => ({ theme: shikiTheme(await themes[args.theme]()) })],
  render: (_, { loaded }) => <ThemeSample theme={loaded.theme} />,
};
