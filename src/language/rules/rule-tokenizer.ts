import type { CommentSigns, LanguageSyntax } from '../syntax.js';
import type { EmitToken, Tokenizer, TokenKind } from '../tokenizer.js';
import { compileRules, type CompiledRegion, type CompiledRule, type RuleRun } from './compile-rules.js';
import { literalSource, PatternSearch } from './pattern-search.js';
import { statesOf, type RuleKind, type RuleTable } from './rule.js';

/** Regions nested deeper than this are not entered, which bounds the size of a state. */
const maxDepth = 200;

/** An open region, and through `parent` all those around it. */
interface Frame {
  readonly region: CompiledRegion;
  readonly parent: Frame | undefined;
  readonly depth: number;
  readonly end: PatternSearch | undefined;
  /** Tells apart ends that were made from the beginning's text. */
  readonly endKey: string;
  readonly endsLeft: number;
  readonly embedded: Tokenizer | undefined;
  readonly embeddedState: unknown;
  readonly language?: LanguageSyntax;
}

function searchFor(end: RegExp | string): PatternSearch {
  return new PatternSearch([typeof end === 'string' ? new RegExp(literalSource(end)) : end]);
}

function groupsAt(rule: CompiledRule, text: string, from: number): RegExpExecArray {
  rule.pattern.lastIndex = from;
  return rule.pattern.exec(text)!;
}

/** A pattern such as `\d*` matches everywhere. Where it takes no text, the rules after it still get their turn. */
function firstRuleWithEffect(region: CompiledRegion, text: string, from: number): CompiledRule | undefined {
  return region
    .runs()
    .flatMap(({ rules }) => rules)
    .find((rule) => {
      rule.pattern.lastIndex = from;
      return rule.pattern.test(text) && (rule.region || rule.pattern.lastIndex > from);
    });
}

function openFrame(rule: CompiledRule, region: CompiledRegion, parent: Frame, text: string, from: number): Frame {
  const { end, embed } = region.rule;
  const madeEnd = typeof end === 'function' ? end(groupsAt(rule, text, from)) : undefined;
  if (end !== undefined && typeof end !== 'function') region.fixedEnd ??= searchFor(end);
  const language = typeof embed === 'function' ? embed(groupsAt(rule, text, from)) : embed;
  const embedded = language?.tokenizer;
  return {
    region,
    parent,
    depth: parent.depth + 1,
    end: madeEnd === undefined ? region.fixedEnd : searchFor(madeEnd),
    endKey: String(madeEnd ?? ''),
    endsLeft: region.rule.endCount ?? 1,
    embedded,
    embeddedState: embedded?.startState(),
    language,
  };
}

/** Passes tokens on, joining neighbours of one kind and dropping empty ones. */
class TokenWriter {
  private end = 0;
  private kind: TokenKind = 'plain';
  private readonly emit: EmitToken;

  constructor(emit: EmitToken) {
    this.emit = emit;
  }

  write(end: number, kind: TokenKind): void {
    if (end <= this.end) return;
    if (kind !== this.kind) this.flush();
    this.end = end;
    this.kind = kind;
  }

  writeMatch(match: RegExpExecArray, kind: RuleKind, otherwise: TokenKind): void {
    const end = match.index + match[0].length;
    if (typeof kind === 'string') return this.write(end, kind);
    if (typeof kind === 'function') return this.write(end, kind(match[0], match.input, end));
    let position = match.index;
    kind.forEach((groupKind, index) =>
      this.write(Math.min(end, (position += match[index + 1]?.length ?? 0)), groupKind),
    );
    this.write(end, otherwise);
  }

  flush(): void {
    if (this.end) this.emit(this.end, this.kind);
  }
}

function runEmbedded(
  frame: Frame,
  embedded: Tokenizer,
  text: string,
  from: number,
  to: number,
  writer: TokenWriter,
): Frame {
  const embeddedState = embedded.tokenizeLine(text.slice(from, to), frame.embeddedState, (end, kind) =>
    writer.write(from + end, kind),
  );
  return embeddedState === frame.embeddedState ? frame : { ...frame, embeddedState };
}

