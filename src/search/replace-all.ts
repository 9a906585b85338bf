import { throwIfAborted } from '../tasks/time-slices.js';
import { whenLoaded } from '../text/page.js';
import type { TextRange } from '../text/positions.js';
import { buildChange, type BuiltChange } from './build-change.js';
import { eachDocument } from './each-document.js';
import type { Job } from './job.js';
import { isCurrent, openDocument, type OpenDocument } from './open-document.js';
import { compilePattern } from './pattern.js';
import type { FindReport, SkippedDocument } from './results.js';
import { compileTemplate } from './template.js';

/** How often a document that is edited meanwhile is searched. */
export const MAX_TRIES = 3;

export function replaceAll(job: Job, report: FindReport, replacement: string, within?: TextRange) {
  const pattern = compilePattern(job.query);
  const template = compileTemplate(replacement, job.query, pattern);
  return eachDocument(job, report, async ({ document, node, progress }) => {
    let reason: SkippedDocument['reason'] | undefined = document.readOnly || !document.apply ? 'readOnly' : 'changed';
    for (let tries = 0; reason === 'changed' && tries < MAX_TRIES; tries++) {
      const open = await openDocument(job, document, pattern);
      const built = await buildChange(job, open, template, { from: within?.from, until: within?.to }, progress);
      reason = await applyChange(job, open, built);
      if (!reason && built.count > 0) node(open).add(built.count, []);
    }
    if (reason) report.skipped.push({ name: document.name, reason });
  });
}

/** Gives the reason if the change was not made. */
export async function applyChange(
  job: Job,
  open: OpenDocument,
  { change }: BuiltChange,
): Promise<SkippedDocument['reason'] | undefined> {
  const { document } = open;
  if (!(await isCurrent(open))) return 'changed';
  throwIfAborted(job.signal);
  if (change.empty) return undefined;
  if (document.readOnly || !document.apply) return 'readOnly';
  if ((await document.apply(change)) === false) return (await isCurrent(open)) ? 'refused' : 'changed';
  if (!job.hasListener('searchReplaced')) return undefined;
  const { after } = change;
  for (const { from, to, newFrom, newTo } of change.sections()) {
    const read = () => after.slice(newFrom, newTo);
    const replacement = after.paged ? await whenLoaded(read) : read();
    job.emit({ type: 'searchReplaced', result: { document, from, to }, replacement });
  }
  return undefined;
}
