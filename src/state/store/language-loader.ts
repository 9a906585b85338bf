import { awaitedText, plainText } from '../../language/plain-text.js';
import { builtInLanguages } from '../../language/registry.js';
import type { LanguageSpec } from '../../language/spec.js';
import { defineField } from './field.js';
import { loadOnDemand } from './load-on-demand.js';
import type { EditorState } from './state.js';
import type { EditorStore, StoreSettings } from './store-types.js';

const settingField = /* @__PURE__ */ defineField<Pick<StoreSettings, 'language' | 'languages'>>({});

/** A store's clean-up functions: one stops waiting for a grammar, and one removes the current language's extension. */
const loadingOf = (): { giveUp?: () => void; removeExtension?: () => void } => ({});

function withLanguage(state: EditorState, language: LanguageSpec, report: (error: Error) => void): EditorState {
  if (language === state.language) return state;
  return { ...state, language, highlighter: language.highlight(state.doc, language, report) };
}

/** Applies the `language` and `languages` settings. Returns a promise while a grammar has yet to load. */
export function configureLanguage(store: EditorStore, settings: StoreSettings): Promise<void> | undefined {
  const earlier = settingField.read(store.getState());
  const { language, languages } = { ...earlier, ...settings };
  if (language === earlier.language && languages === earlier.languages) return undefined;

  // Check first, so that a bad setting does not cancel the grammar that is loading.
  const isName = typeof language === 'string' && language !== '';
  const entry = isName ? (languages ?? builtInLanguages).find(language) : undefined;
  if (isName && !entry) throw new RangeError(`Unknown language "${language}". listLanguages() gives the known ones.`);
  const given = typeof language === 'string' ? undefined : language;
  if (given && !given.highlight) throw new TypeError('A language is a name, or a spec from defineLanguage.');

  const setting = { language, languages };
  const loading = store.companion(loadingOf);
  const apply = (spec: LanguageSpec) =>
    store.batch(() => {
      if (settingField.read(store.getState()) !== setting || spec === store.getState().language) return;
      const remove = spec.extension && store.use(spec.extension);
      loading.removeExtension?.();
      loading.removeExtension = remove;
      store.update((state) => withLanguage(state, spec, store.reportError));
    });
  store.set(settingField, setting);
  loading.giveUp?.();
  if (!entry) return void apply(given || plainText);
  apply(entry.loaded ?? awaitedText);
  if (entry.loaded) return undefined;
  return new Promise((settle) => {
    const finish = (spec: LanguageSpec) => settle(apply(spec));
    const stop = loadOnDemand(
      store,
      () => entry.load(),
      finish,
      () => finish(plainText),
    );
    loading.giveUp = () => settle(stop());
  });
}

/**
 * The state as a server renders it and a client hydrates it. One of them may have loaded a named grammar and the other
 * not, so both leave it out.
 */
export function withoutLoadedLanguage(state: EditorState): EditorState {
  if (typeof settingField.read(state).language !== 'string') return state;
  // The store holds a copy of the language's extension.
  const own = Object.values(state.language.extension ?? {});
  const extensions = state.extensions.filter(
    (other) => !Object.values(other).some((part) => part && own.includes(part)),
  );
  return { ...withLanguage(state, awaitedText, () => {}), extensions };
}
