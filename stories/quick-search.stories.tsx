import type { Meta, StoryObj } from '@storybook/react-vite';
import { CodeEditor, LineNumberMargin, QuickSearch } from 'ropewalk';
import { project } from './samples/project.js';

const meta = {
  title: 'Parts/QuickSearch',
  component: QuickSearch,
  argTypes: { search: { control: { disable: true } } },
  render: (props) => (
    <CodeEditor defaultValue={project[0].text} language="typescript" aria-label="Source" style={{ height: 380 }}>
      <LineNumberMargin />
      <QuickSearch {...props} />
    </CodeEditor>
  ),
} satisfies Meta<typeof QuickSearch>;

export default meta;

/** Press Alt+F3 in the text and type. Up and Down go from match to match, and Escape goes back to the text. */
export const Default: StoryObj<typeof meta> = {
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox'), '{Alt>}{F3}{/Alt}');
    await userEvent.type(await canvas.findByRole('textbox', { name: 'Find' }), 'rope');
  },
};
