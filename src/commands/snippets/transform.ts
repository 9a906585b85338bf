/** Makes the text of a mirror or a variable from that of its source. */
export type Transform = (text: string) => string;

const capitalize = (text: string) => text.replace(/^./u, (first) => first.toUpperCase());
const pascalCase = (text: string) => (text.match(/[\p{L}\p{N}]+/gu) ?? []).map(capitalize).join('');

const cases: Readonly<Record<string, Transform>> = {
  '/upcase': (text) => text.toUpperCase(),
  '/downcase': (text) => text.toLowerCase(),
  '/capitalize': capitalize,
  '/pascalcase': pascalCase,
  '/camelcase': (text) => pascalCase(text).replace(/^./u, (first) => first.toLowerCase()),
};

/** What `${1:rule}` in a format stands for, given the text of group 1. */
function applyRule(rule: string, group: string): string {
  if (rule[0] === '/') return cases[rule]?.(group) ?? group;
  const [, ifSet, otherwise = ''] =
    /^\?((?:\\[^]|[^\\:])*):([^]*)/.exec(rule) ?? (rule[0] === '+' ? [0, rule.slice(1)] : [0, undefined, rule]);
  const text = group ? ifSet : ifSet === undefined ? otherwise.replace(/^-/, '') : otherwise;
  return text?.replace(/\\([$}\\:/])/g, '$1') ?? group;
}

/** Reads `pattern/format/flags}` at an offset. Gives nothing if it is malformed. */
export function parseTransform(source: string, offset: number): { transform: Transform; end: number } | undefined {
  // A rule holds no bare `$`, so a failed attempt never reads past the next few transforms.
  const syntax = /((?:\\[^]|[^\\/])*)\/((?:\\[^]|\$\{\d+:(?:\\[^]|[^\\}$])*\}|\$(?!\{\d+:)|[^\\/$])*)\/([a-z]*)\}/y;
  syntax.lastIndex = offset;
  const [, pattern, format = '', flags] = syntax.exec(source) ?? [];
  if (pattern === undefined) return undefined;
  try {
    const expression = new RegExp(pattern, flags);
    const fill = (...found: unknown[]) => {
      const groups = found.slice(
        0,
        found.findIndex((value) => typeof value === 'number'),
      ) as (string | undefined)[];
      return format.replace(
        /\\([$\\/])|\$(\d+)|\$\{(\d+)(?::((?:\\[^]|[^\\}])*))?\}/g,
        (_, escaped?: string, bare?: string, braced?: string, rule = '') =>
          escaped ?? applyRule(rule as string, groups[+(bare ?? braced!)] ?? ''),
      );
    };
    return { transform: (text) => text.replace(expression, fill), end: syntax.lastIndex };
  } catch {
    return undefined;
  }
}
