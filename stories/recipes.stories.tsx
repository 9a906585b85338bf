import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, userEvent, waitFor } from 'storybook/test';
import { BuildLog } from './recipes/build-log.js';
import { CodeSample } from './recipes/code-sample.js';
import { Exercise } from './recipes/exercise.js';
import { ExpressionField } from './recipes/expression-field.js';
import { LastingTabs } from './recipes/lasting-tabs.js';
import { SettingsEditor } from './recipes/settings-editor.js';
import { SqlConsole } from './recipes/sql-console.js';
import './recipes/recipes.css';

export default {
  title: 'Guides/Recipes',
  decorators: [
    (Story) => (
      <div className="story-recipe">
        <Story />
      </div>
    ),
  ],
} satisfies Meta;

/** Waits until the elements of a selector hold a text. */
const shows = (root: HTMLElement, selector: string, text: string) =>
  waitFor(
    () => expect(Array.from(root.querySelectorAll(selector), (each) => each.textContent).join('')).toContain(text),
    {
      timeout: 60_000,
    },
  );

/** Type `reg` and accept the hint to add a chip. Ctrl+Enter runs the query. */
export const SqlConsoleWithChips: StoryObj<typeof SqlConsole> = {
  name: 'SQL console',
  args: { onRun: fn() },
  render: (args) => <SqlConsole {...args} />,
  async play({ args, canvas }) {
    await expect(await canvas.findByText('start_date')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Run' }));
    await expect(args.onRun).toHaveBeenCalledWith(expect.stringContaining('{{start_date}}'));
  },
};

export const SnippetsOnADocsPage: StoryObj = {
  name: 'Snippets on a docs page',
  render: () => (
    <>
      <CodeSample title="Connecting" code={"const client = connect('orders');\nawait client.ready;"} />
      <CodeSample
        title="Reading"
        code={'for await (const order of client.read()) {\n  console.log(order.total);\n}'}
        highlight="console.log"
      />
    </>
  ),
  play: ({ canvasElement }) =>
    waitFor(() => expect(canvasElement.querySelectorAll('[data-part="line-decoration"]')).toHaveLength(1)),
};

/** Type, reload the page, and undo. */
export const TabsThatSurviveAReload: StoryObj = {
  name: 'Tabs that survive a reload',
  render: () => <LastingTabs storageKey="recipe-tabs" />,
  play: ({ canvasElement }) => shows(canvasElement, '[data-part="document-tab"]', 'notes.md'),
};

function runBuild(onText: (text: string) => void) {
  let step = 0;
  const timer = setInterval(() => {
    const result = ++step % 12 === 0 ? '\x1b[33mwarning\x1b[0m' : '\x1b[32mcompiled\x1b[0m';
    onText(`${result} src/module-${step}.ts\n`);
    if (step === 200) clearInterval(timer);
  }, 150);
  return () => clearInterval(timer);
}

/** The view follows the output until you scroll up. */
export const BuildLogThatFollows: StoryObj = {
  name: 'Build log',
  render: () => <BuildLog subscribe={runBuild} />,
  play: ({ canvasElement }) => shows(canvasElement, '[data-part="row"]', 'compiled src/module-'),
};

/** Replace the marked name. Enter submits the form. */
export const ExpressionInAForm: StoryObj<typeof ExpressionField> = {
  name: 'Expression field',
  args: { onApply: fn() },
  render: (args) => <ExpressionField {...args} />,
  async play({ args, canvas, canvasElement }) {
    await shows(canvasElement, '.rw-marker', 'amount');
    await userEvent.click(canvas.getByRole('button', { name: 'Apply' }));
    await expect(args.onApply).toHaveBeenCalledWith('price * amount');
  },
};

/** Try to change the first or the last line. */
export const ExerciseWithProtectedLines: StoryObj<typeof Exercise> = {
  name: 'Exercise with protected lines',
  args: { onChange: fn() },
  render: (args) => <Exercise {...args} />,
  play: ({ canvasElement }) => shows(canvasElement, '[data-part="protected-range"]', 'function add(a, b) {}'),
};

/** Correct the marked value to enable Save. */
export const JsonSettings: StoryObj<typeof SettingsEditor> = {
  name: 'JSON settings editor',
  args: { text: '{\n  "port": 8080,\n  "logLevel": "loud"\n}\n', onSave: fn() },
  render: (args) => <SettingsEditor {...args} />,
  async play({ canvas, canvasElement }) {
    await shows(canvasElement, '.rw-marker', '"loud"');
    await expect(canvas.getByRole('button', { name: 'Save' })).toBeDisabled();
  },
};
