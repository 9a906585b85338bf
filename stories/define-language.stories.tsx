import type { Meta, StoryObj } from '@storybook/react-vite';
import { CodeEditor, createLanguageRegistry, defineLanguage } from 'ropewalk';
import { json } from 'ropewalk/languages/json';

const meta = { title: 'Guides/Defining a language' } satisfies Meta;

export default meta;
type Story = StoryObj<typeof meta>;

const recipe = defineLanguage({
  name: 'recipe',
  suffixes: ['.recipe'],
  lineComment: '#',
  blockComment: ['(*', '*)'],
  quotes: '"',
  rules: [
    { match: /#.*/, kind: 'comment' },
    { begin: /\(\*/, end: '*)', kind: 'comment', nested: true },
    { begin: /"/, end: '"', kind: 'string', singleLine: true, inside: [{ match: /\\./, kind: 'escape' }] },
    { match: /(\d+(?:\.\d+)?)( ?(?:g|ml|min|°C)\b)?/, kind: ['number', 'type'] },
    {
      match: /[a-z]\w*/i,
      words: { keyword: 'recipe serves repeat until', function: 'mix fold rest bake', constant: 'golden smooth' },
    },
  ],
});

const bread = `recipe "Ship's biscuit" serves 4 {
  # It keeps for a voyage.
  mix [flour 500 g, salt 8 g, water 240 ml] until smooth
  repeat 3 {
    fold
    rest 10 min
  }
  (* A cool oven dries it (* slowly *)
     all the way through. *)
  bake 150 °C until golden
}
`;

const definition = `const recipe = defineLanguage({
  name: 'recipe',
  suffixes: ['.recipe'],
  lineComment: '#',
  blockComment: ['(*', '*)'],
  quotes: '"',
  rules: [
    { match: /#.*/, kind: 'comment' },
    { begin: /\\(\\*/, end: '*)', kind: 'comment', nested: true },
    { begin: /"/, end: '"', kind: 'string', singleLine: true, inside: [{ match: /\\\\./, kind: 'escape' }] },
    { match: /(\\d+(?:\\.\\d+)?)( ?(?:g|ml|min|°C)\\b)?/, kind: ['number', 'type'] },
    {
      match: /[a-z]\\w*/i,
      words: { keyword: 'recipe serves repeat until', function: 'mix fold rest bake', constant: 'golden smooth' },
    },
  ],
});`;

/** The definition below is all that the editor above knows: colours, comments, brackets and quotes. */
export const FromRules: Story = {
  render: () => (
    <div style={{ display: 'grid', gap: 16 }}>
      <CodeEditor defaultValue={bread} language={recipe} aria-label="Recipe" />
      <CodeEditor value={definition} language="typescript" readOnly aria-label="Definition of the language" />
    </div>
  ),
};

const requests = defineLanguage({
  name: 'requests',
  lineComment: '#',
  rules: [
    { match: /^#.*/, kind: 'comment' },
    { match: /^(GET|POST|PUT|DELETE)( +)(\S+)/, kind: ['keyword', 'plain', 'link'] },
    { match: /^[\w-]+(?=:)/, kind: 'attribute' },
    { begin: /^(?=[[{])/, end: /^$/, embed: json },
  ],
});

const order = `# Place an order.
POST /orders
Content-Type: application/json

{
  "fibre": "hemp",
  "metres": 220
}

GET /orders/1
`;

/** A region hands its inside to another language: here JSON, up to the next empty line. */
export const Embedding: Story = {
  render: () => <CodeEditor defaultValue={order} language={requests} aria-label="Requests" />,
};

const languages = createLanguageRegistry([recipe]);

/** With a registry, your language is found by name, alias or file name, as the built-in ones are. */
export const ByFileName: Story = {
  render: () => <CodeEditor defaultValue={bread} languages={languages} language="biscuit.recipe" aria-label="Recipe" />,
};
