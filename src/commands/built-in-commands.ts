import type { Command } from '../state/store/store-types.js';
import { everydayCommands } from './everyday-commands.js';
import { occasionalCommands } from './occasional-commands.js';

const collect = () => ({ ...everydayCommands(), ...occasionalCommands() });

/** The commands that every store knows, by id. */
export const builtInCommands: Readonly<Record<string, Command>> = /* @__PURE__ */ collect();
