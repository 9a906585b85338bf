import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const source = fileURLToPath(new URL('../../src', import.meta.url));
const components = join(source, 'components');

/** The names that a file imports or re-exports, each with the source file that it takes it from. `*` stands for all. */
function namesTakenBy(file: string): { name: string; from: string }[] {
  const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return statements.flatMap((node) => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return [];
    const specifier = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    if (!specifier?.startsWith('.')) return [];
    const stem = resolve(dirname(file), specifier).replace(/\.js$/, '');
    const from = existsSync(`${stem}.ts`) ? `${stem}.ts` : `${stem}.tsx`;
    const list = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : node.exportClause;
    if (!list || !('elements' in list)) return [{ name: '*', from }];
    return list.elements.map((element) => ({ name: (element.propertyName ?? element.name).text, from }));
  });
}

function reExportsOf(file: string): string[] {
  return namesTakenBy(file).flatMap(({ name, from }) => (name === '*' ? reExportsOf(from) : `${from} ${name}`));
}

const exported = new Set(reExportsOf(join(source, 'index.ts')));

/** A private module among the components is allowed if it keeps the same rule, since an app could have written it too. */
function privateImportsOf(folder: string): string[] {
  const names = readdirSync(join(components, folder)).filter((name) => /\.tsx?$/.test(name));
  const files = new Set(names.map((name) => join(components, folder, name)));
  const found: string[] = [];
  for (const file of files) {
    for (const { name, from } of namesTakenBy(file)) {
      if (exported.has(`${from} ${name}`)) continue;
      if (from.startsWith(components)) files.add(from);
      else found.push(`${relative(source, file)} imports ${name}`);
    }
  }
  return found;
}

test.each(['inline-widget', 'line-widget', 'decoration', 'protected-range', 'sticky-scroll', 'minimap'])(
  '%s uses only names that the package exports',
  (folder) => expect(privateImportsOf(folder)).toEqual([]),
);

test('the check finds the private imports of a folder that has some', () => {
  expect(privateImportsOf('widget-box').join('\n')).toContain('imports MountedView');
});
