import { createPause } from '../tasks/time-slices.js';
import { titleOf, type CheckedSource } from './byte-source.js';
import { changedError } from './errors.js';
import { hasFingerprint } from './fingerprint.js';
import type { OpenedFile } from './opened-file.js';
import { runsOf } from './read-pieces.js';
import { readRange } from './read-range.js';

/** Reads from another version of a file from now on, if it has the same lines wherever this one was indexed. */
export async function replaceSource({ source, cache }: OpenedFile, version: CheckedSource): Promise<void> {
  if (version.size < source.size || !(await hasFingerprint(version, source.fingerprint))) {
    throw changedError(titleOf(version));
  }
  // A signed link that was renewed leads to the very same version.
  const isSame = version.size === source.size && version.stamp !== undefined && version.stamp === source.stamp;
  const pause = createPause();
  for (const run of runsOf(isSame ? [] : cache.pages.filter((page) => page.source === source))) {
    const sizes = run.map((page) => page.summary.size);
    let index = 0;
    for await (const bytes of readRange(version, run[0].offset, sizes)) {
      const page = run[index++]!;
      page.check(page.codec.summarize(bytes));
      await pause();
    }
  }
  source.version = version;
  // What was added at the end is no part of the document yet. The old size lets a save notice that it would be lost.
  if (version.size === source.size) source.stamp = version.stamp;
}
