import { identityOf, type BuiltInLanguageName, type LanguageIdentity } from './catalog.js';
import { plainText } from './plain-text.js';
import type { LanguageSpec } from './spec.js';

/** A language that a registry knows, whether or not its grammar has been fetched. */
export interface LanguageEntry extends LanguageIdentity {
  /** Fetches the grammar once. After a failure, the next call tries again. */
  load(): Promise<LanguageSpec>;
  /** The spec, once it is there. */
  readonly loaded: LanguageSpec | undefined;
}

/** A language to fetch when it is first needed. `load` gives a spec, or a module with one as its default export. */
export interface LazyLanguage extends Partial<LanguageIdentity> {
  readonly name: string;
  load(): Promise<LanguageSpec | { readonly default: LanguageSpec }>;
}

/** Finds languages. Case is ignored throughout. */
export interface ReadonlyLanguageRegistry {
  /** Looks for a name or an alias, and failing that for a file name. */
  find(nameOrAliasOrFileName: string): LanguageEntry | undefined;
  /** Takes a name or a path. The longest suffix that fits wins. */
  forFileName(fileName: string): LanguageEntry | undefined;
  /** Rejects if no such language is known. */
  load(nameOrAliasOrFileName: string): Promise<LanguageSpec>;
  /** Every language, ordered by name. */
  list(): readonly LanguageEntry[];
}

export interface LanguageRegistry extends ReadonlyLanguageRegistry {
  /** Adds a language, which wins over earlier ones of the same name, alias or suffix. Returns its own undoing. */
  register(language: LanguageSpec | LazyLanguage): () => void;
}

const grammars: Record<BuiltInLanguageName, LazyLanguage['load']> = {
  batch: () => import('./grammars/batch.js'),
  c: () => import('./grammars/c.js'),
  cpp: () => import('./grammars/cpp.js'),
  csharp: () => import('./grammars/csharp.js'),
  css: () => import('./grammars/css.js'),
  diff: () => import('./grammars/diff.js'),
  dockerfile: () => import('./grammars/dockerfile.js'),
  eiffel: () => import('./grammars/eiffel.js'),
  go: () => import('./grammars/go.js'),
  html: () => import('./grammars/html.js'),
  idl: () => import('./grammars/idl.js'),
  java: () => import('./grammars/java.js'),
  javascript: () => import('./grammars/javascript.js'),
  json: () => import('./grammars/json.js'),
  jsx: () => import('./grammars/jsx.js'),
  kotlin: () => import('./grammars/kotlin.js'),
  log: () => import('./grammars/log.js'),
  lua: () => import('./grammars/lua.js'),
  makefile: () => import('./grammars/makefile.js'),
  markdown: () => import('./grammars/markdown.js'),
  perl: () => import('./grammars/perl.js'),
  php: () => import('./grammars/php.js'),
  plsql: () => import('./grammars/plsql.js'),
  powershell: () => import('./grammars/powershell.js'),
  properties: () => import('./grammars/properties.js'),
  python: () => import('./grammars/python.js'),
  ruby: () => import('./grammars/ruby.js'),
  rust: () => import('./grammars/rust.js'),
  scss: () => import('./grammars/scss.js'),
  shell: () => import('./grammars/shell.js'),
  sql: () => import('./grammars/sql.js'),
  swift: () => import('./grammars/swift.js'),
  tex: () => import('./grammars/tex.js'),
  toml: () => import('./grammars/toml.js'),
  tsql: () => import('./grammars/tsql.js'),
  tsx: () => import('./grammars/tsx.js'),
  typescript: () => import('./grammars/typescript.js'),
  verilog: () => import('./grammars/verilog.js'),
  vhdl: () => import('./grammars/vhdl.js'),
  xml: () => import('./grammars/xml.js'),
  yaml: () => import('./grammars/yaml.js'),
};

