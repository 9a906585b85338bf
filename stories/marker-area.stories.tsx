import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect } from 'react';
import {
  CodeEditor,
  FoldingMargin,
  jsonInspector,
  LineNumberMargin,
  MarkerArea,
  todoInspector,
  useCreateEditorStore,
  type Inspector,
} from 'ropewalk';
import { phpInspector } from './php-inspector.js';

const php = `<?php

final class Rope
{
    // TODO: take the lay of the strands into account
    public function breakingLoad(float $diameter): float
    {
        $area = M_PI * ($diameter / 2) **;
        return $area * 55;
    }

    /* FIXME: wet rope is heavier */
    public function weight(float $metres): float
    {
        return $metres * 0.074
    }
}
`;

const json = `{
  "name": "hawser",
  "strands": 3,
  "fibres": ["hemp", "manila"],
  "strands": 4,
  "tarred": true,
}
`;

const meta = {
  title: 'Parts/MarkerArea',
  component: MarkerArea,
  parameters: { editor: { defaultValue: php, language: 'php', inspectors: [phpInspector, todoInspector] } },
  render: (props, { parameters }) => (
    <CodeEditor {...parameters.editor} aria-label="Source" style={{ height: 380 }}>
      <LineNumberMargin />
      <FoldingMargin />
      <MarkerArea {...props} />
    </CodeEditor>
  ),
} satisfies Meta<typeof MarkerArea>;

export default meta;
type Story = StoryObj<typeof meta>;

/** A real PHP parser and the TODO inspector. Rest the pointer on a marker or a stripe, or press F8. */
export const Php: Story = { name: 'PHP' };

export const Json: Story = {
  name: 'JSON',
  parameters: { editor: { defaultValue: json, language: 'json', inspectors: [jsonInspector] } },
};

const repeatedWords: Inspector = ({ text }) =>
  Array.from(text.matchAll(/\b(\w+) \1\b/g), ({ 0: found, 1: word, index }) => ({
    from: index,
    to: index + found.length,
    type: 'repeat',
    message: `"${word}" stands here twice.`,
  }));

/** A type of the app's own, styled by variables. The eye and the stripes are replaced. */
export const OwnTypeAndLook: Story = {
  render: () => (
    <CodeEditor
      defaultValue={
        'Yarn is spun to the the right,\nstrands are formed to the left,\nand rope is is laid to the right.\n'
      }
      inspectors={[repeatedWords]}
      aria-label="Text"
      style={{ height: 160, ['--rw-marker-repeat' as string]: '#b45ad6' }}
    >
      <MarkerArea
        style={{ width: 24 }}
        renderEye={({ counts }) => <b style={{ fontSize: 13 }}>{counts.repeat ?? 0}</b>}
        renderStripe={() => (
          <div style={{ width: 8, height: 8, margin: 'auto', borderRadius: 4, background: 'currentColor' }} />
        )}
      />
    </CodeEditor>
  ),
};

function ManyMarkersEditor() {
  const store = useCreateEditorStore({ language: 'javascript' });
  useEffect(() => {
    store.setText(Array.from({ length: 200_000 }, (_, line) => `const knot${line} = tie(${line});`).join('\n'));
    const { doc } = store.getState();
    const markers = Array.from({ length: 100_000 }, (_, index) => {
      const from = doc.lineStart(index * 2) + 6;
      const type = index % 9973 === 0 ? 'error' : index % 1499 === 0 ? 'warning' : 'info';
      return { from, to: from + `knot${index * 2}`.length, type, message: `knot${index * 2} is never read.` };
    });
    store.markers.add(markers);
  }, [store]);
  return (
    <CodeEditor store={store} aria-label="Source" style={{ height: 380 }}>
      <LineNumberMargin />
      <MarkerArea />
    </CodeEditor>
  );
}

/** 100,000 markers in 200,000 lines. Where stripes fall together, the worst shows. */
export const ManyMarkers: Story = { render: () => <ManyMarkersEditor /> };
