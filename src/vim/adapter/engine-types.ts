/* The engine's data, as far as we touch it. Its own declarations do not resolve under `nodenext`. */

/** `ch` counts graphemes: see line-units.ts. It may lie outside its line, and is `Infinity` after `$`. */
export interface Pos {
  readonly line: number;
  readonly ch: number;
}

export interface PosRange {
  readonly anchor: Pos;
  readonly head: Pos;
}

export interface MotionArgs {
  repeat: number;
  linewise?: boolean;
  inclusive?: boolean;
  readonly repeatIsExplicit?: boolean;
  readonly repeatOffset?: number;
  readonly forward?: boolean;
  readonly toFirstChar?: boolean;
  readonly textObjectInner?: boolean;
  readonly selectedCharacter?: string;
  readonly isWhole?: boolean;
}

export interface OperatorArgs {
  readonly repeat?: number;
  readonly linewise?: boolean;
  readonly registerName?: string;
  readonly indentRight?: boolean;
  readonly keepCursor?: boolean;
}

export interface ActionArgs {
  readonly repeat: number;
  readonly repeatIsExplicit?: boolean;
  readonly registerName?: string;
  readonly selectedCharacter?: string;
  readonly after?: boolean;
  readonly forward?: boolean;
  readonly increase?: boolean;
  readonly keepSpaces?: boolean;
  readonly matchIndent?: boolean;
  readonly position?: 'top' | 'center' | 'bottom';
  readonly line?: string;
}

/** The command that is being typed. */
export interface InputState {
  prefixRepeat: string[];
  motionRepeat: string[];
  registerName?: string;
  readonly keyBuffer: readonly string[];
  readonly operator: string | null;
  readonly operatorArgs: OperatorArgs | null;
  readonly motion: string | null;
  readonly motionArgs: MotionArgs | null;
  /** The count, or 0 if none was typed. */
  getRepeat(): number;
}

/** What the engine keeps for one editor. */
export interface VimState {
  inputState: InputState;
  insertMode: boolean;
  insertModeRepeat?: number;
  visualMode: boolean;
  visualLine: boolean;
  visualBlock: boolean;
  /** The two ends of visual mode, both included. */
  sel: PosRange;
  expectLiteralNext: boolean;
  lastMotion: unknown;
  /** The cell that moving up and down aims for. */
  lastHPos: number;
  /** What `.` repeats. While an operator runs, this is its own command. */
  lastEditInputState?: InputState;
  lastEditActionCommand?: object;
  readonly lastSelection: { readonly anchorMark: object; readonly headMark: object } | null;
  readonly marks: Record<string, object>;
}

export interface Register {
  readonly linewise: boolean;
  readonly blockwise: boolean;
  setText(text: string, linewise?: boolean, blockwise?: boolean): void;
  toString(): string;
}

export interface Registers {
  readonly registers: Readonly<Record<string, Register>>;
  readonly unnamedRegister: Register;
  getRegister(name?: string): Register;
  pushText(name: string | undefined, operator: string, text: string, linewise?: boolean, blockwise?: boolean): void;
}

export interface LineHistory {
  pushInput(text: string): void;
  nextMatch(text: string, isBack: boolean): string | undefined;
  reset(): void;
}

/** What the engine keeps for the page. */
export interface GlobalState {
  macroModeState: { readonly lastInsertModeChanges: { changes: unknown[]; visualBlock?: number } };
  readonly registerController: Registers;
  readonly searchHistoryController: LineHistory;
  readonly exCommandHistoryController: LineHistory;
  readonly jumpList: object;
}
