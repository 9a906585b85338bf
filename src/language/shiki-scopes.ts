import type { TokenKind } from './tokenizer.js';

/** The TextMate scopes that each kind stands for. A scope also covers those that continue it after a dot. */
export const scopesOfKinds: Readonly<Record<TokenKind, readonly string[]>> = {
  plain: ['source', 'meta.embedded', 'meta.interpolation', 'meta.template.expression', 'variable.other.readwrite'],
  comment: ['comment.line', 'comment', 'markup.quote'],
  docComment: ['comment.block.documentation', 'comment.line.documentation', 'comment.block.javadoc'],
  string: ['string.quoted.double', 'string', 'constant.character', 'markup.inline.raw', 'markup.raw'],
  number: ['constant.numeric', 'keyword.other.unit'],
  constant: ['constant.language', 'constant', 'support.constant'],
  label: ['entity.name.label', 'entity.name.goto-label', 'meta.diff.range'],
  keyword: [
    'keyword.control',
    'keyword',
    'storage',
    'variable.language',
    'keyword.operator.new',
    'keyword.operator.word',
    'keyword.operator.expression',
  ],
  directive: [
    'keyword.control.directive',
    'keyword.control.at-rule',
    'storage.type.annotation',
    'entity.name.function.decorator',
    'punctuation.decorator',
  ],
  type: [
    'entity.name.type',
    'entity.name.class',
    'entity.name.namespace',
    'entity.other.inherited-class',
    'support.type',
    'support.class',
    'storage.type.primitive',
  ],
  operator: ['keyword.operator'],
  invalid: ['invalid.illegal', 'invalid'],
  function: ['entity.name.function', 'support.function', 'variable.function', 'meta.function-call.generic'],
  property: [
    'support.type.property-name',
    'variable.other.property',
    'variable.other.object.property',
    'variable.other.member',
    'variable.other.key',
    'meta.object-literal.key',
  ],
  variable: [
    'variable.parameter',
    'support.variable',
    'punctuation.definition.variable',
    'variable.other.normal',
    'variable.other.php',
  ],
  tag: ['entity.name.tag'],
  attribute: ['entity.other.attribute-name'],
  regex: ['string.regexp'],
  escape: ['constant.character.escape', 'constant.character.entity', 'punctuation.definition.template-expression'],
  heading: ['markup.heading', 'entity.name.section', 'meta.diff.header'],
  strong: ['markup.bold'],
  emphasis: ['markup.italic'],
  link: ['markup.underline.link', 'string.other.link'],
  inserted: ['markup.inserted'],
  deleted: ['markup.deleted'],
  warning: ['markup.changed', 'invalid.deprecated'],
};

/** Gives a function from a token's scopes, outermost first, to its kind. */
export function createScopeReader(): (scopes: readonly string[]) => TokenKind {
  const kinds = new Map<string, TokenKind | undefined>();
  for (const [kind, scopes] of Object.entries(scopesOfKinds)) {
    for (const scope of scopes) kinds.set(scope, kind as TokenKind);
  }
  function kindOf(scope: string): TokenKind | undefined {
    if (kinds.has(scope) || !scope) return kinds.get(scope);
    return kindOf(scope.slice(0, Math.max(scope.lastIndexOf('.'), 0)));
  }
  return (scopes) => {
    let kind: TokenKind = 'plain';
    for (const scope of scopes) {
      const inner = kindOf(scope);
      // All of a comment or a pattern is one kind, so that bracket matching and indentation pass over it.
      if (/^comment(\.|$)/.test(scope) || inner === 'regex') return inner!;
      kind = inner ?? kind;
    }
    return kind;
  };
}
