import type { Meta, StoryObj } from '@storybook/react-vite';
import { CodeEditor, LineNumberMargin, MarkerArea, SearchBar } from 'ropewalk';
import { project } from './samples/project.js';

const meta = {
  title: 'Parts/SearchBar',
  component: SearchBar,
  argTypes: { search: { control: { disable: true } } },
  render: (props, { parameters }) => (
    <CodeEditor
      defaultValue={project[0].text}
      language="typescript"
      aria-label="Source"
      style={{ height: 380, maxWidth: parameters.width }}
    >
      <LineNumberMargin />
      <MarkerArea />
      <SearchBar {...props} />
    </CodeEditor>
  ),
} satisfies Meta<typeof SearchBar>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Ctrl+F in the text goes to the bar, and Escape comes back. */
export const Default: Story = {};

/** Where there is no room for the labels, the icons stand alone. */
export const Narrow: Story = { args: { placement: 'top' }, parameters: { width: 400 } };
