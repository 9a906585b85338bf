import type * as Core from 'ropewalk/core';

/** Each binding of a keymap on both kinds of system, as `Ctrl+A on others runs selectAll`. */
function bindingsOf(core: typeof Core, keymap?: Core.KeymapInput): string[] {
  return [false, true].flatMap((apple) =>
    [...core.resolveKeymap(keymap, apple)].map(([key, id]) => `${key} on ${apple ? 'Apple' : 'others'} runs ${id}`),
  );
}

export function commandsAndKeys(core: typeof Core): string[] {
  const keysOf = (name: string, keymap?: Core.KeymapInput) =>
    bindingsOf(core, keymap).map((binding) => `key in ${name}: ${binding}`);
  return [
    ...core
      .createEditorStore()
      .commandIds()
      .map((id) => `command ${id}`),
    `default keymap ${core.parseKeymap().extends}`,
    ...keysOf('classic', 'classic'),
    ...keysOf('vscode', 'vscode'),
  ].sort();
}
