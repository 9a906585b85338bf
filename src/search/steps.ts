import { throwIfAborted, untilAborted } from '../tasks/time-slices.js';
import type { Change } from '../text/change.js';
import type { TextRange } from '../text/positions.js';
import { buildChange } from './build-change.js';
import type { Job } from './job.js';
import { isCurrent, openDocument, UnreadableError, type OpenDocument } from './open-document.js';
import { compilePattern } from './pattern.js';
import { applyChange, MAX_TRIES } from './replace-all.js';
import { CHUNK_SIZE, scanText } from './scan-text.js';
import type { FindStep, ReplaceStep, StepOptions } from './search-types.js';
import type { FindDocument } from './target.js';
import { compileTemplate } from './template.js';

export async function findNext(job: Job, options: StepOptions): Promise<FindStep | undefined> {
  const current = job.decisions && (await selectedMatch(job));
  if (current) await decide(job, current.open, current.range);
  return selectNext(job, options);
}

export async function replaceNext(job: Job, replacement: string, options: StepOptions): Promise<ReplaceStep> {
  const template = compileTemplate(replacement, job.query, compilePattern(job.query));
  const current = await selectedMatch(job);
  if (!current) return { replaced: false, next: await selectNext(job, options) };
  const { open, range } = current;
  const built = await buildChange(job, open, template, { from: range.from, until: range.from + 1, limit: 1 });
  const reason = await applyChange(job, open, built);
  if (reason !== 'changed') await decide(job, open, range, reason ? undefined : built.change);
  const to = range.to + (reason ? 0 : built.change.after.length - open.rope.length);
  const from = options.direction === 'backward' ? range.from - 1 : to;
  const skipped = reason && { name: open.document.name, reason };
  return { replaced: !reason, skipped, next: await selectNext(job, { ...options, from }) };
}

async function documentsOf({ target, signal, memory }: Job) {
  const documents = await untilAborted(Promise.resolve(target.documents()), signal);
  const id = target.currentId?.() ?? memory.lastMatch?.document.id;
  return { documents, currentIndex: documents.findIndex((document) => document.id === id) };
}

function selectionOf({ memory: { lastMatch } }: Job, { document, content }: OpenDocument) {
  const last = lastMatch && lastMatch.document.id === document.id && lastMatch.text === content.text;
  const selection = document.selection ? document.selection() : last ? lastMatch : undefined;
  return { selection, wasFound: last && selection?.from === lastMatch.from && selection.to === lastMatch.to };
}

/** The selection of the current document, if it is exactly a match. */
async function selectedMatch(job: Job) {
  const { documents, currentIndex } = await documentsOf(job);
  const document = documents[Math.max(currentIndex, 0)];
  const open = document && (await openReadable(job, document, documents.length));
  const range = open && selectionOf(job, open).selection;
  const match = range && (await firstMatch(job, open, range.from, range.from + 1));
  return match && match.to === range.to ? { open, range: match } : undefined;
}

/** Notes that a match was skipped, or replaced by `change`. */
async function decide(job: Job, open: OpenDocument, { from, to }: TextRange, change?: Change) {
  const growth = change ? change.after.length - change.before.length : 0;
  const earlier = (open.rules.except ?? []).map((range) =>
    range.from > from ? { from: range.from + growth, to: range.to + growth } : range,
  );
  // An empty match would be found again at the end of what replaced it.
  const ranges = [...earlier, { from, to: to + growth + (from === to ? 1 : 0) }];
  job.decisions!.set(open.document.id, {
    text: change ? (await open.document.read()).text : open.content.text,
    ranges,
  });
}

async function openReadable(job: Job, document: FindDocument, documentCount: number) {
  return openDocument(job, document, compilePattern(job.query)).catch((error: unknown) => {
    if (error instanceof UnreadableError && documentCount > 1) return undefined;
    throw error;
  });
}

async function selectNext(job: Job, { direction, wrap, from }: StepOptions): Promise<FindStep | undefined> {
  const forward = direction !== 'backward';
  const { documents, currentIndex } = await documentsOf(job);
  const count = documents.length;
  const origin = currentIndex >= 0 ? currentIndex : forward ? 0 : count - 1;
  // The current document comes first, and on the way round last again.
  for (let turn = 0, tries = 1; turn <= count && count > 0; turn++) {
    const index = origin + (forward ? turn : -turn);
    const wrapped = index < 0 || index >= count;
    if (wrapped && !wrap) break;
    const document = documents[(index + count) % count]!;
    job.emit({ type: 'searchStartedText', name: document.name });
    const open = await openReadable(job, document, count);
    const match = open && (await matchIn(job, open, forward, turn === 0, from));
    const isStale = match && !(await isCurrent(open));
    throwIfAborted(job.signal);
    if (match && !isStale) {
      job.memory.lastMatch = { ...match, document, text: open.content.text };
      await untilAborted(Promise.resolve(document.select?.(match, { focus: false })), job.signal);
      job.emit({ type: 'searchFound', result: { ...match, document } });
    }
    job.emit({ type: 'searchFinishedText', name: document.name });
    if (match && !isStale) return { ...match, document, wrapped };
    if (isStale && tries++ === MAX_TRIES) throw new Error(`${document.name} kept changing during the search.`);
    if (isStale) turn--;
  }
  return undefined;
}

function matchIn(job: Job, open: OpenDocument, forward: boolean, isCurrentDocument: boolean, from?: number) {
  if (!isCurrentDocument) return forward ? firstMatch(job, open, 0) : lastMatch(job, open, Infinity);
  const { selection, wasFound } = selectionOf(job, open);
  if (!forward) return lastMatch(job, open, from === undefined ? (selection?.from ?? Infinity) : from + 1);
  if (from !== undefined || !selection) return firstMatch(job, open, from ?? 0);
  const stuck = wasFound && selection.from === selection.to ? [{ from: selection.to, to: selection.to + 1 }] : [];
  const rules = { ...open.rules, except: [...(open.rules.except ?? []), ...stuck] };
  return firstMatch(job, { ...open, rules }, selection.to);
}

async function firstMatch(job: Job, { rope, rules }: OpenDocument, from: number, until?: number) {
  for await (const { count, matches } of scanText(job, rope, rules, { from, until, limit: 1 })) {
    if (count > 0) return { from: matches[0]!, to: matches[1]! };
  }
  return undefined;
}

/** Searches ever longer stretches that end at `until`. The first match of one may be the tail of a longer match. */
async function lastMatch(job: Job, { rope, rules }: OpenDocument, until: number): Promise<TextRange | undefined> {
  const { multiline, literalLength } = rules.pattern;
  let end = Math.min(until, rope.length + 1);
  for (let size = job.chunkSize ?? CHUNK_SIZE / 8; ; size *= 4) {
    let from = Math.max(0, end - size);
    // Lines are searched alone, so one that is in memory starts as it would in a search of the whole.
    if (!rope.paged) from = multiline ? 0 : rope.lineStart(rope.lineAt(from));
    let total = 0;
    let match: TextRange | undefined;
    for await (const { count, matches } of scanText(job, rope, rules, { from, until: end })) {
      total += count;
      if (count > 0) match = { from: matches.at(-2)!, to: matches.at(-1)! };
    }
    if (from === 0 || total > (rope.paged && !literalLength ? 1 : 0)) return match;
    end = match ? match.from + 1 : from;
  }
}
