import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import {
  CodeEditor,
  createDocuments,
  DocumentPane,
  FindResultTree,
  FoldingMargin,
  LineNumberMargin,
  MarkerArea,
  ModelPositionStatus,
  StatusBar,
  StatusSpacer,
} from 'ropewalk';
import { createLanguageClient, JsonSchema, LanguageServer, LanguageServerStatus, workerTransport } from 'ropewalk/lsp';
import { expect, waitFor } from 'storybook/test';

/** Each story starts with a mistake, which only a running server can mark. */
const marks = (text: string): Story['play'] =>
  async function ({ canvasElement }) {
    const marked = () =>
      [...canvasElement.querySelectorAll('.rw-marker')].map(({ textContent }) => textContent).join('');
    await waitFor(() => expect(marked()).toBe(text), { timeout: 60_000 });
  };

const meta = {
  title: 'Parts/LanguageServer',
  component: LanguageServer,
  subcomponents: { JsonSchema, LanguageServerStatus },
  parameters: { controls: { disable: true } },
} satisfies Meta;

export default meta;
type Story = StoryObj;

const schema = {
  type: 'object',
  required: ['name'],
  additionalProperties: false,
  properties: {
    name: { type: 'string', description: 'What the service is called.' },
    port: { type: 'integer', minimum: 1, maximum: 65535, default: 8080, markdownDescription: 'The **TCP** port.' },
    log: { enum: ['debug', 'info', 'error'], description: 'The least important messages that are kept.' },
    replicas: { type: 'integer', minimum: 1, description: 'How many copies run.' },
  },
};

const margins = (
  <>
    <LineNumberMargin />
    <FoldingMargin />
    <MarkerArea />
  </>
);

const status = (
  <StatusBar>
    <LanguageServerStatus />
    <StatusSpacer />
    <ModelPositionStatus />
  </StatusBar>
);

/** Point at a name, or press Ctrl+Space in a new line. Alt+Shift+F formats. */
export const Json: Story = {
  name: 'JSON Schema',
  render: () => (
    <CodeEditor
      defaultValue={'{\n  "name": "ropewalk",\n  "port": 8080,\n  "log": "verbose"\n}\n'}
      language="json"
      tabSize={2}
      closeBrackets
      aria-label="Settings"
      style={{ height: 280 }}
    >
      {margins}
      <JsonSchema schema={schema} />
      {status}
    </CodeEditor>
  ),
  play: marks('"verbose"'),
};

const yaml = createLanguageClient({
  transport: workerTransport(() => {
    const worker = new Worker(new URL('./language-servers/yaml-worker.ts', import.meta.url), { type: 'module' });
    // This server starts when it is given its translations.
    worker.postMessage({ l10nBundle: {} });
    return worker;
  }),
  settings: {
    yaml: {
      validate: true,
      hover: true,
      completion: true,
      format: { enable: true },
      schemaStore: { enable: false },
      kubernetesCRDStore: { enable: false },
      schemas: { 'app:///service.json': '*.yaml' },
    },
  },
});
yaml.onRequest('custom/schema/content', () => JSON.stringify(schema));

/** `yaml-language-server` in a worker, with the same schema. */
export const Yaml: Story = {
  name: 'YAML in a worker',
  render: () => (
    <CodeEditor
      defaultValue={'name: ropewalk\nport: 8080\nlog: verbose\n'}
      language="yaml"
      tabSize={2}
      aria-label="Settings"
      style={{ height: 280 }}
    >
      {margins}
      <LanguageServer client={yaml} uri="file:///service.yaml" languageId="yaml" />
      {status}
    </CodeEditor>
  ),
  play: marks('verbose'),
};

const files = {
  'main.ts': `import { lay, type Rope } from './rope';

const hawser = lay('hemp', 3);
const ropes: Rope[] = [hawser, lay('sisal', 4)];

export const strands = ropes.map((rope) => rope.strand);
`,
  'rope.ts': `export interface Rope {
  fibre: string;
  /** How many strands are twisted together. */
  strands: number;
}

/** Twists strands into a rope. Three of them make a *hawser*. */
export function lay(fibre: string, strands: number): Rope {
  return { fibre, strands };
}
`,
};

function createProject() {
  const documents = createDocuments(Object.entries(files).map(([name, text]) => ({ name, text, tabSize: 2 })));
  const client = createLanguageClient({
    transport: workerTransport(
      () => new Worker(new URL('./language-servers/typescript-worker.ts', import.meta.url), { type: 'module' }),
    ),
    rootUri: 'file:///',
    onOpenDocument: (uri) => documents.activate(uri.replace('file:///', '')),
  });
  return { documents, client };
}

const documentOf = (name: string) => ({ uri: `file:///${name}`, languageId: 'typescript' });

function Project() {
  const [{ documents, client }] = useState(createProject);
  useEffect(() => {
    // A tab has no editor until it is first shown, but the server needs all the files.
    const stops = documents.getState().documents.map(({ name, store }) => client.attach(store, documentOf(name)));
    return () => [...stops, client.stop].forEach((stop) => stop());
  }, [documents, client]);
  return (
    <DocumentPane
      documents={documents}
      style={{ height: 460 }}
      renderEditor={({ name }, editor) => (
        <CodeEditor {...editor}>
          {margins}
          <LanguageServer client={client} {...documentOf(name)} />
        </CodeEditor>
      )}
    >
      <FindResultTree />
      {status}
    </DocumentPane>
  );
}

/** Two files on TypeScript's service. F12 goes to a definition, Shift+F12 lists references, and F2 renames. */
export const TypeScript: Story = { name: 'TypeScript in a worker', render: () => <Project />, play: marks('strand') };
