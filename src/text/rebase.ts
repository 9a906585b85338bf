import { Mapping, type Bias } from './mapping.js';

export interface Rebased {
  readonly mapping: Mapping;
  /** For each section, where its new text starts in the document that the original led to. */
  readonly sources: readonly number[];
}

/**
 * Moves the sections of `own` into the document that `over` produces. Both start from the same document.
 *
 * Applied in either order, the two changes delete what either deleted and keep what each inserted. Inserted texts are
 * ordered by the starts of their sections. At the same offset, a pure insertion comes before a replacement. Otherwise
 * `bias` says whether the text of `own` goes before or after the other's.
 */
export function rebase(own: Mapping, over: Mapping, bias: Bias): Rebased {
  const bounds: number[] = [];
  const sources: number[] = [];
  let growth = 0;
  for (const { from, to, newFrom, newTo } of own.sections()) {
    let index = over.sectionIndexAt(from);
    let shift = index > 0 ? over.section(index - 1).newTo - over.section(index - 1).to : 0;
    let start = from;
    let inserted = newTo - newFrom;
    const addPiece = (end: number) => {
      const [at, deleted] = [start + shift, Math.max(0, end - start)];
      if (deleted + inserted === 0) return;
      bounds.push(at, at + deleted, at + growth, at + growth + inserted);
      sources.push(newFrom);
      growth += inserted - deleted;
      inserted = 0;
    };
    for (; index < over.sectionCount; index++) {
      const other = over.section(index);
      const isInsertion = other.from === other.to;
      const winsTie = isInsertion === (from === to) ? bias === 'after' : isInsertion;
      const comesFirst = other.from < from || (other.from === from && winsTie);
      if (!comesFirst && other.from >= to) break;
      if (!comesFirst) addPiece(other.from);
      start = Math.max(start, other.to);
      shift = other.newTo - other.to;
    }
    addPiece(to);
  }
  return { mapping: new Mapping(bounds), sources };
}
