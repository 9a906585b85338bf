import type { TokenKind } from '../tokenizer.js';
import { flagsOf, PatternSearch, searchableRuns } from './pattern-search.js';
import { wordEntries, type MatchRule, type RegionRule, type Rule, type RuleKind, type RuleStates } from './rule.js';

/** A rule ready to run. Match rules and the beginnings of regions have this one shape. */
export interface CompiledRule {
  /** Sticky, for reading the rule's own groups at a place where it is known to match. */
  readonly pattern: RegExp;
  readonly kind: RuleKind | undefined;
  readonly words: ReadonlyMap<string, TokenKind> | undefined;
  readonly region: CompiledRegion | undefined;
}

export interface RuleRun {
  readonly search: PatternSearch;
  readonly rules: readonly CompiledRule[];
}

export interface CompiledRegion {
  readonly rule: RegionRule;
  readonly kind: TokenKind;
  readonly endKind: RuleKind;
  readonly endsWithLine: boolean;
  readonly continuation: PatternSearch | undefined;
  /** The search for an `end` that does not depend on the beginning. Made on first use. */
  fixedEnd?: PatternSearch;
  /** The rules inside, compiled on first use. */
  runs(): readonly RuleRun[];
}

/** Compiles a table into the region that is the whole document. */
export function compileRules(states: RuleStates): CompiledRegion {
  const compiled = new Map<Rule, CompiledRule>();

  function expand(rules: string | readonly Rule[]): (MatchRule | RegionRule)[] {
    return (typeof rules === 'string' ? states[rules]! : rules).flatMap((rule) =>
      'include' in rule ? expand(rule.include) : rule,
    );
  }

  function compileRegion(rule: RegionRule): CompiledRegion {
    const { kind = 'plain', beginKind, inside = [] } = rule;
    let runs: RuleRun[] | undefined;
    return {
      rule,
      kind,
      endKind: rule.endKind ?? (typeof beginKind === 'string' ? beginKind : kind),
      endsWithLine: rule.singleLine ?? rule.end === undefined,
      continuation: rule.continuation && new PatternSearch([rule.continuation]),
      runs: () =>
        (runs ??= searchableRuns([...(rule.nested ? [rule] : []), ...expand(inside)].map(compileRule)).map((rules) => ({
          rules,
          search: new PatternSearch(rules.map(({ pattern }) => pattern)),
        }))),
    };
  }

  function compileRule(rule: MatchRule | RegionRule): CompiledRule {
    let result = compiled.get(rule);
    if (!result) {
      const isRegion = 'begin' in rule;
      const pattern = isRegion ? rule.begin : rule.match;
      const words = !isRegion && rule.words ? wordEntries(rule.words) : undefined;
      result = {
        pattern: new RegExp(pattern.source, `${flagsOf(pattern)}y`),
        kind: isRegion ? (rule.beginKind ?? rule.kind ?? 'plain') : rule.kind,
        words: words && new Map(words.map(([word, kind]) => [pattern.ignoreCase ? word.toLowerCase() : word, kind])),
        region: isRegion ? compileRegion(rule) : undefined,
      };
      compiled.set(rule, result);
    }
    return result;
  }

  return compileRegion({ begin: /^/, inside: 'start', singleLine: false });
}
