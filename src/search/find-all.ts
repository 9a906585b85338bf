import type { TextRange } from '../text/positions.js';
import { eachDocument } from './each-document.js';
import type { Job } from './job.js';
import { openDocument } from './open-document.js';
import { compilePattern } from './pattern.js';
import type { FindReport } from './results.js';
import { scanText } from './scan-text.js';

export function findAll(job: Job, report: FindReport, within?: TextRange): Promise<FindReport> {
  const pattern = compilePattern(job.query);
  return eachDocument(job, report, async ({ document, node, progress }) => {
    const open = await openDocument(job, document, pattern);
    const hasListener = job.hasListener('searchFound');
    const room = () => Math.max(0, Math.floor(job.maxResults) - report.kept);
    const span = { from: within?.from, until: within?.to, keep: hasListener ? undefined : room };
    for await (const { count, matches, share } of scanText(job, open.rope, open.rules, span)) {
      if (count > 0) node(open).add(count, matches.subarray(0, room() * 2));
      for (let at = 0; hasListener && at < matches.length; at += 2) {
        job.emit({ type: 'searchFound', result: { document, from: matches[at]!, to: matches[at + 1]! } });
      }
      progress(share);
    }
  });
}
