import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  CodeEditor,
  FindReplacePanel,
  FoldingMargin,
  LineNumberMargin,
  Minimap,
  StatusBar,
  StickyScroll,
} from 'ropewalk';

export default {
  title: 'Parts/Navigation',
  component: StickyScroll,
  subcomponents: { Minimap },
} satisfies Meta<typeof StickyScroll>;

const method = (name: string, index: number) => `  /** Adds up the ${name} of every open order. */
  ${name}(orders: Order[]): number {
    let total = ${index};
    for (const order of orders) {
      if (order.status === 'open') {
${Array.from({ length: 2 + (index % 7) }, (_, item) => `        total += order.items[${item}].${name} * ${item + 1};`).join('\n')}
      }
    }

    return total;
  }
`;

const reports = ['Daily', 'Weekly', 'Monthly', 'Yearly'].map(
  (period) =>
    `export class ${period}Report {\n${'price weight tax length discount refund'.split(' ').map(method).join('\n')}}\n`,
);

/** Scroll, and the class and the method stay at the top. */
export const AllThree: StoryObj<typeof StickyScroll> = {
  args: { maxLines: 5 },
  render: (args) => (
    <CodeEditor
      defaultValue={reports.join('\n')}
      language="typescript"
      keymap="vscode"
      indentGuides
      style={{ height: 440 }}
      aria-label="Reports"
    >
      <FindReplacePanel />
      <LineNumberMargin />
      <FoldingMargin />
      <StickyScroll {...args} />
      <Minimap />
      <StatusBar />
    </CodeEditor>
  ),
};
