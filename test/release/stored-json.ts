import type * as Core from 'ropewalk/core';

type Library = typeof Core;

interface Format {
  /** Has a release write examples of the format, with every field in use. */
  write(core: Library): unknown[] | Promise<unknown[]>;
  /** Opens one as an app would, and gives all that came of it. */
  open(core: Library, json: any): unknown;
}

const text = 'class 订单 {\r\n  total() {\r\n    return 1;\r\n  }\r\n}\r\n// 😀\r\n// end\r\n';

function themeWithEveryField({ builtInThemes, themeColorNames }: Library): Core.Theme {
  const style = { color: '#123456', background: 'rgb(1 2 3 / 50%)', bold: true, italic: false };
  return {
    version: 1,
    extends: 'dark',
    fontFamily: '"Fira Code", monospace',
    fontSize: 15,
    lineHeight: 1.5,
    uiFontFamily: 'serif',
    uiFontSize: '0.8rem',
    radius: 0,
    colors: Object.fromEntries(themeColorNames.map((name, index) => [name, `hsl(${index} 50% 50%)`])),
    tokens: { ...builtInThemes.dark.tokens, keyword: { ...style, underline: 'dotted' }, string: 'teal' },
    markers: { error: { ...style, foreground: 'red', underline: true }, 'my type': 'gold' },
  };
}

/** The JSON that apps store, by format. */
export const storedFormats: Record<string, Format> = {
  keymaps: {
    write: ({ parseKeymap, resolveKeymap }) => [
      parseKeymap({ keys: { 'Mod+D': 'selectAll', 'Mod+Z': null, F9: 'myCommand' }, mac: { 'Ctrl+K': 'undo' } }),
      parseKeymap({ extends: 'vscode', keys: { 'Mod+K': 'undo', 'Shift+Alt+ArrowDown': null, 'Mod+Space': 'redo' } }),
      parseKeymap({ extends: null, keys: Object.fromEntries(resolveKeymap('classic', false)) }),
    ],
    open(core, keymap: Core.Keymap) {
      const store = core.createEditorStore({ keymap });
      // Only the keymap's own keys: its preset may gain others.
      const own = [false, true].map((apple) => {
        const keys = Object.keys({ ...keymap.keys, ...(apple && keymap.mac) });
        const bindings = core.resolveKeymap(keymap, apple);
        return Object.fromEntries(keys.map((key) => [key, bindings.get(core.normalizeKey(key, apple)) ?? null]));
      });
      const { version: _, ...kept } = core.keymapField.read(store.getState());
      return { kept, own };
    },
  },
  themes: {
    write: (core) => [...Object.values(core.builtInThemes), themeWithEveryField(core)],
    open: (core, theme) => core.themeProps(theme),
  },
  folds: {
    write(core) {
      const store = core.createEditorStore({ text });
      store.folds.add([
        { from: text.indexOf('{') + 1, to: text.lastIndexOf('}') },
        { from: text.lastIndexOf('{') + 1, to: text.indexOf('}'), collapsed: true },
        { from: text.indexOf('//'), to: text.length - 2, label: 'Notes 😀', collapsed: true },
      ]);
      return [core.saveFolds(store.getState())];
    },
    open(core, saved) {
      const store = core.createEditorStore({ text });
      const restored = core.restoreFolds(store, saved);
      return { restored, rows: core.rowCount(store.getState()), folds: core.saveFolds(store.getState()).folds };
    },
  },
  'search history': {
    async write(core) {
      const search = core.createFindAndReplace({ targets: [core.editorTarget(core.createEditorStore({ text }))] });
      for (let count = 0; count < 40; count++) await search.findAll({ text: `query ${count}` });
      await search.replaceAll({ text: '订单' }, 'a "line"\nand 😀');
      await search.replaceAll({ text: 'total' }, '$1\\');
      return [search.getState().history];
    },
    open(core, history) {
      const { queries, replacements } = core.createFindAndReplace({ history }).getState().history;
      return { queries, replacements };
    },
  },
};

/** What a release wrote, and what that release made of it on opening it again. */
export type StoredJson = Record<string, { json: any; opened: object }[]>;

export async function storedJson(core: Library): Promise<StoredJson> {
  const stored: StoredJson = {};
  for (const [name, { write, open }] of Object.entries(storedFormats)) {
    const written: unknown[] = JSON.parse(JSON.stringify(await write(core)));
    stored[name] = written.map((json) => ({ json, opened: open(core, json) as object }));
  }
  return stored;
}
