import ts from 'typescript';

/** The functions that render a `data-part`, each with the place of the name among its arguments. */
const PART_ARGUMENTS: Record<string, number> = { usePart: 0, defineStatus: 1, attributesOf: 0 };

function variablesIn(text: string): string[] {
  // A name that ends in a hyphen is only the start of one. The stored themes cover those.
  const uses = text.matchAll(/(var\(\s*)?(--rw-[\w-]*\w)(?![\w-])/g);
  return [...uses].map(([, isRead, name]) => `variable ${name} is ${isRead ? 'read' : 'set'}`);
}

/** The strings that an expression may give. */
function stringsOf(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isJsxExpression(node) || ts.isParenthesizedExpression(node)) return stringsOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(stringsOf);
  return ts.isBinaryExpression(node) ? [node.left, node.right].flatMap(stringsOf) : [];
}

/** The attribute that a node writes, with its value. Selectors, which only read one, do not count. */
function attributeOf(node: ts.Node): [name: string, value?: ts.Node] | undefined {
  if (ts.isJsxAttribute(node) || ts.isPropertyAssignment(node) || ts.isBindingElement(node)) {
    const name = (node.name as ts.Identifier).text ?? '';
    // Margins and status items take their name as the prop `part`.
    return [name === 'part' && !ts.isPropertyAssignment(node) ? 'data-part' : name, node.initializer];
  }
  if (ts.isCallExpression(node)) {
    const callee = node.expression.getText();
    if (Object.hasOwn(PART_ARGUMENTS, callee)) return ['data-part', node.arguments[PART_ARGUMENTS[callee]!]];
    if (/\.(set|toggle)Attribute$/.test(callee)) return [stringsOf(node.arguments[0])[0] ?? '', node.arguments[1]];
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    const [, camelCase, inBrackets] = /\.dataset\.(\w+)$|\['(data-[\w-]+)'\]$/.exec(node.left.getText()) ?? [];
    return [camelCase ? `data-${camelCase.replace(/[A-Z]/g, '-$&').toLowerCase()}` : (inBrackets ?? ''), node.right];
  }
}

function namesInScript(path: string, code: string): string[] {
  const names: string[] = [];
  function visit(node: ts.Node) {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) names.push(...variablesIn(node.text));
    const [attribute, value] = attributeOf(node) ?? [];
    if (attribute?.startsWith('data-')) names.push(`attribute ${attribute}`);
    if (attribute === 'data-part') names.push(...stringsOf(value).map((part) => `part ${part}`));
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true));
  return names;
}

/** What an app's style sheet can rely on: the data attributes and parts that the source renders, and its variables. */
export function stylingNames(files: Map<string, string>): string[] {
  const names = [...files].flatMap(([path, code]) => {
    if (path.endsWith('.css')) return variablesIn(code.replace(/\/\*[^]*?\*\//g, ''));
    return /data-|dataset|--rw-|part\b|defineStatus/i.test(code) ? namesInScript(path, code) : [];
  });
  return [...new Set(names)].sort();
}
