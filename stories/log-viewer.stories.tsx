import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect } from 'react';
import {
  appendStream,
  CodeEditor,
  FilterBar,
  FindReplacePanel,
  LineNumberMargin,
  StatusBar,
  useCreateEditorStore,
  type FilterBarProps,
} from 'ropewalk';
import { samples } from './samples/index.js';
import { serviceLog, serviceStream } from './samples/service-log.js';

interface ViewerProps extends Pick<FilterBarProps, 'defaultQuery' | 'defaultContext'> {
  linesPerSecond: number;
  maxLines: number;
  follow: boolean;
  wrap: boolean;
}

const FIRST_LINES = 400;

function LogViewer({ linesPerSecond, defaultQuery, defaultContext, ...props }: ViewerProps) {
  const store = useCreateEditorStore({ text: serviceLog(0, FIRST_LINES) });
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    appendStream(store, serviceStream(FIRST_LINES, linesPerSecond), { signal }).catch(
      (error: unknown) => signal.aborted || store.reportError(error),
    );
    return () => controller.abort();
  }, [store, linesPerSecond]);
  return (
    <CodeEditor store={store} language="log" readOnly aria-label="Service log" style={{ height: 480 }} {...props}>
      <FilterBar defaultQuery={defaultQuery} defaultContext={defaultContext} />
      <LineNumberMargin />
      <FindReplacePanel />
      <StatusBar />
    </CodeEditor>
  );
}

const meta = {
  title: 'Guides/Log viewer',
  component: LogViewer,
  subcomponents: { FilterBar },
  args: { linesPerSecond: 8, maxLines: 100_000, follow: true, wrap: false },
} satisfies Meta<typeof LogViewer>;

export default meta;
type Story = StoryObj<typeof meta>;

/** A stream of coloured bytes, cut at any place. Scroll up to let go of the end, and type in the bar to filter. */
export const Default: Story = {};

/** The filter takes in each new line, and shows one line on either side of a match. */
export const Filtered: Story = { args: { defaultQuery: { text: 'error', exclude: 'retry' }, defaultContext: 1 } };

/** Only the last 20,000 lines are kept, and their numbers go on counting. */
export const Flood: Story = { args: { linesPerSecond: 50_000, maxLines: 20_000 } };

/** `ansi` shows a program's own colours, and no others. */
export const BuildOutput: Story = {
  render: () => <CodeEditor defaultValue={samples.ansi} language="ansi" readOnly aria-label="Build output" />,
};