function createEntry(language: LanguageSpec | LazyLanguage): LanguageEntry {
  if (!language?.name || !('tokenizer' in language || typeof language.load === 'function')) {
    throw new TypeError('A language needs a name, and either a tokenizer or a load function.');
  }
  const { name, label = name, aliases = [], suffixes = [] } = language;
  let loaded = 'tokenizer' in language ? language : undefined;
  let loading: Promise<LanguageSpec> | undefined;
  async function fetchSpec() {
    const result = 'tokenizer' in language ? language : await language.load();
    const spec = result && 'default' in result ? result.default : result;
    if (!spec?.tokenizer) throw new TypeError(`Loading the language "${name}" gave no language spec.`);
    return (loaded = spec);
  }
  return {
    name,
    label,
    aliases,
    suffixes,
    get loaded() {
      return loaded;
    },
    load: () =>
      (loading ??= fetchSpec().catch((error: unknown) => {
        loading = undefined;
        throw error;
      })),
  };
}

/** How well a suffix fits a file's name, both in lower case. Zero is not at all. */
function fitOf(suffix: string, baseName: string): number {
  if (suffix[0] === '.' ? baseName.endsWith(suffix) : baseName === suffix) return suffix.length + 1;
  // `Dockerfile.dev` and `server.log.1` count, but for less than any true suffix.
  return baseName.startsWith(suffix + '.') ||
    (baseName.replace(/\.\d+$/, '.').endsWith(`${suffix}.`) && suffix[0] === '.')
    ? 1
    : 0;
}

/** `entries` gives the languages with the latest first. */
function createLookup(entries: () => readonly LanguageEntry[]): ReadonlyLanguageRegistry {
  function forFileName(fileName: string) {
    const baseName = fileName.toLowerCase().split(/[\\/]/).pop()!;
    let best: LanguageEntry | undefined;
    let bestFit = 0;
    for (const entry of entries()) {
      for (const suffix of entry.suffixes) {
        const fit = fitOf(suffix.toLowerCase(), baseName);
        if (fit > bestFit) [best, bestFit] = [entry, fit];
      }
    }
    return best;
  }
  function find(query: string) {
    const isWanted = (name: string) => name.toLowerCase() === query.toLowerCase();
    return entries().find((entry) => isWanted(entry.name) || entry.aliases.some(isWanted)) ?? forFileName(query);
  }
  const list = () =>
    entries()
      .filter((entry, index, all) => all.findIndex(({ name }) => name === entry.name) === index)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  async function load(query: string) {
    const entry = typeof query === 'string' && find(query);
    if (entry) return entry.load();
    throw new Error(
      `Unknown language "${query}". Known are: ${list()
        .map(({ name }) => name)
        .join(', ')}.`,
    );
  }
  return { find, forFileName, load, list };
}

function createBuiltInLanguages() {
  const names = Object.keys(grammars) as BuiltInLanguageName[];
  const entries = [plainText, ...names.map((name) => ({ ...identityOf(name), load: grammars[name] }))].map(createEntry);
  return Object.freeze(createLookup(() => entries));
}

/** The languages that come with the package. To add to them, use `createLanguageRegistry`. */
export const builtInLanguages: ReadonlyLanguageRegistry = /* @__PURE__ */ createBuiltInLanguages();

/** A registry of the built-in languages and these. It affects no other registry. */
export function createLanguageRegistry(languages: readonly (LanguageSpec | LazyLanguage)[] = []): LanguageRegistry {
  let entries = builtInLanguages.list();
  function register(language: LanguageSpec | LazyLanguage) {
    const added = createEntry(language);
    entries = [added, ...entries];
    return () => {
      entries = entries.filter((entry) => entry !== added);
    };
  }
  languages.forEach(register);
  return { ...createLookup(() => entries), register };
}

/** Fetches a built-in language. Rejects if there is none for this name, alias or file name. */
export function loadLanguage(nameOrAliasOrFileName: string): Promise<LanguageSpec> {
  return builtInLanguages.load(nameOrAliasOrFileName);
}

/** Finds a built-in language without fetching it. */
export function findLanguage(nameOrAliasOrFileName: string): LanguageEntry | undefined {
  return builtInLanguages.find(nameOrAliasOrFileName);
}

/** Finds the built-in language for a file's name or path. */
export function languageForFileName(fileName: string): LanguageEntry | undefined {
  return builtInLanguages.forFileName(fileName);
}

/** The built-in languages, ordered by name. */
export function listLanguages(): readonly LanguageEntry[] {
  return builtInLanguages.list();
}
