import type { Meta, StoryObj } from '@storybook/react-vite';
import { Workbench as App } from './workbench/workbench.js';

export default {
  title: 'Workbench',
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen' },
} satisfies Meta;

/** A small editor for real work, made only of public parts. Its source is in `stories/workbench`. */
export const Workbench: StoryObj = { render: (_, { globals }) => <App defaultTheme={globals.theme} /> };
