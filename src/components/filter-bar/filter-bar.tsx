import { useId, useState, type HTMLAttributes } from 'react';
import type { LineQuery } from '../../search/lines/line-query.js';
import { filterStatus } from '../../state/logs/filter-status.js';
import { useEditorView, useStoreFor, useStoreState } from '../../view/react/context.js';
import { takeEscape } from '../controls/field-keys.js';
import { CLOSE_ICON, FindField, IconButton, QueryToggles } from '../find-replace-panel/find-controls.js';
import { useFindMessages } from '../find-replace-panel/messages.js';
import { useIsDocked } from '../find-replace-panel/use-find-session.js';
import { withAppearance, type AppearanceProps } from '../find-replace-panel/with-appearance.js';
import { usePart } from '../part.js';
import { useFilterMessages } from './messages.js';
import { useFilterDraft } from './use-filter-draft.js';

export interface FilterBarProps extends HTMLAttributes<HTMLDivElement>, AppearanceProps {
  /** Where it stands in an editor. @default 'top' */
  readonly placement?: 'top' | 'bottom';
  /** The filter to start with, where the store has none. */
  readonly defaultQuery?: string | LineQuery;
  /** The lines of context to start with. @default 0 */
  readonly defaultContext?: number;
  /** Its first field takes the focus on mounting. @default false */
  readonly autoFocus?: boolean;
}

const MAX_CONTEXT = 999;

/** Shows only the lines that match what the user types. Its filter ends when it unmounts. */
export const FilterBar = /* @__PURE__ */ withAppearance<FilterBarProps>(function FilterBar(
  { placement = 'top', defaultQuery, defaultContext, autoFocus, children, ...props },
  ref,
) {
  const store = useStoreFor('FilterBar');
  const view = useEditorView();
  const [messages, findMessages] = [useFilterMessages(), useFindMessages()];
  const { draft, error: queryError, change, stop } = useFilterDraft(store, defaultQuery, defaultContext);
  const status = useStoreState(store, filterStatus);
  const [wantedRows, setWantedRows] = useState(1);
  const rows = Math.max(wantedRows, draft.include.length, draft.exclude.length);
  const error = queryError ?? status?.error;
  const [errorId, countId] = [useId(), useId()];

  const fieldsOf = (row: number) =>
    (['include', 'exclude'] as const).map((kind) => (
      <FindField
        key={kind}
        label={row > 0 ? `${messages[kind]} ${row + 1}` : messages[kind]}
        value={draft[kind][row] ?? ''}
        autoFocus={autoFocus && row === 0 && kind === 'include'}
        aria-invalid={!!error && !!draft[kind][row]}
        aria-describedby={`${errorId} ${countId}`}
        onChange={(text) => {
          const terms = Array.from({ length: rows }, (_, at) => (at === row ? text : (draft[kind][at] ?? '')));
          change({ [kind]: terms }, text !== '');
        }}
        onEnter={() => change({})}
      />
    ));
  function clear(): void {
    setWantedRows(1);
    change({ include: [], exclude: [] });
  }

  const isRunning = status?.status === 'running';
  const note = isRunning ? messages.running(Math.floor(status.progress * 100)) : messages.stopped;
  return (
    <div
      role="search"
      aria-label={messages.bar}
      data-dock={useIsDocked() ? placement : undefined}
      data-status={status?.status}
      {...usePart('filter-bar', { ...props, className: `rw-search-bar ${props.className ?? ''}`.trim() })}
      ref={ref}
      onKeyDown={(event) => {
        props.onKeyDown?.(event);
        if (view && takeEscape(event)) view.focus();
      }}
    >
      <div className="rw-find-row">
        {fieldsOf(0)}
        <IconButton label={messages.moreTerms} path="M8 3v10M3 8h10" onClick={() => setWantedRows(rows + 1)} />
        <QueryToggles withModes query={draft} onChange={change} />
        <input
          type="number"
          form="-"
          className="rw-field"
          aria-label={messages.context}
          title={messages.context}
          placeholder="±0"
          min={0}
          max={MAX_CONTEXT}
          value={draft.context || ''}
          onChange={({ target }) =>
            change({ context: Math.min(MAX_CONTEXT, Math.max(0, Math.floor(target.valueAsNumber) || 0)) }, true)
          }
        />
        {/* A live region would never fall silent during a stream, so the count describes the fields instead. */}
        <span id={countId} className="rw-find-count" data-part="filter-count">
          {status && messages.count(status.count)}
          {status && status.status !== 'done' && ` ${note}`}
        </span>
        {isRunning && stop && <IconButton label={messages.stop} path="M4 4h8v8H4z" onClick={stop} />}
        <IconButton label={messages.clear} path={CLOSE_ICON} onClick={clear} />
        {children}
      </div>
      {Array.from({ length: rows - 1 }, (_, row) => (
        <div key={row} className="rw-find-row">
          {fieldsOf(row + 1)}
        </div>
      ))}
      <div id={errorId} role="alert" className="rw-note" data-invalid="">
        {error && findMessages.error(error)}
      </div>
    </div>
  );
});
