import type { TextDocumentContentChangeEvent } from 'vscode-languageserver-protocol';
import type { Change, ChangeSection } from '../../core.js';
import { isInsidePair, rangeOf } from './positions.js';

/** Most servers copy their whole text for each range, so more ranges than this are sent as one. */
const MAX_RANGES = 100;

/**
 * A change as the protocol's ranges, the last first, so that each is in positions of the old text. A position cannot
 * name the middle of a CRLF or of a surrogate pair, so a range that parts or joins one takes in all of it.
 */
export function contentChanges(change: Change): TextDocumentContentChangeEvent[] {
  const { before, after, sectionCount } = change;
  const join = (first: ChangeSection, last: ChangeSection) => ({ ...first, to: last.to, newTo: last.newTo });
  const sections: ChangeSection[] = [];
  function add(section: ChangeSection, list: ChangeSection[]) {
    const last = list.at(-1);
    if (last && section.from <= last.to) list[list.length - 1] = join(last, section);
    else list.push(section);
  }
  if (sectionCount > MAX_RANGES) sections.push(join(change.section(0), change.section(sectionCount - 1)));
  else for (const section of change.sections()) add(section, sections);

  const widened: ChangeSection[] = [];
  for (const { from, to, newFrom, newTo } of sections) {
    const left = Number(isInsidePair(before, from) || isInsidePair(after, newFrom));
    const right = Number(isInsidePair(before, to) || isInsidePair(after, newTo));
    add({ from: from - left, to: to + right, newFrom: newFrom - left, newTo: newTo + right }, widened);
  }
  return widened
    .reverse()
    .map((section) => ({ range: rangeOf(before, section), text: after.slice(section.newFrom, section.newTo) }));
}
