import { tokenKindFallbacks } from '../tokenizer.js';
import { statesOf, wordEntries, type MatchRule, type RegionRule, type Rule, type RuleTable } from './rule.js';

const fields = {
  match: 'match kind words',
  begin:
    'begin end endCount kind beginKind endKind inside nested singleLine continuation startsOnNextLine embed commentSigns',
  include: 'include',
};

/** Calls `fail` with the first fault of a table. Returns the words that its rules list. */
export function checkRules(table: RuleTable, fail: (fault: string) => never): string[] {
  const states = statesOf(table);
  const words = new Set<string>();
  const seen = new Set<Rule>();

  function checkKind(kind: unknown, path: string) {
    if (kind === undefined || typeof kind === 'function') return;
    for (const one of [kind].flat()) {
      if (!Object.hasOwn(tokenKindFallbacks, String(one))) {
        fail(
          `${path} has the unknown token kind "${String(one)}". Known are: ${Object.keys(tokenKindFallbacks).join(', ')}`,
        );
      }
    }
  }

  function checkStateName(name: string, path: string) {
    if (!Object.hasOwn(states, name)) fail(`${path} names the state "${name}", which the table lacks`);
  }

  function checkMatch(rule: MatchRule, path: string) {
    if (!(rule.match instanceof RegExp)) fail(`${path}.match must be a regular expression`);
    checkKind(rule.kind, path);
    checkKind(Object.keys(rule.words ?? {}), `${path}.words`);
    if (
      !Object.values(rule.words ?? {})
        .flat()
        .every((list) => list === undefined || typeof list === 'string')
    ) {
      fail(`${path}.words must hold strings or lists of strings`);
    }
    for (const [word] of wordEntries(rule.words ?? {})) words.add(word);
  }

  function checkRegion(rule: RegionRule, path: string) {
    const { begin, end, endCount = 1, kind = 'plain', inside, embed, continuation } = rule;
    if (!(begin instanceof RegExp)) fail(`${path}.begin must be a regular expression`);
    if (continuation && !(continuation instanceof RegExp)) fail(`${path}.continuation must be a regular expression`);
    if (end !== undefined && !(end instanceof RegExp) && typeof end !== 'string' && typeof end !== 'function') {
      fail(`${path}.end must be a regular expression, a string or a function`);
    }
    if (!Number.isInteger(endCount) || endCount < 1) fail(`${path}.endCount must be a whole number above zero`);
    if (typeof kind !== 'string') fail(`${path}.kind must be one token kind; beginKind and endKind may be more`);
    for (const one of [kind, rule.beginKind, rule.endKind]) checkKind(one, path);
    if (embed && typeof embed !== 'function' && !embed.tokenizer) fail(`${path}.embed must be a language spec`);
    if (typeof inside === 'string') checkStateName(inside, `${path}.inside`);
    else if (inside) checkList(inside, `${path}.inside`);
  }

  function checkList(rules: readonly Rule[], listPath: string) {
    if (!Array.isArray(rules)) fail(`${listPath} must be a list of rules`);
    rules.forEach((rule: Rule, index) => {
      if (seen.has(rule)) return;
      seen.add(rule);
      const path = `${listPath}[${index}]`;
      const keys = Object.keys(rule ?? {});
      const allowed = Object.entries(fields).find(([key]) => keys.includes(key))?.[1];
      if (!allowed) fail(`${path} needs one of match, begin and include`);
      const stray = keys.find((key) => !allowed.split(' ').includes(key));
      if (stray) fail(`${path} has the field "${stray}". It may have: ${allowed}`);
      if ('include' in rule) checkStateName(rule.include, path);
      else if ('begin' in rule) checkRegion(rule, path);
      else checkMatch(rule, path);
    });
  }

  function checkIncludes(name: string, trail: readonly string[]) {
    if (trail.includes(name)) fail(`the state "${name}" includes itself`);
    for (const rule of states[name]!) if ('include' in rule) checkIncludes(rule.include, [...trail, name]);
  }

  if (!states?.start) fail('rules must be a list, or a table with a state named "start"');
  for (const [name, rules] of Object.entries(states)) checkList(rules, states === table ? `rules.${name}` : 'rules');
  for (const name of Object.keys(states)) checkIncludes(name, []);
  return [...words];
}
