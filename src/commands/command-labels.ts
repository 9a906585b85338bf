import type { EditorStore } from '../state/store/store-types.js';

const targets = {
  PreviousChar: 'previous character',
  NextChar: 'next character',
  PreviousSubword: 'previous sub-word',
  NextSubword: 'next sub-word',
  PreviousWord: 'previous word',
  NextWord: 'next word',
  PreviousLine: 'previous line',
  NextLine: 'next line',
  PreviousPage: 'previous page',
  NextPage: 'next page',
  LineStart: 'line start',
  LineEnd: 'line end',
  DocumentStart: 'document start',
  DocumentEnd: 'document end',
};

function labelsFor(prefix: string, verb: string, pattern = /./): Record<string, string> {
  const entries = Object.entries(targets).filter(([name]) => pattern.test(name));
  return Object.fromEntries(entries.map(([name, words]) => [prefix + name, `${verb} ${words}`]));
}

function createLabels(): Readonly<Record<string, string>> {
  return {
    backspaceChar: 'Delete previous character',
    backspaceIndent: 'Delete previous character or level of indentation',
    backspaceSubword: 'Delete to sub-word start',
    backspaceWord: 'Delete to word start',
    backspaceToLineStart: 'Delete to line start',
    deleteChar: 'Delete next character',
    deleteSubword: 'Delete to sub-word end',
    deleteWord: 'Delete to word end',
    deleteToLineEnd: 'Delete to line end',
    deleteLine: 'Delete line',
    insertBreak: 'Insert line break',
    splitLine: 'Split line',
    startNewLine: 'Start new line',
    startNewLineAbove: 'Start new line above',
    indentSelection: 'Insert tab or indent selection',
    indentLines: 'Indent lines',
    unindentSelection: 'Unindent lines',
    reindent: 'Reindent lines',
    joinLines: 'Join lines',
    moveLineUp: 'Move line up',
    moveLineDown: 'Move line down',
    duplicateSelection: 'Duplicate selection or line',
    duplicateLine: 'Duplicate line',
    duplicateLineUp: 'Duplicate line upwards',
    sortLines: 'Sort lines',
    sortLinesDescending: 'Sort lines in reverse',
    trimTrailingWhitespace: 'Trim trailing white space',
    transposeChars: 'Transpose characters',
    toggleCase: 'Toggle case',
    upperCase: 'Change to upper case',
    lowerCase: 'Change to lower case',
    lineComments: 'Toggle line comments',
    blockComments: 'Toggle block comment',
    toggleOverwrite: 'Toggle insert and overwrite',
    undo: 'Undo',
    redo: 'Redo',
    clipboardCut: 'Cut',
    clipboardCopy: 'Copy',
    clipboardPaste: 'Paste',
    pasteWithDialog: 'Paste from history',
    ...labelsFor('moveTo', 'Move to'),
    moveToMatchingBracket: 'Move to matching bracket',
    scrollLineUp: 'Scroll up by a line',
    scrollLineDown: 'Scroll down by a line',
    promptGotoLine: 'Go to line',
    ...labelsFor('selectTo', 'Select to'),
    ...labelsFor('selectColumnTo', 'Select column to', /(Char|Line)$/),
    toggleColumnSelection: 'Toggle column selection',
    selectAll: 'Select all',
    selectWord: 'Select word',
    selectLine: 'Select line',
    selectToMatchingBracket: 'Select to matching bracket',
    selectNextOccurrence: 'Select next occurrence',
    selectAllOccurrences: 'Select all occurrences',
    splitSelectionIntoLines: 'Split selection into lines',
    addCaretAbove: 'Add caret above',
    addCaretBelow: 'Add caret below',
    expandSelection: 'Expand selection',
    shrinkSelection: 'Shrink selection',
    undoSelection: 'Undo selection',
    collapseSelection: 'Collapse selection',
    showCommandPalette: 'Show all commands',
    showHints: 'Show hints',
    nextTabStop: 'Go to next tab stop of snippet',
    previousTabStop: 'Go to previous tab stop of snippet',
    leaveSnippet: 'Leave snippet',
    find: 'Find',
    findNext: 'Find next',
    findPrevious: 'Find previous',
    replace: 'Replace',
    quickSearch: 'Quick search',
    toggleFoldingSelection: 'Fold selection',
    expandFolding: 'Expand fold',
    collapseFolding: 'Collapse fold',
    expandAll: 'Expand all folds',
    collapseAll: 'Collapse all folds',
    nextMarker: 'Go to next marker',
    previousMarker: 'Go to previous marker',
    showMarker: 'Show marker at caret',
    toggleBreakpoint: 'Toggle breakpoint',
    toggleBookmark: 'Toggle bookmark',
    nextBookmark: 'Go to next bookmark',
    previousBookmark: 'Go to previous bookmark',
  };
}

/** English names of the built-in commands that a key can run, by id, in the order in which to list them. */
export const commandLabels = /* @__PURE__ */ createLabels();

/** The built-in commands that need an argument, which a key cannot give. */
export const commandsWithArgument: readonly string[] = ['insertText', 'insertColumn', 'insertSnippet', 'goToLine'];

/** Names by command id. `null` keeps a command out of lists. */
export type CommandLabels = Readonly<Record<string, string | null>>;

const givenLabels = () => new Set<CommandLabels>();

/** Names commands for `<CommandPalette>` and `<ShortcutEditor>`, until the result is called. */
export function labelCommands(store: EditorStore, labels: CommandLabels): () => void {
  const own = { ...labels };
  store.companion(givenLabels).add(own);
  return () => void store.companion(givenLabels).delete(own);
}

/** The names of a store's commands: the built-in ones, under those that were given. */
export function commandLabelsOf(store: EditorStore): CommandLabels {
  return Object.assign({}, commandLabels, ...store.companion(givenLabels)) as CommandLabels;
}
