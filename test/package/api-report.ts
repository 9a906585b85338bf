import { join, resolve } from 'node:path';
import ts from 'typescript';
import type { EntryPoint } from './entry-points.js';
import { root } from './run.js';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

export const isOurs = (node: ts.Node) => resolve(node.getSourceFile().fileName).startsWith(join(root, 'dist'));

function original(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** An entry point's exports, sorted by name. */
export function exportsOf(program: ts.Program, entry: EntryPoint) {
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry.types)!)!)
    .map((alias) => {
      const symbol = original(checker, alias);
      const typeOnly = alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      return { name: alias.name, symbol, isValue: Boolean(symbol.flags & ts.SymbolFlags.Value) && !typeOnly };
    })
    .sort((first, second) => (first.name < second.name ? -1 : 1));
}

function topLevelDeclarations(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && isOurs(node));
}

/** Leaves out what can change with no effect on a user: comments, private members and the files that types stand in. */
function print(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["']\.[^)]*\)\./g, '')
    .replace(/^ *(#private;|private (?!constructor).*)\n/gm, '');
}

/** The names that each entry point exports, then the declaration of each, and of every type that those mention. */
export function apiReport(program: ts.Program, entries: EntryPoint[]): string {
  const checker = program.getTypeChecker();
  const exported = new Set<ts.Symbol>();
  const sections = entries.map((entry) => {
    const lines = exportsOf(program, entry).map(({ name, symbol, isValue }) => {
      exported.add(symbol);
      return `${isValue ? '' : 'type '}${name}${name === symbol.name ? '' : ` = ${symbol.name}`}`;
    });
    return [`# ${entry.name}`, ...lines].join('\n');
  });

  const reached = new Set(exported);
  function visit(node: ts.Node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reached.add(original(checker, symbol));
    ts.forEachChild(node, visit);
  }
  for (const symbol of reached) topLevelDeclarations(symbol).forEach(visit);

  const declarationsOf = (symbols: ts.Symbol[]) =>
    symbols
      .map((symbol) => [symbol.name, topLevelDeclarations(symbol).map(print).join('\n')])
      .sort()
      .flatMap(([, text]) => text || []);
  const mentioned = [...reached].filter((symbol) => !exported.has(symbol));
  return [
    ...sections,
    '# Declarations of the exports',
    ...declarationsOf([...exported]),
    '# Declarations that they mention',
    ...declarationsOf(mentioned),
  ].join('\n\n');
}
