import { resolve } from 'node:path';
import type { LanguageClientOptions } from 'ropewalk/lsp';

/** A place is a piece of the first file with a `|` at the caret. A feature that is left out is not tried. */
export interface Server {
  readonly command: readonly string[];
  readonly languageId: string;
  readonly files: Record<string, string>;
  readonly options?: Partial<LanguageClientOptions>;
  /** The text that is marked. */
  readonly diagnostics: string;
  /** What is typed at a place, and what the text holds once the first hint is accepted. */
  readonly completion: readonly [place: string, typed: string, result: string];
  readonly hover: readonly [place: string, text: string];
  readonly signature?: readonly [place: string, parameter: string];
  /** A name that is declared in one line, and stands so many times in the file. */
  readonly name?: readonly [place: string, line: number, count: number];
  readonly symbol: string;
  readonly quickFix?: readonly [place: string, result: string];
  readonly formatting?: string;
  readonly inlayHint?: string;
  readonly semanticToken?: string;
  readonly folding?: true;
}

const own = (path: string) => resolve('test/language-servers/node_modules', path);
const node = process.execPath;

const schema = JSON.stringify({
  properties: { port: { type: 'integer', description: 'Where it listens.' }, verbose: { type: 'boolean' } },
});

const inlayHints = { parameterNames: { enabled: 'all' } };
const typescript = {
  languageId: 'typescript',
  files: {
    'main.ts': [
      '/** The area of a square. */',
      'function area(side: number) {',
      '  return side   *   side;',
      '}',
      "export const face = '😀', size: string = area(2);",
      'export const other = Math.PI;',
      '',
    ].join('\r\n'),
    'unit.ts': 'export const unitLength = 1;\n',
    'tsconfig.json': JSON.stringify({ compilerOptions: { lib: ['es5'], types: [], module: 'preserve' } }),
  },
  diagnostics: 'size',
  completion: ['Math.PI;|', ' unitLen', 'import { unitLength }'],
  hover: ['= ar|ea', 'The area of a square.'],
  signature: ['area(|2', 'side: number'],
  name: ['= ar|ea', 1, 2],
  symbol: 'area',
  formatting: 'side * side',
  inlayHint: 'side:',
  semanticToken: 'area',
  folding: true,
} as const;

export const servers: Record<string, Server> = {
  'typescript-language-server': {
    ...typescript,
    command: [node, resolve('node_modules/typescript-language-server/lib/cli.mjs'), '--stdio'],
    options: {
      initializationOptions: {
        disableAutomaticTypingAcquisition: true,
        tsserver: { path: resolve('node_modules/typescript/lib/tsserver.js'), useSyntaxServer: 'never' },
        preferences: { includeInlayParameterNameHints: 'all' },
      },
    },
    quickFix: ['Math.PI;|', 'import { unitLength }'],
  },
  'TypeScript 7': {
    ...typescript,
    command: [own('.bin/tsc'), '--lsp', '--stdio'],
    options: {
      settings: Object.fromEntries(
        ['typescript', 'js/ts'].map((section) => [
          section,
          {
            inlayHints,
            disableAutomaticTypeAcquisition: true,
            tsserver: { automaticTypeAcquisition: { enabled: false } },
          },
        ]),
      ),
    },
    quickFix: ['Math.PI;|', 'import { unitLength }'],
  },
  pyright: {
    command: [node, own('pyright/langserver.index.js'), '--stdio'],
    languageId: 'python',
    files: {
      'main.py':
        'def area(side: int):\r\n    """The area of a square."""\r\n    return side * side\r\nface = "😀"; area("x")\r\n',
    },
    diagnostics: '"x"',
    completion: ['"x")|', '; face.upp', 'face.upper'],
    hover: ['; ar|ea', 'The area of a square.'],
    signature: ['area(|"x"', 'side: int'],
    name: ['; ar|ea', 0, 2],
    symbol: 'area',
  },
  clangd: {
    command: ['clangd', '--background-index=false', '--log=error'],
    languageId: 'cpp',
    files: {
      'main.cpp': [
        '/// The area of a square.',
        'int area(int side) {',
        '  return side   *   side;',
        '}',
        'int main() { auto face = "😀"; int total = area(2); return totl; }',
        '',
      ].join('\r\n'),
    },
    diagnostics: 'totl',
    completion: ['area(2);|', ' are', 'area(int side) return'],
    hover: ['= ar|ea', 'The area of a square.'],
    signature: ['area(|2', 'int side'],
    name: ['= ar|ea', 1, 2],
    symbol: 'area',
    quickFix: ['to|tl', 'return total;'],
    formatting: 'side * side',
    semanticToken: 'area',
  },
  'yaml-language-server': {
    command: [node, resolve('node_modules/yaml-language-server/bin/yaml-language-server'), '--stdio'],
    languageId: 'yaml',
    files: { 'main.yaml': 'face:   {a: 😀}\r\nport: high\r\nlist:\r\n  - 1\r\n  - 2\r\n\r\n', 'schema.json': schema },
    options: {
      settings: {
        yaml: {
          format: { enable: true },
          schemaStore: { enable: false },
          kubernetesCRDStore: { enable: false },
          schemas: { './schema.json': '*.yaml' },
        },
      },
    },
    diagnostics: 'high',
    completion: ['- 2\r\n|', 'verb', 'verbose: '],
    hover: ['po|rt', 'Where it listens.'],
    symbol: 'port',
    formatting: 'face: {',
    folding: true,
  },
  'vscode-json-language-server': {
    command: [node, own('vscode-langservers-extracted/bin/vscode-json-language-server'), '--stdio'],
    languageId: 'json',
    files: {
      'main.json': '{\r\n"$schema": "./schema.json",\r\n"face":   "😀", "port": "high"\r\n}',
      'schema.json': schema,
    },
    options: {
      initializationOptions: { handledSchemaProtocols: ['file'], provideFormatter: true },
      settings: { json: { validate: { enable: true } } },
    },
    diagnostics: '"high"',
    completion: ['"high"|', ', "verb', '"verbose"'],
    hover: ['"po|rt', 'Where it listens.'],
    symbol: 'port',
    formatting: '"face": "😀"',
    folding: true,
  },
};