function tokenizeLine(text: string, state: Frame, emit: EmitToken): Frame {
  const writer = new TokenWriter(emit);
  let frame = state;
  let position = 0;
  let emptyBeginnings = 0;
  let waiting: Frame[] | undefined;

  while (position <= text.length) {
    const { region } = frame;
    let match = frame.end?.find(text, position);
    let matchedRun: RuleRun | undefined;
    if (frame.embedded) {
      frame = runEmbedded(frame, frame.embedded, text, position, match?.index ?? text.length, writer);
    } else {
      for (const run of region.runs()) {
        if (match?.index === position) break;
        const found = run.search.find(text, position);
        if (found && (!match || found.index < match.index)) {
          match = found;
          matchedRun = run;
        }
      }
    }
    if (!match) break;

    const from = match.index;
    let rule = matchedRun?.rules[matchedRun.search.patternOf(match)];
    if (rule && !rule.region && !match[0]) {
      rule = firstRuleWithEffect(region, text, from) ?? rule;
      match = groupsAt(rule, text, from);
    }
    const to = from + match[0].length;
    if (to > position) emptyBeginnings = 0;
    position = to;
    writer.write(from, region.kind);
    if (!rule) {
      writer.writeMatch(match, region.endKind, region.kind);
      frame = frame.endsLeft > 1 ? { ...frame, endsLeft: frame.endsLeft - 1 } : frame.parent!;
      continue;
    }

    const kind =
      rule.words?.get(rule.pattern.ignoreCase ? match[0].toLowerCase() : match[0]) ?? rule.kind ?? region.kind;
    writer.writeMatch(typeof kind === 'object' ? groupsAt(rule, text, from) : match, kind, region.kind);
    // A rule that takes no text would match at the same place for ever.
    if (from === to && (!rule.region || ++emptyBeginnings > 4)) {
      position += text.codePointAt(position)! > 0xffff ? 2 : 1;
      emptyBeginnings = 0;
    } else if (rule.region && frame.depth + (waiting?.length ?? 0) < maxDepth) {
      const opened = openFrame(rule, rule.region, frame, text, from);
      if (rule.region.rule.startsOnNextLine) (waiting ??= []).unshift(opened);
      else frame = opened;
    }
  }

  writer.write(text.length, frame.region.kind);
  writer.flush();
  while (frame.region.endsWithLine && !frame.region.continuation?.find(text, 0)) frame = frame.parent!;
  if (waiting) for (const opened of waiting) frame = { ...opened, parent: frame, depth: frame.depth + 1 };
  return frame;
}

function equalStates(a: Frame | undefined, b: Frame | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.region !== b.region || a.embedded !== b.embedded) return false;
  if (a.endKey !== b.endKey || a.endsLeft !== b.endsLeft) return false;
  const sameInside =
    a.embeddedState === b.embeddedState || !!a.embedded?.equalStates?.(a.embeddedState, b.embeddedState);
  return sameInside && equalStates(a.parent, b.parent);
}

function embeddedLanguage({ embedded, embeddedState, language }: Frame): LanguageSyntax | undefined {
  return embedded?.embeddedLanguage?.(embeddedState) ?? language;
}

function commentSigns({ embedded, embeddedState, region }: Frame): CommentSigns | undefined {
  return embedded?.commentSigns?.(embeddedState) ?? region.rule.commentSigns;
}

/** Makes a tokenizer of a table that is known to be well formed. */
export function createRuleTokenizer(table: RuleTable): Tokenizer {
  const start: Frame = {
    region: compileRules(statesOf(table)),
    parent: undefined,
    depth: 0,
    end: undefined,
    endKey: '',
    endsLeft: 1,
    embedded: undefined,
    embeddedState: undefined,
  };
  return {
    startState: () => start,
    tokenizeLine,
    equalStates,
    embeddedLanguage,
    commentSigns,
  } satisfies Tokenizer<Frame>;
}
