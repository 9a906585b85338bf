import { loadOnDemand, Rope, type EditorStore, type LanguageEntry, type LanguageSpec, type Token } from '../../core.js';
import { pathOf, rangeAt, type PatchDocument, type PatchSection } from './patch-document.js';

type Highlighting = ReturnType<LanguageSpec['highlight']>;

/** Colours each hunk in the language of its file. The old and the new lines of a hunk are read as two texts. */
export class PatchColours {
  readonly #languages = new Map<LanguageEntry, LanguageSpec | undefined>();
  readonly #sections = new WeakMap<PatchSection, { a: Highlighting; b: Highlighting } | null>();

  /** `onLoad` is called when a grammar has come, since lines are plain until then. */
  constructor(
    private readonly store: EditorStore,
    private readonly languageOf: (path: string) => LanguageEntry | undefined,
    private readonly onLoad: () => void,
  ) {}

  tokens({ sections, types, numbers }: PatchDocument, line: number): readonly Token[] {
    const section = rangeAt(sections, line);
    const side = types[line] === 'removed' ? 'a' : 'b';
    if (!section || !numbers[side][line]) return [];
    const first = side === 'a' ? section.hunk.fromA : section.hunk.fromB;
    return this.#highlightingOf(section)?.[side].tokens(numbers[side][line] - 1 - first) ?? [];
  }

  #highlightingOf(section: PatchSection) {
    if (this.#sections.has(section)) return this.#sections.get(section);
    const entry = this.languageOf(pathOf(section.file));
    const language = entry && this.#load(entry);
    if (entry && !language) return undefined;
    const without = (type: string) => {
      const lines = section.hunk.lines.filter((line) => line.type !== type);
      const text = lines.map((line) => line.text.replace(/\r$/, '').replaceAll('\r', ' ')).join('\n');
      return language!.highlight(Rope.from(text), language!, (error) => this.store.reportError(error));
    };
    this.#sections.set(section, language ? { a: without('added'), b: without('removed') } : null);
    return this.#sections.get(section);
  }

  #load(entry: LanguageEntry): LanguageSpec | undefined {
    // A server renders plain text, so a client must too until it has hydrated. No promise settles before that.
    if (!this.#languages.has(entry)) {
      this.#languages.set(entry, undefined);
      loadOnDemand(this.store, entry.load, (language) => {
        this.#languages.set(entry, language);
        this.onLoad();
      });
    }
    return this.#languages.get(entry);
  }
}
