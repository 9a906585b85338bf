import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A checkout, or a release unpacked from git. */
export interface SourceTree {
  root: string;
  /** Source files, by the name that a user imports. */
  entryPoints: Map<string, string>;
  /** The text of each script and style sheet in `src`, by path. */
  files: Map<string, string>;
}

/** The first ES module that a target in `exports` names, under whichever conditions. */
function scriptOf(target: unknown): string | undefined {
  if (typeof target === 'string') return target.endsWith('.js') ? target : undefined;
  const { require: _, ...conditions } = (target ?? {}) as Record<string, unknown>;
  return Object.values(conditions).map(scriptOf).find(Boolean);
}

export function readSourceTree(root: string): SourceTree {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entryPoints = new Map<string, string>();
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    const source = scriptOf(target)?.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts');
    if (!source) continue;
    const names = subpath.includes('*') ? readdirSync(join(root, dirname(source))) : ['.ts'];
    for (const stem of names.flatMap((name) => /^(.*)\.ts$/.exec(name)?.[1] ?? [])) {
      const file = join(root, source.replace('*', stem));
      if (existsSync(file)) entryPoints.set(manifest.name + subpath.slice(1).replace('*', stem), file);
    }
  }
  const paths = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' });
  const read = (path: string) => [path, readFileSync(join(root, 'src', path), 'utf8')] as const;
  return { root, entryPoints, files: new Map(paths.filter((path) => /\.(tsx?|css)$/.test(path)).map(read)) };
}
