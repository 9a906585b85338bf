import type { Pos } from '../adapter/engine-types.js';
import type { Adapter } from '../adapter/adapter.js';
import { getEngine, type Action, type Engine } from '../adapter/engine.js';
import { searchMotions } from '../search/find.js';
import { actions, addJump } from './actions.js';
import { runEx } from './ex.js';
import { motions } from './motions.js';
import { parseKeys } from './notation.js';
import { operators } from './operators.js';
import { paste } from './put.js';
import { readRegister } from './registers.js';
import { selectObject } from './text-objects.js';
import { createFold, viewActions, viewMotions } from './view-commands.js';

/** A macro is its keys, as in Vim. The engine's macros lose command lines, and go on after a key has failed. */
const lineActions = {
  enterMacroRecordMode(cm, { selectedCharacter: register = '' }) {
    if (/[a-z\d"]/i.test(register)) cm.memory.recording = { register, keys: '' };
  },

  replayMacro(cm, { selectedCharacter, repeat }) {
    const { memory } = cm;
    const name = (memory.lastMacro = selectedCharacter === '@' ? memory.lastMacro : selectedCharacter);
    if (!name) return cm.fail();
    const { text } = readRegister(cm, name);
    const keys = parseKeys(text);
    for (let left = repeat; text && left > 0 && !memory.failed; left--) {
      if (name === ':') runEx(cm, text);
      else cm.driver.play(keys);
    }
  },

  askForCommand(cm, { repeat, repeatIsExplicit }, { visualMode }) {
    const initial = visualMode ? "'<,'>" : !repeatIsExplicit ? '' : repeat > 1 ? `.,.+${repeat - 1}` : '.';
    cm.memory.commandLine = { prefix: ':', text: initial, initial };
  },

  runLine: (cm, { line }) => runEx(cm, line!),
} satisfies Record<string, Action>;

type Binding = [keys: string, type: 'motion' | 'operator' | 'action', name: string, args?: object, rest?: object];

const JUMP = { toJumplist: true };
const VISUAL = { context: 'visual' };

/** Keys that the engine lacks, or that get another command here. Those that keep their command's name are not listed. */
const BINDINGS: readonly Binding[] = [
  ['<Space>', 'motion', 'moveAcrossLines', { forward: true }],
  ['<BS>', 'motion', 'moveAcrossLines'],
  ['<CR>', 'motion', 'moveByLines', { forward: true, toFirstChar: true }],
  ['b', 'motion', 'moveBackByWords'],
  ['B', 'motion', 'moveBackByWords', { bigWord: true }],
  ['g_', 'motion', 'moveToLastNonBlank', { inclusive: true }],
  ['%', 'motion', 'moveToMatch', { ...JUMP, inclusive: true }],
  ['a<register>', 'motion', 'selectObject', {}, VISUAL],
  ['i<register>', 'motion', 'selectObject', { textObjectInner: true }, VISUAL],
  ['a<register>', 'motion', 'selectObject', {}, { context: 'operatorPending' }],
  ['i<register>', 'motion', 'selectObject', { textObjectInner: true }, { context: 'operatorPending' }],
  ['/', 'motion', 'askForPattern', { forward: true }],
  ['?', 'motion', 'askForPattern'],
  ['*', 'motion', 'findWord', { ...JUMP, forward: true, isWhole: true }],
  ['#', 'motion', 'findWord', { ...JUMP, forward: false, isWhole: true }],
  ['g*', 'motion', 'findWord', { ...JUMP, forward: true }],
  ['g#', 'motion', 'findWord', { ...JUMP, forward: false }],
  ['>', 'operator', 'shift', { indentRight: true }],
  ['<', 'operator', 'shift'],
  ['S', 'operator', 'change', { linewise: true }, { ...VISUAL, exitVisualBlock: true }],
  ['g~', 'operator', 'recase'],
  ['gu', 'operator', 'recase', { toLower: true }],
  ['gU', 'operator', 'recase', { toLower: false }],
  ['~', 'operator', 'recase', {}, VISUAL],
  ['u', 'operator', 'recase', { toLower: true }, VISUAL],
  ['U', 'operator', 'recase', { toLower: false }, VISUAL],
  ['zf', 'operator', 'createFold'],
  ['I', 'action', 'insertAtSelection', { insertAt: 'startOfSelectedArea' }, { ...VISUAL, isEdit: true }],
  ['A', 'action', 'insertAtSelection', { insertAt: 'endOfSelectedArea', after: true }, { ...VISUAL, isEdit: true }],
  ['.', 'action', 'repeatEdit'],
  [':', 'action', 'askForCommand'],
  ['&', 'action', 'runLine', { line: '&' }],
  ['g&', 'action', 'runLine', { line: '%&&' }],
  ['ZZ', 'action', 'runLine', { line: 'x' }],
  ['ZQ', 'action', 'runLine', { line: 'q!' }],
  ['zc', 'action', 'closeFold'],
  ['zo', 'action', 'openFold'],
  ['zO', 'action', 'openNestedFolds'],
  ['za', 'action', 'toggleFold'],
  ['zM', 'action', 'closeAllFolds'],
  ['zR', 'action', 'openAllFolds'],
  ['zd', 'action', 'deleteFold'],
];

let isInstalled = false;

/** The engine, with the commands that tie it to the kit or bring it closer to Vim. */
export function installCommands(): Engine {
  const engine = getEngine();
  if (isInstalled) return engine;
  isInstalled = true;
  for (const entry of Object.entries({ ...motions, ...searchMotions, ...viewMotions, selectObject }))
    engine.defineMotion(...entry);
  for (const entry of Object.entries({ ...operators, createFold })) engine.defineOperator(...entry);
  for (const entry of Object.entries({ ...actions, ...viewActions, ...lineActions, paste }))
    engine.defineAction(...entry);
  for (const [keys, type, name, args, rest] of BINDINGS)
    engine._mapCommand({ keys, type, [type]: name, [`${type}Args`]: args, ...rest });
  // The engine's list of jumps is one for all editors, and cannot be taken back with a key.
  Object.assign(engine.getVimGlobalState_().jumpList, {
    add: (cm: Adapter, from: Pos) => addJump(cm, cm.indexFromPos(from)),
    find: (cm: Adapter) => cm.posOfMark(cm.memory.jumps.at(-1)),
  });
  return engine;
}
