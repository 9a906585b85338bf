import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

export interface Import {
  /** An absolute path, or for a package the specifier as written. */
  target: string;
  isPackage: boolean;
  kind: 'static' | 'dynamic' | 'type';
}

function kindOf(node: ts.Node): [Import['kind'], specifier: ts.Node | undefined] | undefined {
  if (ts.isImportDeclaration(node)) return [node.importClause?.isTypeOnly ? 'type' : 'static', node.moduleSpecifier];
  if (ts.isExportDeclaration(node)) return [node.isTypeOnly ? 'type' : 'static', node.moduleSpecifier];
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return ['type', node.argument.literal];
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return ['dynamic', node.arguments[0]];
  }
}

function resolveFile(importer: string, specifier: string): string {
  const path = resolve(dirname(importer), specifier);
  const extensions = importer.endsWith('.d.ts') ? ['.d.ts'] : ['.ts', '.tsx'];
  const candidates = importer.endsWith('.js') ? [] : extensions.map((extension) => path.replace(/\.js$/, extension));
  return candidates.find(existsSync) ?? path;
}

/** What a source, built or declaration file imports. */
export function importsOf(file: string): Import[] {
  const imports: Import[] = [];
  function visit(node: ts.Node) {
    const [kind, specifier] = kindOf(node) ?? [];
    if (kind && specifier && ts.isStringLiteralLike(specifier)) {
      const isPackage = !specifier.text.startsWith('.');
      imports.push({ target: isPackage ? specifier.text : resolveFile(file, specifier.text), isPackage, kind });
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return imports;
}
