import { cpp } from '@codemirror/lang-cpp';
import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { java } from '@codemirror/lang-java';
import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { python } from '@codemirror/lang-python';
import { yaml } from '@codemirror/lang-yaml';
import type { LanguageSupport } from '@codemirror/language';
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';

/** Files of one language, as an installed package has them. */
export interface Corpus {
  readonly language: string;
  readonly folder: string;
  readonly files: RegExp;
  /** One level of their indentation. */
  readonly unit: string;
  readonly peer: () => LanguageSupport;
  /** The least share of right lines, where that is more than CodeMirror's. */
  readonly bar?: number;
}

const [TWO, FOUR] = ['  ', '    '];
const tsx = () => javascript({ jsx: true, typescript: true });
const typescript = () => javascript({ typescript: true });

export const corpora: readonly Corpus[] = [
  { language: 'tsx', folder: 'ra-ui-materialui/src', files: /\.tsx$/, unit: FOUR, peer: tsx, bar: 94 },
  { language: 'typescript', folder: '@tanstack/query-core/src', files: /\.ts$/, unit: TWO, peer: typescript },
  { language: 'javascript', folder: 'bootstrap/js/src', files: /\.js$/, unit: TWO, peer: javascript },
  { language: 'python', folder: 'node-gyp/gyp/pylib', files: /\.py$/, unit: FOUR, peer: python, bar: 80 },
  { language: 'java', folder: '@capacitor/android', files: /\.java$/, unit: FOUR, peer: java },
  { language: 'cpp', folder: 'nan', files: /\.h$/, unit: TWO, peer: cpp },
  { language: 'css', folder: 'bootstrap/dist/css', files: /(?<!\.min)\.css$/, unit: TWO, peer: css },
  { language: 'html', folder: 'reveal.js', files: /\.html$/, unit: '\t', peer: html },
  { language: 'json', folder: '@readme/oas-examples/3.0/json', files: /\.json$/, unit: TWO, peer: json },
  { language: 'yaml', folder: '@readme/oas-examples/3.0/yaml', files: /\.yaml$/, unit: TWO, peer: yaml },
];

/** The files of a corpus, shuffled in a way that never changes. */
export function filesOf({ folder, files }: Corpus): URL[] {
  const root = new URL(`node_modules/${folder}/`, import.meta.url);
  const hash = (name: string) => createHash('md5').update(name).digest('hex');
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => files.test(name))
    .sort((a, b) => (hash(a) < hash(b) ? -1 : 1))
    .map((name) => new URL(name, root));
}
