import type { Adapter } from '../adapter/adapter.js';
import { getEngine } from '../adapter/engine.js';

/** Copies the engine's state, and returns what puts it back. The store takes a failed key back, and so must the engine. */
export function takeSnapshot({ state, vim, memory }: Adapter): () => void {
  const { macroModeState: macros, registerController } = getEngine().getVimGlobalState_();
  const { registers } = registerController;
  const inputs = [vim.inputState, vim.lastEditInputState, memory.commandLine?.waiting];
  const objects = [
    ...[state, vim, vim.sel, vim.sel.anchor, vim.sel.head, vim.marks, memory, macros, macros.lastInsertModeChanges],
    ...inputs.flatMap((input) => (input ? [input, input.operatorArgs, input.motionArgs] : [])),
    ...[registers, ...Object.values(registers)],
  ].filter(Boolean) as Record<string, unknown>[];

  const copies = objects.map((object) => {
    const copy = { ...object };
    // These are the lists that the engine changes in place.
    for (const name of ['keyBuffer', 'changes']) if (name in copy) copy[name] = [...(copy[name] as unknown[])];
    return copy;
  });
  return () =>
    objects.forEach((object, index) => {
      for (const name of Object.keys(object)) delete object[name];
      Object.assign(object, copies[index]);
    });
}
