import { join, resolve } from 'node:path';
import ts from 'typescript';
import type { SourceTree } from './source-tree.js';

/**
 * A path leads from an entry point through an export and into its type, as in
 * `ropewalk/core > type EditorStore > edit > (0)`. After the export, a step is the name of a member, `(0)` for a first
 * parameter, `()` for a result, `[]` for an element, or a string in quotes that the type allows.
 */
const SEPARATOR = ' > ';
const DEEPEST = 5;
/** Of the hundreds of props that parts inherit from React, these stand for the rest. */
const INHERITED = new Set(['children', 'className', 'style', 'id', 'ref', 'onKeyDown']);

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
};

function isPublic(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node);
  if (name && (ts.isPrivateIdentifier(name) || ts.isComputedPropertyName(name))) return false;
  if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) return false;
  return !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
}

/** Reads the exports of a source tree with TypeScript's checker. It needs no build. */
export function readApi({ root, entryPoints }: SourceTree) {
  const program = ts.createProgram([...entryPoints.values()], options);
  const checker = program.getTypeChecker();
  const isOurs = (node: ts.Node) => resolve(node.getSourceFile().fileName).startsWith(join(root, 'src'));

  /** By `value Name` and `type Name`. A class is both. */
  function exportsOf(entry: string): Map<string, ts.Type> {
    const found = new Map<string, ts.Type>();
    const file = entryPoints.get(entry);
    for (const alias of file
      ? checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      : []) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      if (symbol.flags & ts.SymbolFlags.Value && !alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) {
        found.set(`value ${alias.name}`, checker.getTypeOfSymbol(symbol));
      }
      if (symbol.flags & ts.SymbolFlags.Type) found.set(`type ${alias.name}`, checker.getDeclaredTypeOfSymbol(symbol));
    }
    return found;
  }
  const exported = new Map([...entryPoints.keys()].map((entry) => [entry, exportsOf(entry)]));
  const alternatives = (type: ts.Type) => (type.isUnion() ? type.types : [type]);

  const stepsByType = new Map<ts.Type, [step: string, ts.Type][]>();
  function stepsFrom(type: ts.Type): [step: string, ts.Type][] {
    if (type.isStringLiteral()) return [[JSON.stringify(type.value), checker.getNeverType()]];
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
    if (checker.isArrayType(type)) return [['[]', checker.getTypeArguments(type as ts.TypeReference)[0]!]];
    if (stepsByType.has(type)) return stepsByType.get(type)!;
    const steps: [string, ts.Type][] = [];
    for (const member of type.getProperties()) {
      const declarations = member.declarations ?? [];
      if (declarations.some(isOurs)) {
        if (declarations.every(isPublic)) steps.push([member.name, checker.getTypeOfSymbol(member)]);
      } else if (INHERITED.has(member.name)) steps.push([member.name, checker.getNeverType()]);
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (signature.declaration && !isPublic(signature.declaration)) continue;
      signature.parameters.forEach((parameter, index) =>
        steps.push([`(${index})`, checker.getTypeOfSymbol(parameter)]),
      );
      if (signature.declaration && isOurs(signature.declaration)) {
        steps.push(['()', checker.getAwaitedType(signature.getReturnType()) ?? signature.getReturnType()]);
      }
    }
    stepsByType.set(type, steps);
    return steps;
  }

  function has(path: string): boolean {
    const [entry, name, ...steps] = path.split(SEPARATOR);
    const start = exported.get(entry!)?.get(name!);
    let types = start ? [start] : [];
    for (const step of steps) {
      types = types.flatMap(alternatives).flatMap((type) => {
        if (step.startsWith('"') && type.flags & ts.TypeFlags.String) return [type];
        return stepsFrom(type).flatMap(([given, next]) => (given === step ? [next] : []));
      });
    }
    return types.length > 0;
  }

  /** Every path. What an exported type holds is listed once, under its own name. */
  function paths(): string[] {
    const all = [...exported.values()].flatMap((exports) => [...exports]);
    const named = new Set(all.flatMap(([name, type]) => (name.startsWith('type ') ? [type] : [])));
    const isExported = (type: ts.Type) => named.has(type) || named.has((type as ts.TypeReference).target);
    const hasName = (type: ts.Type) =>
      !!type.aliasSymbol || !!((type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface));
    const found = new Set<string>();

    function visit(path: string, type: ts.Type, depth: number, isMember: boolean) {
      found.add(path);
      if (depth === DEEPEST || (depth > 0 && isExported(checker.getNonNullableType(type)))) return;
      for (const one of alternatives(type)) {
        // A member whose type is not exported, such as the undo history in a state, is the library's own business.
        if (depth > 0 && (isExported(one) || (isMember && hasName(one) && !checker.isArrayType(one)))) continue;
        for (const [step, next] of stepsFrom(one)) {
          if (step === '()') visitResult(`${path}${SEPARATOR}()`, next, depth + 1);
          else visit(path + SEPARATOR + step, next, depth + 1, step === '[]' ? isMember : !step.startsWith('('));
        }
      }
    }
    function visitResult(path: string, type: ts.Type, depth: number) {
      visit(path, type, depth, false);
      found.delete(path);
    }

    const described = new Set<string>();
    for (const [entry, exports] of [...exported].sort(([, first], [, second]) => first.size - second.size)) {
      for (const [name, type] of exports) {
        const path = entry + SEPARATOR + name;
        const isRepeat = described.has(name) && name !== 'value default';
        const isInstance = name.startsWith('value ') && isExported(type);
        if (isRepeat || isInstance) found.add(path);
        else visit(path, type, 0, false);
        described.add(name);
      }
    }
    return [...found].sort();
  }

  return { has, paths };
}
