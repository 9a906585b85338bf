import type { ComponentType, CSSProperties } from 'react';
import {
  CodeEditor,
  CommandPalette,
  CompletionHints,
  LineNumberMargin,
  MarkerArea,
  Minimap,
  ProtectedRange,
  StickyScroll,
  type Theme,
} from 'ropewalk';
import { ChangeMargin, DiffEditor } from 'ropewalk/diff';
import { JsonSchema } from 'ropewalk/lsp';
import { Vim } from 'ropewalk/vim';
import { ThemeSample } from '../theme-sample.js';
import { project } from '../workbench/project.js';
import { hintsWithSnippets } from '../workbench/snippets.js';

interface PreviewProps {
  theme: Theme;
  style: CSSProperties;
}

const source = project[0]!.text as string;
const edited = source
  .replace('  readonly yarns: number;\n', "$&  readonly lay: 'left' | 'right';\n")
  .replace('three strands', 'at least three strands')
  .replace(/ *\/\/ TODO.*\n/, '');
const code = { language: 'typescript', tabSize: 2, 'aria-label': 'Preview' };

const hues = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
export const ansiNames = [...hues, ...hues.map((hue) => `bright ${hue}`)];

const log = ansiNames
  .map((name, index) => {
    const code = index < 8 ? 30 + index : 82 + index;
    return `\x1b[${code}m${name.padEnd(16)}\x1b[0m\x1b[${code + 10}m as a background \x1b[0m`;
  })
  .join('\n');

const schema = { properties: { port: { type: 'integer', markdownDescription: 'The **TCP** port, such as `8080`.' } } };

/** What the theme can be tried on, by the name in the studio's list. */
export const previews: Record<string, ComponentType<PreviewProps>> = {
  'Tokens and markers': (props) => <ThemeSample {...props} label="Preview" />,
  'Guides, minimap and hints': (props) => (
    <CodeEditor {...props} {...code} defaultValue={source} indentGuides>
      <LineNumberMargin />
      <StickyScroll />
      <Minimap />
      <ProtectedRange from={source.indexOf('export interface')} to={source.indexOf('\n\n/**')} />
      <CompletionHints source={hintsWithSnippets} />
      <CommandPalette />
    </CodeEditor>
  ),
  Changes: (props) => (
    <CodeEditor {...props} {...code} defaultValue={edited}>
      <LineNumberMargin />
      <ChangeMargin base={source} />
    </CodeEditor>
  ),
  Diff: (props) => <DiffEditor {...props} {...code} original={source} modified={edited} layout="unified" />,
  'Language server': (props) => (
    <CodeEditor {...props} {...code} language="json" defaultValue={'{\n  "port": "point at the name"\n}\n'}>
      <LineNumberMargin />
      <MarkerArea />
      <JsonSchema schema={schema} />
    </CodeEditor>
  ),
  Log: (props) => <CodeEditor {...props} {...code} language="log" defaultValue={log} readOnly />,
  Vim: (props) => (
    <CodeEditor {...props} {...code} defaultValue={source}>
      <LineNumberMargin />
      <Vim />
    </CodeEditor>
  ),
};
