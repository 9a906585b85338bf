import { useEffect, useState } from 'react';
import { findLanguage, tokenize, useEditorStore, type EditorState, type LanguageSpec } from '../../index.js';

const languageOf = (state: EditorState) => state.language;

/** Code from a server, in colour once its grammar has come. Code that names no language is in the editor's. */
export function CodeBlock({ text, language: name }: { readonly text: string; readonly language?: string | null }) {
  const own = useEditorStore(languageOf);
  const entry = name && name !== own.name ? findLanguage(name) : undefined;
  const [loaded, setLoaded] = useState<LanguageSpec>();
  useEffect(() => void entry?.load().then(setLoaded, () => {}), [entry]);
  const language = entry ? loaded?.name === entry.name && loaded : own;
  const lines = text.split(/\r\n?|\n/);
  return (
    <pre dir="ltr">
      {language
        ? tokenize(text, language, () => {}).flatMap((tokens, line) => [
            line > 0 && '\n',
            ...tokens.map(({ from, to, kind }) => (
              <span key={`${line} ${from}`} className={`rw-token-${kind}`}>
                {lines[line]!.slice(from, to)}
              </span>
            )),
          ])
        : text}
    </pre>
  );
}
