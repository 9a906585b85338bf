import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const recordsFolder = fileURLToPath(new URL('records', import.meta.url));

/** The recorded releases, each named by its commit. */
export const releases = readdirSync(recordsFolder).map((name) => {
  const read = (file: string) => readFileSync(join(recordsFolder, name, file), 'utf8');
  return { name, read, lines: (file: string) => read(file).trim().split(/\r?\n/) };
});
