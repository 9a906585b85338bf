import { initVim } from '@replit/codemirror-vim-core';
import type {
  ActionArgs,
  GlobalState,
  InputState,
  MotionArgs,
  OperatorArgs,
  Pos,
  PosRange,
  Registers,
  VimState,
} from './engine-types.js';
import type { Adapter } from './adapter.js';
import { isWordUnit } from './line-units.js';

export type MotionResult = Pos | [Pos, Pos] | null | undefined;

/** Each is called as a method of the engine's table, through which it can reach the engine's own. */
export type Motion = (
  this: Readonly<Record<string, Motion>>,
  cm: Adapter,
  head: Pos,
  args: MotionArgs,
  vim: VimState,
  input: InputState,
) => MotionResult;

export type Operator = (
  this: Readonly<Record<string, Operator>>,
  cm: Adapter,
  args: OperatorArgs,
  ranges: PosRange[],
  start: Pos,
  target?: Pos,
) => Pos | void;

export type Action = (this: Readonly<Record<string, Action>>, cm: Adapter, args: ActionArgs, vim: VimState) => unknown;

/** The engine's interface, for our adapter in place of CodeMirror. */
export interface Engine {
  suppressErrorLogging: boolean;
  InsertModeKey: new (key: string, event: object) => object;
  getRegisterController(): Registers;
  getVimGlobalState_(): GlobalState;
  maybeInitVimState_(cm: Adapter): VimState;
  handleKey(cm: Adapter, key: string, origin: string): boolean | undefined;
  handleEx(cm: Adapter, input: string): void;
  exitInsertMode(cm: Adapter, keepsCaret?: boolean): void;
  exitVisualMode(cm: Adapter, movesCaret?: boolean): void;
  defineMotion(name: string, motion: Motion): void;
  defineOperator(name: string, operator: Operator): void;
  defineAction(name: string, action: Action): void;
  _mapCommand(command: { keys: string; type: string } & Record<string, unknown>): void;
}

/** Reads the arguments of a command line for the engine. */
class StringStream {
  pos = 0;
  constructor(readonly text: string) {}
  eol = () => this.pos >= this.text.length;
  next = () => this.text[this.pos++];
  backUp = (count: number) => void (this.pos -= count);
  eat = (character: string) => this.match(character);
  eatSpace = () => this.match(/\s+/);
  eatWhile(character: string) {
    while (this.match(character));
  }
  match(pattern: string | RegExp, consumes = true) {
    const rest = this.text.slice(this.pos);
    const match = typeof pattern === 'string' ? rest.startsWith(pattern) && [pattern] : pattern.exec(rest);
    if (!match || (match as RegExpExecArray).index > 0) return null;
    if (consumes) this.pos += match[0]!.length;
    return match;
  }
}

let engine: Engine | undefined;

/** All editors of a page share one engine, and with it their registers. It is made on first use. */
export function getEngine(): Engine {
  if (engine) return engine;
  const ignore = () => {};
  const statics = {
    Pos: class {
      constructor(
        readonly line: number,
        readonly ch: number,
      ) {}
    },
    StringStream,
    isWordChar: isWordUnit,
    lookupKey: (key: string, _keymap: string, run: (command: (cm: Adapter) => void) => void) =>
      run((cm) => cm.driver.insertKey(key)),
    commands: {},
    on: ignore,
    off: ignore,
    signal: ignore,
  };
  engine = initVim(statics as never) as unknown as Engine;
  engine.suppressErrorLogging = true;
  return engine;
}
