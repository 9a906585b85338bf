import type { Meta, StoryObj } from '@storybook/react-vite';
import { CodeEditor, CompletionHints, FoldingMargin, LineNumberMargin } from 'ropewalk';
import { Vim } from 'ropewalk/vim';
import { project } from './samples/project.js';

const meta = {
  title: 'Parts/Vim',
  component: Vim,
  args: { onWrite: (store) => `Written: ${store.getState().doc.lineCount} lines` },
  render: (props) => (
    <CodeEditor
      defaultValue={project[0].text}
      language="typescript"
      closeBrackets
      aria-label="Source"
      style={{ height: 380 }}
    >
      <LineNumberMargin />
      <FoldingMargin />
      <CompletionHints />
      <Vim {...props} />
    </CodeEditor>
  ),
} satisfies Meta<typeof Vim>;

export default meta;

/** Click in the text and use Vim's keys. In normal mode, Tab leaves the editor. */
export const Default: StoryObj<typeof meta> = {};

/** `jk` leaves insert mode, Space and `w` writes, `:lines` counts a range, and searches ignore case. */
export const WithMappingsAndCommands: StoryObj<typeof meta> = {
  args: {
    options: { mapleader: ' ', ignorecase: true, smartcase: true },
    mappings: { insert: { jk: '<Esc>' }, normal: { '<Leader>w': ':w<CR>' } },
    commands: { lines: (_store, { lines }) => (lines ? `${lines.last - lines.first + 1} lines` : 'Give a range.') },
  },
};
