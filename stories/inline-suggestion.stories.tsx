import type { Meta, StoryObj } from '@storybook/react-vite';
import { CodeEditor, InlineSuggestion, LineNumberMargin, type SuggestionRequest } from 'ropewalk';

const phrases = ['for (const rope of ropes) {\n  total += rope.length;\n}', 'console.log(total);'];

/** Stands for a model: it finishes the phrase that the line begins. */
function finishLine({ state: { doc }, offset }: SuggestionRequest) {
  const typed = doc.slice(doc.lineStart(doc.lineAt(offset)), offset);
  return typed && phrases.find((phrase) => phrase.startsWith(typed))?.slice(typed.length);
}

async function* streamLine(request: SuggestionRequest) {
  for (const piece of finishLine(request)?.match(/\s*\S+/g) ?? []) {
    await new Promise((resolve) => setTimeout(resolve, 120));
    yield piece;
  }
}

const meta = {
  title: 'Parts/InlineSuggestion',
  component: InlineSuggestion,
  render: (props) => (
    <CodeEditor
      defaultValue={'// Type "for" or "con" on the last line.\nlet total = 0;\n'}
      language="javascript"
      closeBrackets
      aria-label="Source"
      style={{ height: 240 }}
    >
      <LineNumberMargin />
      <InlineSuggestion {...props} />
    </CodeEditor>
  ),
} satisfies Meta<typeof InlineSuggestion>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Tab accepts the grey text, Ctrl+Right one word of it, and Escape dismisses it. */
export const Default: Story = { args: { source: finishLine } };

/** An async generator's pieces are shown as they come. */
export const Streaming: Story = { args: { source: streamLine } };
