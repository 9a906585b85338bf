import { memo, useEffect, useState } from 'react';
import type { FindResults } from '../../search/results.js';
import { areInseparable } from '../../text/line-breaks.js';
import { ifLoaded, whenLoaded } from '../../text/page.js';

const CHARACTERS_BEFORE = 32;
const CHARACTERS_AFTER = 240;

/** A match in its line, cut to what a row can show. */
function excerptOf(node: FindResults, index: number) {
  const { rope } = node.source!;
  const { from, to } = node.at(index);
  const whole = (offset: number) =>
    offset - Number(areInseparable(rope.charCodeAt(offset - 1), rope.charCodeAt(offset)));
  const line = rope.lineAt(from);
  const start = whole(Math.max(0, from - CHARACTERS_BEFORE));
  const lead = rope.slice(start, from).split(/[\r\n]/);
  const isCut = lead.length === 1 && start > 0 && !/^\s/.test(lead[0]!);
  const [rest = ''] = rope.slice(from, whole(Math.min(rope.length, from + CHARACTERS_AFTER))).split(/[\r\n]/, 1);
  return {
    line,
    before: (isCut ? '…' : '') + lead.at(-1)!.trimStart(),
    match: rest.slice(0, to - from) + (to - from > rest.length ? '…' : ''),
    after: rest.slice(to - from),
  };
}

type Excerpt = ReturnType<typeof excerptOf>;

export const MatchLine = /* @__PURE__ */ memo(function MatchLine({
  node,
  index,
}: {
  node: FindResults;
  index: number;
}) {
  const [loaded, setLoaded] = useState<{ node: FindResults; index: number; excerpt?: Excerpt; error?: Error }>();
  const own = loaded?.node === node && loaded.index === index ? loaded : undefined;
  const excerpt = own?.excerpt ?? ifLoaded(() => excerptOf(node, index));
  const isMissing = !excerpt;
  useEffect(() => {
    if (!isMissing) return undefined;
    const load = () =>
      whenLoaded(() => excerptOf(node, index)).then(
        (found) => timer && setLoaded({ node, index, excerpt: found }),
        (error: Error) => timer && setLoaded({ node, index, error }),
      );
    // Wait a moment, so that a row that only scrolls past loads no page. A cleared timer also drops a late answer.
    let timer: ReturnType<typeof setTimeout> | void = setTimeout(load, 40);
    return () => void (timer = clearTimeout(timer!));
  }, [isMissing, node, index]);
  if (!excerpt) return <span className="rw-note">{own?.error?.message ?? '…'}</span>;
  return (
    <>
      <i className="rw-note">{excerpt.line + 1}</i>{' '}
      <code dir="ltr">
        <span>
          <bdi dir="ltr">{excerpt.before}</bdi>
        </span>
        <mark className="rw-match" data-empty={excerpt.match ? undefined : ''}>
          {excerpt.match}
        </mark>
        <span>{excerpt.after}</span>
      </code>
    </>
  );
});
