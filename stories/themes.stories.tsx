import type { Meta, StoryObj } from '@storybook/react-vite';
import type { CSSProperties } from 'react';
import { builtInThemes, themeNames } from 'ropewalk';
import './gallery.css';
import { ThemeSample } from './theme-sample.js';

/** The `theme` prop takes the name of a built-in theme, or an object that extends one. */
const meta = {
  title: 'Themes/Built-in',
  component: ThemeSample,
  argTypes: { theme: { control: 'inline-radio', options: themeNames } },
} satisfies Meta<typeof ThemeSample>;

export default meta;
type Story = StoryObj<typeof meta>;

export const SideBySide: Story = {
  parameters: { controls: { disable: true } },
  render: () => (
    <div className="gallery">
      {Object.values(builtInThemes).map(({ extends: name }) => (
        <figure key={name}>
          <figcaption>{name}</figcaption>
          <ThemeSample theme={name} label={`Sample in ${name}`} />
        </figure>
      ))}
    </div>
  ),
};

/** `auto` is light or dark, as the system prefers. A change of theme keeps the caret, the scroll position and history. */
export const Switching: Story = { args: { theme: 'auto' } };

/** Whatever the object leaves out stays as in the theme that it extends. */
export const ThemeObject: Story = {
  argTypes: { theme: { control: 'object' } },
  args: {
    theme: {
      version: 1,
      extends: 'light',
      fontSize: 14,
      colors: { background: '#fdf9f0', panelBackground: '#f6efdf', border: '#e2d7bd', selection: '#f0e2c0' },
      tokens: { keyword: { color: '#8a3b12', bold: true }, string: '#35601b' },
      markers: { todo: { background: '#ffd54a55', underline: false } },
    },
  },
};

/** Every value is a CSS variable too, to set from a class or from `style`. */
export const Variables: Story = {
  args: {
    theme: 'dark',
    style: { '--rw-background': '#0d1f22', '--rw-token-keyword': '#ffcf70', '--rw-radius': '0' } as CSSProperties,
  },
};
