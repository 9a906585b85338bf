import type { LanguageSpec } from '../spec.js';
import type { Token, Tokenizer, TokenKind } from '../tokenizer.js';

interface HostedState {
  readonly guest: unknown;
  readonly host: unknown;
}

function sameState(tokenizer: Tokenizer, a: unknown, b: unknown): boolean {
  return a === b || !!tokenizer.equalStates?.(a, b);
}

/**
 * Colours a template language, which may interrupt its host anywhere, even inside the host's strings.
 * What `guest` marks as `hostKind` is coloured by `host`, which sees letters in place of everything else.
 */
export function withinHost(guest: Tokenizer, hostKind: TokenKind, language: LanguageSpec): Tokenizer {
  const host = language.tokenizer;
  const tokenizer: Tokenizer<HostedState> = {
    startState: () => ({ guest: guest.startState(), host: host.startState() }),
    tokenizeLine(text, state, emit) {
      const tokens: Token[] = [];
      const guestState = guest.tokenizeLine(text, state.guest, (to, kind) =>
        tokens.push({ from: tokens.at(-1)?.to ?? 0, to, kind }),
      );
      let hostState = state.host;
      let index = 0;
      let position = 0;
      /** Emits up to `end`, giving the host's stretches `kind`. */
      function emitUpTo(end: number, kind: TokenKind) {
        while (position < end) {
          const token = tokens[index]!;
          if (token.kind === hostKind) emit((position = Math.min(end, token.to)), kind);
          else emit((position = token.to), token.kind);
          if (position === token.to) index++;
        }
      }
      if (tokens.some(({ kind }) => kind === hostKind)) {
        const masked = tokens.map(({ from, to, kind }) =>
          kind === hostKind ? text.slice(from, to) : 'x'.repeat(to - from),
        );
        hostState = host.tokenizeLine(masked.join(''), hostState, emitUpTo);
      }
      emitUpTo(text.length, 'plain');
      return guestState === state.guest && hostState === state.host ? state : { guest: guestState, host: hostState };
    },
    equalStates: (a, b) => sameState(guest, a.guest, b.guest) && sameState(host, a.host, b.host),
    embeddedLanguage: (state) =>
      sameState(guest, state.guest, guest.startState()) ? (host.embeddedLanguage?.(state.host) ?? language) : undefined,
  };
  return tokenizer;
}
