import { throwIfAborted, createPause, untilAborted } from '../tasks/time-slices.js';
import type { Job } from './job.js';
import { UnreadableError } from './open-document.js';
import { FindResults, resultGroups, type FindReport, type SearchedText } from './results.js';
import type { FindDocument } from './target.js';

export interface DocumentVisit {
  readonly document: FindDocument;
  /** The document's node in the tree, which is made when first asked for. */
  node(source: SearchedText): FindResults;
  /** Tells how much of the document is done, from 0 to 1. */
  progress(share: number): void;
}

/** Visits the documents of a job's target in turn, with their events and their places in the tree of results. */
export async function eachDocument(job: Job, report: FindReport, visit: (visit: DocumentVisit) => Promise<void>) {
  const documents = await untilAborted(Promise.resolve(job.target.documents()), job.signal);
  const groupOf = resultGroups(report);
  const pause = createPause(job.signal);

  for (const [index, document] of documents.entries()) {
    const { name, folders = [] } = document;
    let results: FindResults | undefined;
    const progress = (share: number) => {
      report.progress = (index + share) / documents.length;
      job.emit({ type: 'progress', results: report, progress: report.progress });
    };
    await pause();
    throwIfAborted(job.signal);
    job.emit({ type: 'searchStartedText', name });
    try {
      await visit({
        document,
        progress,
        node: (source) => (results ??= new FindResults(name, groupOf(folders), source)),
      });
    } catch (error) {
      if (!(error instanceof UnreadableError) || documents.length === 1) throw error;
      report.skipped.push({ name, reason: 'unreadable', error: error.cause });
    }
    job.emit({ type: 'searchFinishedText', name, results: results ?? new FindResults(name) });
  }
  return report;
}
