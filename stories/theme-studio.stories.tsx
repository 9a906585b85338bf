import type { Meta, StoryObj } from '@storybook/react-vite';
import { ThemeStudio } from './theme-studio/theme-studio.js';

const meta = {
  title: 'Themes/Studio',
  component: ThemeStudio,
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta<typeof ThemeStudio>;

export default meta;

export const Studio: StoryObj<typeof meta> = {};
