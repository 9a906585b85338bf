import { forwardRef, useId, useRef, useState, type HTMLAttributes, type KeyboardEvent } from 'react';
import { FindReport, type FindResult, type FindResults } from '../../search/results.js';
import { clamp } from '../../text/positions.js';
import { Icon } from '../controls/icon.js';
import { CHEVRON_ICON, CLOSE_ICON, IconButton, type SessionProps } from '../find-replace-panel/find-controls.js';
import { useFindMessages, type FindMessages } from '../find-replace-panel/messages.js';
import { MatchLine } from './match-line.js';
import { TreeRows, type RowKey, type TreeRow } from './tree-rows.js';
import { useRowWindow } from './use-row-window.js';

export interface ResultListProps extends HTMLAttributes<HTMLDivElement>, SessionProps {
  readonly onChoose?: (result: FindResult) => void;
}

/** In a search of one editor, the document has the target's name, which may need translating. */
function nameOf({ name, parent }: FindResults, messages: FindMessages): string {
  return parent instanceof FindReport && name === parent.targetName ? messages.target(name) : name;
}

function describe(node: FindResults, messages: FindMessages): string {
  const parts = [node.count > 0 ? messages.matches(node.count) : messages.notFound];
  if (node.kept < node.count) parts.push(messages.truncated(node.kept));
  if (!(node instanceof FindReport)) return parts.join(' · ');
  const { status, error, skipped } = node;
  const unfinished = error ? messages.error(error) : status === 'running' ? messages.searching : messages.cancelled;
  if (status !== 'done') parts.splice(node.count > 0 ? parts.length : 0, 1, unfinished);
  if (skipped.length > 0) parts.push(messages.skipped(skipped));
  return [messages.target(node.targetName), ...parts].join(' · ');
}

/** The tree of a session's results, for `<FindResultTree>` and for a panel that has none. */
export const ResultList = /* @__PURE__ */ forwardRef<HTMLDivElement, ResultListProps>(function ResultList(
  { session, state: { searches }, onChoose, children, ...props },
  ref,
) {
  const { search } = session;
  const messages = useFindMessages();
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [latest] = searches;
  const [{ toggled }, setToggled] = useState(() => ({ toggled: new WeakMap<FindResults, boolean>() }));
  const [cursor, setCursor] = useState<RowKey & { latest: FindReport | undefined }>();
  const [shown, setShown] = useState(latest);
  // Of the searches, only the latest starts open.
  const tree = new TreeRows(searches, (node) => toggled.get(node) ?? (!!node.parent || node === latest));
  const { rows, pageRows, contentHeight, topOf, reveal, onScroll } = useRowWindow(scroller, tree.count);
  const active = cursor && cursor.latest === latest ? tree.rowOf(cursor) : 0;
  const running = searches.find(({ status }) => status === 'running');
  if (shown !== latest) {
    setShown(latest);
    reveal(0);
  }

  function moveTo(row: number) {
    const { node, match } = tree.at(row);
    setCursor({ node, match, latest });
    reveal(row);
  }

  function choose({ node, match, expanded }: TreeRow, focus: boolean) {
    if (match < 0) return setToggled({ toggled: toggled.set(node, !expanded) });
    const { document } = node.source!;
    const range = node.locate(match);
    if (!range) return;
    const result = { ...range, document };
    void session.select(result, focus).then(() => onChoose?.(result));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (tree.count === 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const row = tree.at(active);
    const isBranch = row.match < 0 && row.node.kept > 0;
    const inward = getComputedStyle(event.currentTarget).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: pageRows,
      PageUp: -pageRows,
      Home: -Infinity,
      End: Infinity,
    };
    const parent = row.match < 0 ? row.node.parent : row.node;
    if (key in steps) moveTo(clamp(active + steps[key]!, 0, tree.count - 1));
    else if (key === 'Enter' || key === ' ') choose(row, key === 'Enter');
    else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      if (isBranch && row.expanded !== (key === inward)) choose(row, false);
      else if (key === inward) moveTo(active + Number(isBranch));
      else if (parent) moveTo(tree.rowOf({ node: parent, match: -1 }));
    } else if (key === 'Delete') search.configure({ searches: searches.filter((report) => report !== row.node) });
    else if (key.length === 1) moveTo(tree.rowStartingWith(key, active) ?? active);
    else return;
    event.preventDefault();
  }

  function renderRow(index: number) {
    const row = tree.at(index);
    const { node, match, level } = row;
    const detail = match < 0 ? describe(node, messages) : undefined;
    return (
      <div
        key={index}
        id={`${id}-${index}`}
        role="treeitem"
        className="rw-option"
        data-part={match < 0 ? 'result-group' : 'result'}
        title={detail}
        aria-level={level}
        aria-posinset={row.position + 1}
        aria-setsize={row.siblings}
        aria-expanded={match < 0 && node.kept > 0 ? row.expanded : undefined}
        aria-selected={index === active && !!cursor}
        style={{ top: topOf(index), paddingInlineStart: level * 14 - 10 }}
        onClick={(event) => {
          moveTo(index);
          choose(row, event.detail > 1);
        }}
      >
        {match >= 0 ? (
          <MatchLine node={node} index={match} />
        ) : (
          <>
            <Icon path={node.kept > 0 ? CHEVRON_ICON : ''} />
            <b>{nameOf(node, messages)}</b> <span className="rw-note">{detail}</span>
          </>
        )}
      </div>
    );
  }

  // The active row stays in the document while it is scrolled away, as `aria-activedescendant` needs.
  const withActive = rows.includes(active) || tree.count === 0 ? rows : [...rows, active].sort((a, b) => a - b);
  return (
    <div data-status={running ? 'busy' : 'idle'} {...props} ref={ref}>
      <div
        ref={scroller}
        role="tree"
        className="rw-list"
        tabIndex={0}
        hidden={!latest}
        aria-label={messages.results}
        aria-busy={!!running}
        aria-activedescendant={latest && `${id}-${active}`}
        onScroll={onScroll}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: contentHeight }}>{withActive.map(renderRow)}</div>
      </div>
      {!latest && (children ?? <p className="rw-note">{messages.noSearches}</p>)}
      {running ? (
        <footer className="rw-find-row">
          <progress aria-label={messages.searching} value={running.progress} />
          <button type="button" className="rw-button" onClick={running.cancel}>
            {messages.cancel}
          </button>
        </footer>
      ) : (
        latest && (
          <IconButton label={messages.clear} path={CLOSE_ICON} onClick={() => search.configure({ searches: [] })} />
        )
      )}
    </div>
  );
});
