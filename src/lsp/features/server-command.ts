import type { Command, EditorState, EditorStore, TextRange } from '../../core.js';
import type { FeatureName } from '../connection/capabilities.js';
import { Refusal } from '../refusal.js';
import { sessionsOf, type Capability, type Session } from './session.js';

/** One run of a command. */
export interface Run {
  readonly session: Session;
  /**
   * The main selection at which the command was given. Call it before any `await`. It throws a `Refusal` if the text
   * changed while the command waited for the server to start.
   */
  selection(): TextRange;
  readonly argument: unknown;
  /** Aborted when the same command is run again. */
  readonly signal: AbortSignal;
  /** Whether the user has neither typed nor moved the caret since, and so still wants the result. */
  isAwaited(): boolean;
}

export interface CommandRules {
  readonly feature: FeatureName;
  readonly capability: Capability;
  /** Without it, the command applies everywhere. */
  applies?(state: EditorState, session: Session, argument: unknown): boolean;
  /** Runs at once, within the command. */
  begin?(session: Session, argument: unknown): void;
}

export const isEditable = ({ options }: EditorState) => !options.readOnly && !options.disabled;

/** The store's latest session whose server has a capability, or else one whose server is not connected yet. */
export function sessionFor(store: EditorStore, feature: FeatureName, capability: Capability): Session | undefined {
  const sessions = store.companion(sessionsOf).all.filter((each) => each.has(feature) && !each.document.isTooLarge);
  return sessions.find((each) => each.provider(capability)) ?? sessions.find((each) => !each.connection.capabilities);
}

const runningOf = () => new Map<object, AbortController>();

/** A command that asks a server. It returns at once, and a failure becomes a notice. */
export function serverCommand(rules: CommandRules, perform: (run: Run) => Promise<void>): Command {
  async function start(session: Session, asked: EditorState, argument: unknown) {
    const { store } = session;
    const running = store.companion(runningOf);
    const request = new AbortController();
    const { signal } = request;
    running.get(perform)?.abort();
    running.set(perform, request);
    try {
      await session.connection.whenReady(signal);
      const began = store.getState();
      if (began.documentId !== asked.documentId) return;
      if (!session.provider(rules.capability)) return session.tell(session.messages.unsupported);
      function selection() {
        if (began.doc !== asked.doc) throw new Refusal(session.messages.stale);
        return asked.selection.main;
      }
      const isAwaited = () => store.getState().doc === asked.doc && store.getState().selection.equals(asked.selection);
      await perform({ session, selection, argument, signal, isAwaited });
    } catch (error) {
      if (!signal.aborted && store.companion(sessionsOf).all.includes(session)) session.tellFailure(error);
    }
  }
  return (store, argument) => {
    const state = store.getState();
    const session = sessionFor(store, rules.feature, rules.capability);
    if (!session || rules.applies?.(state, session, argument) === false) return false;
    rules.begin?.(session, argument);
    queueMicrotask(() => void start(session, state, argument));
    return true;
  };
}
