import { insertNewlineAndIndent } from '@codemirror/commands';
import { ensureSyntaxTree, indentOnInput, indentUnit, type LanguageSupport } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { createEditorStore } from '../../../src/commands/index.js';
import type { LanguageSpec } from '../../../src/language/index.js';

/** An editor whose caret stays at the end of its text. */
export interface Typist {
  enter(): void;
  type(text: string): void;
  /** The line of the caret. */
  line(): string;
  setLine(text: string): void;
}

/** `unit` is one level of indentation. */
export function ropewalk(language: LanguageSpec, unit: string): Typist {
  const store = createEditorStore({ language, tabSize: unit === '\t' ? 4 : unit.length, insertSpaces: unit !== '\t' });
  const last = () => store.getState().doc.line(store.getState().doc.lineCount - 1);
  return {
    enter: () => void store.run('insertBreak'),
    type: (text) => void store.run('insertText', text),
    line: () => last().text,
    setLine(text) {
      const { from, to } = last();
      store.edit({ from, to, insert: text });
      store.select(from + text.length);
    },
  };
}

export function codemirror(language: LanguageSupport, unit: string): Typist {
  let state = EditorState.create({ extensions: [language, indentOnInput(), indentUnit.of(unit)] });
  const last = () => state.doc.line(state.doc.lines);
  return {
    enter() {
      // Its parser works within a budget of time, which must not decide the result.
      ensureSyntaxTree(state, state.doc.length, 10_000);
      insertNewlineAndIndent({ state: state.update().state, dispatch: (transaction) => (state = transaction.state) });
    },
    type: (text) => void (state = state.update(state.replaceSelection(text), { userEvent: 'input.type' }).state),
    line: () => last().text,
    setLine(text) {
      const { from, to } = last();
      state = state.update({ changes: { from, to, insert: text }, selection: { anchor: from + text.length } }).state;
    },
  };
}
