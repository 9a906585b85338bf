import { awaitedText, plainText } from '../../language/plain-text.js';
import type { ReadonlyLanguageRegistry } from '../../language/registry.js';
import type { LanguageSpec } from '../../language/spec.js';
import { defineField } from './field.js';
import type { EditorState } from './state.js';
import type { EditorStore, StoreSettings } from './store-types.js';

const settingField = /* @__PURE__ */ defineField<Pick<StoreSettings, 'language' | 'languages'>>({});

type Languages = Pick<ReadonlyLanguageRegistry, 'find'>;

/** The built-in languages of a store that came with them. Any other store fetches them when it is first given a name. */
export const defaultLanguagesOf = (): { languages?: Languages } => ({});

/** The outcome of that import, kept so that later editors are coloured in their first frame. */
let fetchedLanguages: Languages | undefined;

function withLanguage(state: EditorState, language: LanguageSpec, report: (error: Error) => void): EditorState {
  if (language === state.language) return state;
  return { ...state, language, highlighter: language.highlight(state.doc, language, report) };
}

/** Applies the `language` and `languages` settings. Returns a promise while a grammar has yet to load. */
export function configureLanguage(store: EditorStore, settings: StoreSettings): Promise<void> | undefined {
  const earlier = settingField.read(store.getState());
  const { language, languages } = { ...earlier, ...settings };
  if (language === earlier.language && languages === earlier.languages) return undefined;

  const setting = { language, languages };
  const apply = (spec: LanguageSpec) =>
    store.update((state) =>
      settingField.read(state) === setting ? withLanguage(state, spec, store.reportError) : state,
    );
  store.set(settingField, setting);
  if (typeof language !== 'string' || language === '') {
    if (language && !language.highlight) throw new TypeError('A language is a name, or a spec from defineLanguage.');
    return void apply(language || plainText);
  }
  function lookUp(registry: Languages, name: string) {
    const entry = registry.find(name);
    if (!entry) throw new RangeError(`Unknown language "${name}". listLanguages() gives the known ones.`);
    apply(entry.loaded ?? awaitedText);
    return entry.loaded ? undefined : entry.load().then(apply, giveUp);
  }
  function giveUp(error: unknown) {
    apply(plainText);
    store.reportError(error);
  }
  const registry = languages ?? store.companion(defaultLanguagesOf).languages ?? fetchedLanguages;
  if (registry) return lookUp(registry, language);
  apply(awaitedText);
  return import('../../language/registry.js')
    .then(({ builtInLanguages }) => lookUp((fetchedLanguages = builtInLanguages), language))
    .catch(giveUp);
}

/**
 * The state as a server renders it and a client hydrates it. One of them may have loaded a named grammar and the other
 * not, so both leave it out.
 */
export function withoutLoadedLanguage(state: EditorState): EditorState {
  return typeof settingField.read(state).language === 'string' ? withLanguage(state, awaitedText, () => {}) : state;
}
