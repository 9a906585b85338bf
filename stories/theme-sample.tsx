import { useEffect, type CSSProperties } from 'react';
import {
  CodeEditor,
  FindReplacePanel,
  FoldingMargin,
  LineNumberMargin,
  MarkerArea,
  StatusBar,
  useCreateEditorStore,
  type ThemeInput,
} from 'ropewalk';
import tsx from 'ropewalk/languages/tsx';

const text = `import { useState } from 'react';

/** The length of yarn that a rope needs, in metres. */
export function yarnFor(length: number, strands = 3) {
  // TODO: ask the yard
  return Math.ceil((length * strands) / TWIST);
}

export function Order({ line }: { line: string }) {
  const [open, setOpen] = useState(false);
  const match = /^(\\d+) m of (\\w+)$/.exec(line);
  if (!match) throw new Error(\`Cannot read "\${line}"\\n\`);
  return <b onClick={() => setOpen(!open)}>{match[2]}</b>;
}
`;

const markers = [
  { word: 'TWIST', type: 'error', message: 'TWIST is not defined.' },
  { word: 'TODO: ask the yard', type: 'todo', message: 'Ask the yard.' },
  { word: 'match[2]', type: 'warning', message: 'This may be undefined.' },
  { word: 'Order', type: 'info', message: 'Used in two places.' },
];

export interface ThemeSampleProps {
  /** A built-in theme, or an object that extends one. Without it, the sample has the toolbar's theme. */
  theme?: ThemeInput;
  label?: string;
  style?: CSSProperties;
}

/** An editor with most kinds of token, every type of marker and the usual parts. */
export function ThemeSample({ theme, label = 'Sample', style }: ThemeSampleProps) {
  const store = useCreateEditorStore({ text, language: tsx });
  useEffect(() => {
    for (const { word, ...marker } of markers) {
      store.markers.add({ from: text.indexOf(word), to: text.indexOf(word) + word.length, ...marker });
    }
    store.select(text.indexOf('[open'), text.indexOf(' = useState'));
    return () => store.markers.clear();
  }, [store]);
  return (
    <CodeEditor store={store} theme={theme} aria-label={label} style={{ height: 340, ...style }}>
      <LineNumberMargin />
      <FoldingMargin />
      <MarkerArea />
      <FindReplacePanel />
      <StatusBar />
    </CodeEditor>
  );
}
