import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { root, run } from './run.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
    /** A folder outside the checkout, removed after the run. */
    scratch: string;
  }
}

/** Packs the library once for all the tests in this folder. Packing builds dist/ anew. */
export default async function pack(project: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), 'ropewalk-'));
  await run(root, 'npm', 'pack', '--pack-destination', scratch);
  project.provide('tarball', join(scratch, readdirSync(scratch)[0]!));
  project.provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
