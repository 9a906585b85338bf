import { Change } from '../text/change.js';
import { whenLoaded } from '../text/page.js';
import { firstIndexWhere } from '../text/positions.js';
import { Rope } from '../text/rope.js';
import { createDerivedPages } from './derived-pages.js';
import type { Job } from './job.js';
import type { OpenDocument } from './open-document.js';
import { CHUNK_SIZE, scanText, type ScanSpan } from './scan-text.js';
import type { Template } from './template.js';

/** In a paged text, this many replacements are held as text. Later ones are made again whenever their page loads. */
const MAX_PLAIN_PAGED_EDITS = 500;
/** In a paged text, this many replacements are each a section of the change. Later ones merge, up to an anchor. */
const MAX_EXACT_PAGED_SECTIONS = 50_000;

export interface BuiltChange {
  readonly change: Change;
  readonly count: number;
}

/** Makes the change that replaces the matches in a span, without applying it. */
export async function buildChange(
  job: Job,
  { rope: before, content, rules: findRules }: OpenDocument,
  template: Template,
  span: ScanSpan,
  progress?: (share: number) => void,
): Promise<BuiltChange> {
  const { paged } = before;
  const rules = { ...findRules, template };
  // Small windows are cheap to garbage-collect, and a literal search in memory has no worker round trip per window.
  const chunkSize = job.chunkSize ?? (!paged && rules.pattern.literalLength ? CHUNK_SIZE / 8 : CHUNK_SIZE);
  const settings = { ...job, chunkSize };
  const derive = createDerivedPages(settings, before, rules);
  // Merged sections would not tell a listener what each match became.
  const mayMerge = paged && !job.hasListener('searchReplaced');
  const maxPlainEdits = Math.min(MAX_PLAIN_PAGED_EDITS, job.maxResults);
  const maxExactBounds = Math.min(MAX_EXACT_PAGED_SECTIONS, job.maxResults) * 4;
  let anchors: readonly number[] | undefined;
  let bounds = new Float64Array(0);
  let size = 0;
  let count = 0;
  let growth = 0;
  let after = Rope.from('');
  let copied = 0;

  async function replace(from: number, to: number, insert: Rope) {
    after = await whenLoaded(() => after.concat(before.sliceRope(copied, from)).concat(insert));
    copied = to;
  }

  function isAnchored(from: number, to: number): boolean {
    const list = (anchors ??= content.anchors?.() ?? []);
    return list[firstIndexWhere(list.length, (index) => list[index]! >= from)]! <= to;
  }

  /** Grows `bounds` to the size that the progress so far predicts, since growing in small steps would copy it often. */
  function makeRoom(sections: number, share: number) {
    const needed = size + sections * 4;
    if (needed <= bounds.length) return;
    const earlier = bounds.subarray(0, size);
    const factor = span.limit ? 1 : paged ? 2 : Math.min(1.25 / share, 16);
    (bounds = new Float64Array(Math.ceil(needed * factor))).set(earlier);
  }

  function addSection(from: number, to: number, length: number) {
    const newFrom = from + growth;
    growth += length - (to - from);
    if (from === to && length === 0) return;
    if (mayMerge && size >= maxExactBounds && !isAnchored(bounds[size - 3]!, from)) {
      size -= 4;
    } else {
      bounds[size] = from;
      bounds[size + 2] = newFrom;
    }
    bounds[size + 1] = to;
    bounds[size + 3] = newFrom + length;
    size += 4;
  }

  for await (const batch of scanText(settings, before, rules, span)) {
    const { matches, lengths, output } = batch;
    const outputStart = batch.from + growth;
    count += batch.count;
    makeRoom(batch.count, batch.share);
    const oneByOne = paged ? count <= maxPlainEdits : batch.count === 1;
    for (let index = 0; index < batch.count; index++) {
      const from = matches[index * 2]!;
      const to = matches[index * 2 + 1]!;
      const at = from + growth - outputStart;
      // A slice would keep all of the output alive, so it is copied.
      if (oneByOne) await replace(from, to, Rope.from(structuredClone(output.slice(at, at + lengths[index]!))));
      addSection(from, to, lengths[index]!);
    }
    if (batch.count > 0 && !oneByOne) await replace(batch.from, batch.next, paged ? derive(batch) : Rope.from(output));
    progress?.(batch.share);
  }
  await replace(before.length, before.length, Rope.from(''));
  const sections = size > bounds.length * 0.7 ? bounds.subarray(0, size) : bounds.slice(0, size);
  return { change: new Change(before, size > 0 ? after : before, sections), count };
}
