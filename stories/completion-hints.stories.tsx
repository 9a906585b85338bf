import type { Meta, StoryObj } from '@storybook/react-vite';
import { CodeEditor, CompletionHints, documentHints, LineNumberMargin, type HintRequest } from 'ropewalk';
import { samples } from './samples/index.js';

const meta = {
  title: 'Parts/CompletionHints',
  component: CompletionHints,
  parameters: { text: samples.java, language: 'java' },
  render: (props, { parameters }) => (
    <CodeEditor
      defaultValue={parameters.text}
      language={parameters.language}
      aria-label="Source"
      style={{ height: 320 }}
    >
      <LineNumberMargin />
      <CompletionHints {...props} />
    </CodeEditor>
  ),
} satisfies Meta<typeof CompletionHints>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Type a word, or press Ctrl+Space. The hints are the document's words and the language's keywords. */
export const Default: Story = { args: { whileTyping: true, minLength: 1 } };

/** Only Ctrl+Space opens the list. */
export const OnRequest: Story = { args: { whileTyping: false } };

/** A hint can insert more than its label, and put the caret inside. */
export const FromAList: Story = {
  parameters: { text: '// Type "for", "log" or "rAF".\n', language: 'javascript' },
  args: {
    source: [
      { label: 'for', insert: 'for (const item of ) {\n}', caret: 19, detail: 'loop over items' },
      { label: 'log', insert: 'console.log();', caret: 12, detail: 'write to the console' },
      'requestAnimationFrame',
      'requestIdleCallback',
    ],
  },
};

const importState = [{ from: 0, insert: "import { useState } from 'react';\n" }];

/** Type `use` or `for`. Tab goes from one stop of a snippet to the next, and `useState` brings its import. */
export const SnippetsAndDocumentation: Story = {
  parameters: { text: '\nfunction Counter() {\n    \n}\n', language: 'javascript' },
  args: {
    source: [
      {
        label: 'useState',
        kind: 'function',
        snippet: 'const [${1:value}, set${1/.*/${0:/capitalize}/}] = useState($2);',
        async resolve() {
          // Stands for a request to a server.
          await new Promise((resolve) => setTimeout(resolve, 200));
          return { detail: 'react', documentation: 'Keeps a value between renders.', edits: importState };
        },
      },
      { label: 'user', kind: 'variable', detail: 'User', documentation: <i>The one who is signed in.</i> },
      { label: 'UserList', kind: 'class' },
      { label: 'useLegacy', kind: 'method', deprecated: true },
      { label: 'for', kind: 'snippet', snippet: 'for (${1|const,let|} ${2:item} of ${3:items}) {\n\t$2$0\n}' },
    ],
  },
};

const tables = new Map([
  ['ropes', { id: 'integer', fibre: 'text', length_metres: 'numeric', laid_on: 'date' }],
  ['orders', { id: 'integer', rope_id: 'integer', customer: 'text', placed_at: 'timestamp' }],
]);

async function schemaHints(request: HintRequest) {
  const before = request.state.doc.slice(Math.max(0, request.from - 64), request.from);
  const table = /(\w+)\.$/.exec(before)?.[1];
  // Stands for a request to a server, which would be given `request.signal`.
  await new Promise((resolve) => setTimeout(resolve, 300));
  if (table) return Object.entries(tables.get(table) ?? {}).map(([label, detail]) => ({ label, detail }));
  const others = documentHints(request).filter(({ label }) => !tables.has(label));
  return [...[...tables.keys()].map((label) => ({ label, kind: 'table' })), ...others];
}

/** Type `ropes.` or `orders.`. Answers take a moment, and one that comes too late is dropped. */
export const FromAServer: Story = {
  parameters: { text: '-- Type "ropes." or "orders."\nSELECT \nFROM ropes JOIN orders;\n', language: 'sql' },
  args: { source: schemaHints, triggerCharacters: '.' },
};

/** `renderHint` draws each option. */
export const WithSwatches: Story = {
  parameters: { text: '/* Type "sea" after the colon. */\nh1 {\n  color: \n}\n', language: 'css' },
  args: {
    source: ['seagreen', 'seashell', 'sienna', 'slateblue', 'steelblue', 'tomato'],
    renderHint: (hint, label) => (
      <>
        <i style={{ width: 12, height: 12, borderRadius: 3, background: hint.label, boxShadow: '0 0 0 1px #8886' }} />
        {label}
      </>
    ),
  },
};
