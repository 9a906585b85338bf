/** Command ids by key. `null` takes a key away. */
export type KeyBindings = Readonly<Record<string, string | null>>;

interface Preset {
  readonly keys: KeyBindings;
  /** Laid over `keys` on Apple's systems. */
  readonly mac: KeyBindings;
}

/** Each key moves the caret, and selects with Shift. */
function caretKeys(targets: Record<string, string>): KeyBindings {
  return Object.fromEntries(
    Object.entries(targets).flatMap(([key, target]) => [
      [key, `moveTo${target}`],
      [`Shift+${key}`, `selectTo${target}`],
    ]),
  );
}

/** Keys of a letter with two modifiers, or their unbinding. Option with a letter types a character on a Mac. */
function letterKeys(modifiers: string, isBound = true): KeyBindings {
  const commands = {
    I: 'splitSelectionIntoLines',
    M: 'moveToMatchingBracket',
    S: 'sortLines',
    X: 'trimTrailingWhitespace',
    C: 'transposeChars',
    U: 'upperCase',
    L: 'lowerCase',
  };
  return Object.fromEntries(Object.entries(commands).map(([key, id]) => [`${modifiers}+${key}`, isBound ? id : null]));
}

function createPresets(): Record<'classic' | 'vscode', Preset> {
  const keys: KeyBindings = {
    ...caretKeys({
      ArrowLeft: 'PreviousChar',
      ArrowRight: 'NextChar',
      'Mod+ArrowLeft': 'PreviousWord',
      'Mod+ArrowRight': 'NextWord',
      ArrowUp: 'PreviousLine',
      ArrowDown: 'NextLine',
      PageUp: 'PreviousPage',
      PageDown: 'NextPage',
      Home: 'LineStart',
      End: 'LineEnd',
      'Mod+Home': 'DocumentStart',
      'Mod+End': 'DocumentEnd',
    }),
    'Mod+Alt+Shift+ArrowLeft': 'selectColumnToPreviousChar',
    'Mod+Alt+Shift+ArrowRight': 'selectColumnToNextChar',
    'Mod+Alt+Shift+ArrowUp': 'selectColumnToPreviousLine',
    'Mod+Alt+Shift+ArrowDown': 'selectColumnToNextLine',
    'Mod+Alt+ArrowUp': 'addCaretAbove',
    'Mod+Alt+ArrowDown': 'addCaretBelow',
    Backspace: 'backspaceIndent',
    'Ctrl+Alt+ArrowLeft': 'moveToPreviousSubword',
    'Ctrl+Alt+ArrowRight': 'moveToNextSubword',
    'Alt+Backspace': 'backspaceSubword',
    'Alt+Delete': 'deleteSubword',
    'Shift+Backspace': 'backspaceChar',
    'Mod+Backspace': 'backspaceWord',
    Delete: 'deleteChar',
    'Mod+Delete': 'deleteWord',
    Enter: 'insertBreak',
    Tab: 'indentSelection',
    'Shift+Tab': 'unindentSelection',
    'Mod+Alt+\\': 'reindent',
    Insert: 'toggleOverwrite',
    'Alt+Shift+Insert': 'toggleColumnSelection',
    Escape: 'collapseSelection',
    'Mod+ArrowUp': 'scrollLineUp',
    'Mod+ArrowDown': 'scrollLineDown',
    'Alt+ArrowUp': 'moveLineUp',
    'Alt+ArrowDown': 'moveLineDown',
    'Alt+Shift+ArrowUp': 'duplicateLineUp',
    'Alt+Shift+ArrowDown': 'duplicateLine',
    'Mod+Shift+Enter': 'startNewLineAbove',
    'Mod+Shift+L': 'selectAllOccurrences',
    ...letterKeys('Alt+Shift'),
    'Alt+Shift+ArrowRight': 'expandSelection',
    'Alt+Shift+ArrowLeft': 'shrinkSelection',
    'Mod+U': 'undoSelection',
    'Mod+A': 'selectAll',
    'Mod+/': 'lineComments',
    'Mod+Z': 'undo',
    'Mod+Shift+Z': 'redo',
    'Mod+X': 'clipboardCut',
    'Shift+Delete': 'clipboardCut',
    'Mod+C': 'clipboardCopy',
    'Mod+Insert': 'clipboardCopy',
    'Mod+V': 'clipboardPaste',
    'Shift+Insert': 'clipboardPaste',
    'Mod+F': 'find',
    F3: 'findNext',
    'Shift+F3': 'findPrevious',
    'Alt+F3': 'quickSearch',
    'Ctrl+Space': 'showHints',
    F1: 'showCommandPalette',
    'Mod+Shift+P': 'showCommandPalette',
    F8: 'nextMarker',
    'Shift+F8': 'previousMarker',
    'Mod+F1': 'showMarker',
    F9: 'toggleBreakpoint',
    'Mod+F2': 'toggleBookmark',
    F2: 'nextBookmark',
    'Shift+F2': 'previousBookmark',
  };
  const mac: KeyBindings = {
    ...caretKeys({
      'Alt+ArrowLeft': 'PreviousWord',
      'Alt+ArrowRight': 'NextWord',
      'Ctrl+Alt+ArrowLeft': 'PreviousSubword',
      'Ctrl+Alt+ArrowRight': 'NextSubword',
      'Mod+ArrowLeft': 'LineStart',
      'Mod+ArrowRight': 'LineEnd',
      'Mod+ArrowUp': 'DocumentStart',
      'Mod+ArrowDown': 'DocumentEnd',
      'Ctrl+A': 'LineStart',
      'Ctrl+E': 'LineEnd',
      'Ctrl+B': 'PreviousChar',
      'Ctrl+F': 'NextChar',
      'Ctrl+P': 'PreviousLine',
      'Ctrl+N': 'NextLine',
    }),
    'Alt+Backspace': 'backspaceWord',
    'Alt+Delete': 'deleteWord',
    'Mod+Backspace': 'backspaceToLineStart',
    'Mod+Delete': 'deleteToLineEnd',
    'Ctrl+Alt+Backspace': 'backspaceSubword',
    'Ctrl+Alt+Delete': 'deleteSubword',
    ...letterKeys('Alt+Shift', false),
    ...letterKeys('Ctrl+Shift'),
    'Ctrl+Mod+Shift+ArrowRight': 'expandSelection',
    'Ctrl+Mod+Shift+ArrowLeft': 'shrinkSelection',
    'Ctrl+PageUp': 'scrollLineUp',
    'Ctrl+PageDown': 'scrollLineDown',
    'Ctrl+T': 'transposeChars',
    'Ctrl+H': 'backspaceChar',
    'Ctrl+D': 'deleteChar',
    'Ctrl+K': 'deleteToLineEnd',
  };
  return {
    classic: {
      keys: {
        ...keys,
        'Mod+Y': 'deleteLine',
        'Mod+Enter': 'splitLine',
        'Shift+Enter': 'startNewLine',
        'Mod+Shift+J': 'joinLines',
        'Mod+\\': 'toggleColumnSelection',
        'Mod+Shift+U': 'toggleCase',
        'Mod+G': 'promptGotoLine',
        'Ctrl+W': 'selectWord',
        'Alt+W': 'selectWord',
        'Alt+L': 'selectLine',
        'Alt+J': 'selectNextOccurrence',
        'Mod+B': 'selectToMatchingBracket',
        'Mod+D': 'duplicateSelection',
        'Mod+Shift+/': 'blockComments',
        'Mod+Shift+V': 'pasteWithDialog',
        'Mod+Shift+Insert': 'pasteWithDialog',
        'Mod+R': 'replace',
        'Mod+.': 'toggleFoldingSelection',
        'Mod+=': 'expandFolding',
        'Mod+-': 'collapseFolding',
        'Mod+Shift+=': 'expandAll',
        'Mod+Shift+-': 'collapseAll',
      },
      // Option with a letter types a character there.
      mac: {
        ...mac,
        'Alt+W': null,
        'Alt+J': null,
        'Alt+L': null,
        'Ctrl+L': 'selectLine',
        'Ctrl+G': 'selectNextOccurrence',
      },
    },
    vscode: {
      keys: {
        ...keys,
        'Mod+Y': 'redo',
        'Mod+Shift+K': 'deleteLine',
        'Shift+Enter': 'insertBreak',
        'Mod+Enter': 'startNewLine',
        'Mod+]': 'indentLines',
        'Mod+[': 'unindentSelection',
        'Ctrl+G': 'promptGotoLine',
        'Mod+D': 'selectNextOccurrence',
        'Mod+Shift+\\': 'selectToMatchingBracket',
        'Mod+L': 'selectLine',
        'Alt+Shift+A': 'blockComments',
        'Mod+H': 'replace',
        'Mod+Shift+]': 'expandFolding',
        'Mod+Shift+[': 'collapseFolding',
      },
      mac: {
        ...mac,
        'Ctrl+J': 'joinLines',
        'Mod+H': null,
        'Mod+Alt+F': 'replace',
        'Mod+G': 'findNext',
        'Mod+Shift+G': 'findPrevious',
        'Mod+Alt+]': 'expandFolding',
        'Mod+Alt+[': 'collapseFolding',
      },
    },
  };
}

export const keymapPresets = /* @__PURE__ */ createPresets();
