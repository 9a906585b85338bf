import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import {
  backslashEscape,
  backslashPair,
  balanced,
  callKind,
  conventionalKind,
  identifier,
  interpolation,
  names,
  number,
  quoted,
} from '../rules/common-rules.js';
import { delimitedLiterals } from '../rules/delimited-literals.js';
import { literalSource } from '../rules/pattern-search.js';

const code = interpolation(/#\{/, '}', 'braces');
const expanding = [backslashEscape, code];
const pattern = [backslashPair, code];

/** A lookbehind for the places where a value is due, so that `/` and `%` open literals. `sign` has just been read. */
const valueIsDue = (sign: string) =>
  `(?<=(?:^|[=(,~!&|?:;{[<>+*]|(?<![.@$:])\\b(?:and|or|not|if|elsif|unless|while|until|when|in|then|else|return))\\s*${sign})`;
/** A literal's sign. After a bare name it counts only with a space before it and none after, as in `puts /a/`. */
const opening = (sign: string) => `${sign}(?:${valueIsDue(sign)}|(?<=(?<![@$\\w])[a-z_]\\w{0,80} ${sign})(?![\\s=]))`;
const percent = opening('%');
const delimiter = '[^\\w\\s([{<]';

const hereDocument = {
  end: (begin: RegExpExecArray) => new RegExp(`^${begin[1] && '\\s*'}${literalSource(begin[2] ?? begin[3]!)}$`),
  kind: 'string',
  beginKind: 'label',
  startsOnNextLine: true,
} as const;

export const ruby = /* @__PURE__ */ defineLanguage({
  ...identityOf('ruby'),
  lineComment: '#',
  folding: ['indentation', 'brackets', 'strings'],
  indentation: {
    increase:
      /(?:^\s*(?:private |protected )?|= )(?:class|module|def(?! [\w.?!]+(?:\([^()]*\))? = )|if|unless|else|elsif|case|when|in|while|until|for|begin|rescue|ensure)\b(?![:?])(?!.*\bend$)|\bdo(?: ?\|[^|]*\|)?$/,
    decrease: /^\s*(?:(?:end|else|elsif|when|rescue|ensure)\b(?![:?])|in )/,
    unfinished: /(?:[=\\.]|&&|\|\||\s(?:[-+*/?:]|<<|and|or))$|^\s*[\w.]+ [^=,]+,(?:.*,)?$/,
    continuation: /^\s*&?\.(?![.\d])/,
    align: true,
  },
  rules: {
    start: [
      { begin: /^=begin\b/, end: /^=end\b.*/, kind: 'comment' },
      { begin: /^__END__$/, singleLine: false, kind: 'comment', beginKind: 'keyword' },
      { match: /#.*/, kind: 'comment' },
      { ...hereDocument, begin: /(?<![\w)\]]|class )<<([-~]?)'([^']+)'/ },
      {
        ...hereDocument,
        begin: /(?<!class )<<([-~]?)(?:["`]([^"`]+)["`](?<![\w)\]]<<["`].*)|((?<=[-~])\w+|(?<![\w)\]]<<)[A-Z_]\w*))/,
        inside: expanding,
      },
      {
        match: /(def)(\s+)((?:self\.)?)([\w]+[?!=]?|[-+*/%`<>=~!^&|[\]]+@?)/,
        kind: ['keyword', 'plain', 'keyword', 'function'],
      },
      { match: /@@?\w+|\$(?:\w+|-\w|[^\s\w])/, kind: 'variable' },
      { match: /(?<!:):(?:[A-Za-z_]\w*[?!]?|\[\]=?|[-+*/%`<>=~!^&|]{1,3}(?![\w/(]))/, kind: 'constant' },
      { match: /(?<![\w)\]}"'])\?(?:\\(?:[CM]-)?\S|[^\s\\])(?!\w)/, kind: 'string' },
      { match: /(?<=(?<!\.)\.)(?:[a-z_]\w*(?:[?!](?!=))?|[`/%])/, kind: callKind },
      quoted('"', expanding),
      quoted('`', expanding),
      quoted("'", [backslashPair]),
      ...delimitedLiterals('(?<![\\w)\\]])%[qwis]', delimiter, 'string', [backslashPair]),
      ...delimitedLiterals('(?<![\\w)\\]])%r', delimiter, 'regex', pattern, '[a-z]*'),
      ...delimitedLiterals(`(?:(?<![\\w)\\]])%[QWIx]|${percent})`, delimiter, 'string', expanding),
      { begin: new RegExp(opening('/')), end: /\/[a-z]*/, kind: 'regex', inside: pattern },
      { match: /[A-Za-z_]\w*[?!]?:(?!:)/, kind: 'property' },
      names(
        {
          keyword: `alias and begin break case class def defined? do else elsif end ensure for if in module next not or redo
          rescue retry return self super then undef unless until when while yield BEGIN END`,
          function:
            'attr_accessor attr_reader attr_writer extend include private protected public raise require require_relative',
          constant: 'true false nil __FILE__ __LINE__ __dir__',
        },
        conventionalKind,
        new RegExp(`${identifier.source}(?:[?!](?!=))?`),
      ),
      number,
      { match: /[-+*/%=<>!&|^~?]/, kind: 'operator' },
    ],
    braces: balanced('{', '}', 'start'),
  },
});

export default ruby;
