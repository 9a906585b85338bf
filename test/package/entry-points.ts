import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

export interface EntryPoint {
  /** What a user imports. */
  name: string;
  script: string;
  types: string;
}

/** Every entry point with code in the built library, with the wildcard for languages spelled out. */
export function entryPoints(): EntryPoint[] {
  return Object.entries<{ default?: string }>(manifest.exports).flatMap(([subpath, target]) => {
    const script = target.default;
    if (!script?.endsWith('.js')) return [];
    const stems = subpath.includes('*')
      ? readdirSync(join(root, script, '..')).flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? [])
      : [''];
    return stems.sort().map((stem) => ({
      name: manifest.name + subpath.slice(1).replace('*', stem),
      script: join(root, script.replace('*', stem)),
      types: join(root, script.replace('*', stem).replace(/\.js$/, '.d.ts')),
    }));
  });
}
