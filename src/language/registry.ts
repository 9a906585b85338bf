import { catalog, identityOf, type BuiltInLanguageName, type LanguageIdentity } from './catalog.js';
import { plainText } from './plain-text.js';
import { grammarImports } from './rules/grammar-imports.js';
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
  /**
   * Adds a language, which overrides earlier ones of the same name, alias or suffix. Returns a function that removes
   * it.
   */
  register(language: LanguageSpec | LazyLanguage): () => void;
}

function createEntry(language: LanguageSpec | LazyLanguage): LanguageEntry {
  const { name, label = name, aliases = [], suffixes = [] } = language;
  let loading: Promise<LanguageSpec> | undefined;
  async function fetchSpec() {
    const result = entry.loaded ?? (await (language as LazyLanguage).load());
    const spec = (result as { default?: LanguageSpec })?.default ?? (result as LanguageSpec);
    if (!spec?.tokenizer) throw new TypeError(`Loading "${name}" gave no language spec.`);
    return (entry.loaded = spec);
  }
  const entry = {
    name,
    label,
    aliases,
    suffixes,
    loaded: 'tokenizer' in language ? language : undefined,
    load: (): Promise<LanguageSpec> =>
      (loading ??= fetchSpec().catch((error: unknown) => {
        loading = undefined;
        throw error;
      })),
  };
  return entry;
}

function entryForFile(entries: readonly LanguageEntry[], fileName: string): LanguageEntry | undefined {
  const baseName = fileName.split(/[\\/]/).pop()!;
  // A number at the end marks a rotated file, such as `server.log.1`.
  const lowered = baseName.toLowerCase().replace(/\.\d+$/, '');
  let best: LanguageEntry | undefined;
  let bestFit = 0;
  for (const entry of entries) {
    for (const suffix of entry.suffixes) {
      const wanted = suffix.toLowerCase();
      const fits = (name: string) => (suffix[0] === '.' ? name.endsWith(wanted) : name === wanted);
      // `Dockerfile.dev` counts, but for less than any true suffix.
      const isVariant = suffix !== wanted && baseName.startsWith(`${suffix}.`);
      const fit = fits(lowered) || fits(baseName.toLowerCase()) ? suffix.length + 1 : +isVariant;
      if (fit > bestFit) [best, bestFit] = [entry, fit];
    }
  }
  return best;
}

/** Of entries that fit equally well, the first wins. */
function findEntry(entries: readonly LanguageEntry[], query: string): LanguageEntry | undefined {
  const isWanted = (name: string) => name.toLowerCase() === query.toLowerCase();
  return entries.find((entry) => [entry.name, ...entry.aliases].some(isWanted)) ?? entryForFile(entries, query);
}

/** A language that hides another of its name is also found by the other's aliases and suffixes. */
function latestNamed(entries: readonly LanguageEntry[], found: LanguageEntry | undefined): LanguageEntry | undefined {
  return entries.find(({ name }) => name === found?.name);
}

function listEntries(entries: readonly LanguageEntry[]): LanguageEntry[] {
  return entries.filter((entry) => latestNamed(entries, entry) === entry).sort((a, b) => (a.name < b.name ? -1 : 1));
}

async function loadEntry(entries: readonly LanguageEntry[], query: string): Promise<LanguageSpec> {
  const entry = typeof query === 'string' && findEntry(entries, query);
  if (entry) return latestNamed(entries, entry)!.load();
  const known = listEntries(entries).map(({ name }) => name);
  throw new RangeError(`Unknown language "${query}". Known are: ${known.join(', ')}.`);
}

function createBuiltInEntries(): LanguageEntry[] {
  const languages = (Object.keys(catalog) as BuiltInLanguageName[]).map((name) => ({
    ...identityOf(name),
    load: grammarImports[name],
  }));
  return [plainText, ...languages].map(createEntry);
}

const builtInEntries = /* @__PURE__ */ createBuiltInEntries();

/** A registry of the built-in languages and these. It affects no other registry. */
export function createLanguageRegistry(languages: readonly (LanguageSpec | LazyLanguage)[] = []): LanguageRegistry {
  let entries = builtInEntries;
  function register(language: LanguageSpec | LazyLanguage) {
    if (!language?.name || !('tokenizer' in language || typeof language.load === 'function')) {
      throw new TypeError('A language needs a name, and either a tokenizer or a load function.');
    }
    const added = createEntry(language);
    if (
      ![added.aliases, added.suffixes].every(
        (list) => Array.isArray(list) && list.every((item) => typeof item === 'string'),
      )
    ) {
      throw new TypeError(`Language "${added.name}": aliases and suffixes must be lists of strings.`);
    }
    entries = [added, ...entries];
    return () => {
      entries = entries.filter((entry) => entry !== added);
    };
  }
  languages.forEach(register);
  return {
    find: (query) => latestNamed(entries, findEntry(entries, query)),
    forFileName: (fileName) => latestNamed(entries, entryForFile(entries, fileName)),
    load: (query) => loadEntry(entries, query),
    list: () => listEntries(entries),
    register,
  };
}

/** Fetches a built-in language. Rejects if there is none for this name, alias or file name. */
export function loadLanguage(nameOrAliasOrFileName: string): Promise<LanguageSpec> {
  return loadEntry(builtInEntries, nameOrAliasOrFileName);
}

/** Finds a built-in language without fetching it. */
export function findLanguage(nameOrAliasOrFileName: string): LanguageEntry | undefined {
  return findEntry(builtInEntries, nameOrAliasOrFileName);
}

/** Finds the built-in language for a file's name or path. */
export function languageForFileName(fileName: string): LanguageEntry | undefined {
  return entryForFile(builtInEntries, fileName);
}

/** The built-in languages, ordered by name. */
export function listLanguages(): readonly LanguageEntry[] {
  return listEntries(builtInEntries);
}

/** What an editor without a registry of its own looks in. */
export const builtInLanguages: Pick<ReadonlyLanguageRegistry, 'find' | 'forFileName'> = {
  find: findLanguage,
  forFileName: languageForFileName,
};
