import { useRef, type KeyboardEvent, type MouseEvent } from 'react';
import type { DocumentSet, DocumentSetState, OpenedDocument } from '../../state/find/document-set.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { Icon } from '../controls/icon.js';
import { runFindKey } from '../find-replace-panel/find-keys.js';
import { Menu } from '../menu/menu.js';
import { usePaneMessages } from './messages.js';

interface DocumentTabsProps extends DocumentSetState {
  /** The start of the ids of the tabs and of their panels. */
  readonly id: string;
  readonly set: DocumentSet;
  onClose(document: OpenedDocument): void;
}

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

/** Left to the browser, the middle button would paste into the next document on Linux, and scroll on Windows. */
function takeMiddleButton(event: MouseEvent): boolean {
  if (event.button === 1) event.preventDefault();
  return event.button === 1;
}

export function DocumentTabs({ id, set, documents, active, onClose }: DocumentTabsProps) {
  const messages = usePaneMessages();
  const list = useRef<HTMLDivElement>(null);
  const dragged = useRef<string>(undefined);
  const followsFocus = useRef(false);
  const activeIndex = documents.indexOf(active!);

  useBrowserLayoutEffect(() => {
    const strip = list.current!;
    const tab = strip.children[activeIndex] as HTMLElement | undefined;
    if (!tab) return;
    if (followsFocus.current) tab.focus({ preventScroll: true });
    // Unlike scrollIntoView, this leaves the page alone.
    const leftmost = tab.offsetLeft + tab.offsetWidth - strip.clientWidth;
    strip.scrollLeft = Math.min(tab.offsetLeft, Math.max(strip.scrollLeft, leftmost));
  }, [activeIndex, active?.name, documents.length]);

  function onKeyDown(event: KeyboardEvent, document: OpenedDocument) {
    const count = documents.length;
    const right = getComputedStyle(event.currentTarget).direction === 'rtl' ? count - 1 : 1;
    const moves: Record<string, number> = {
      ArrowRight: activeIndex + right,
      ArrowLeft: activeIndex + count - right,
      Home: 0,
      End: count - 1,
    };
    const index = moves[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Delete') onClose(document);
    else if (event.key === 'Enter') document.store.focus();
    else if (index === undefined) return;
    else if (event.shiftKey) set.move(document.name, index % count);
    else set.activate(documents[index % count]!.name);
    event.preventDefault();
  }

  /** Moves the focus to the text. If it went to the next tab, a Delete meant for the text would close that tab too. */
  function closeByMouse(document: OpenedDocument) {
    followsFocus.current = false;
    onClose(document);
    if (!document.modified) set.getState().active?.store.focus();
  }

  return (
    <div className="rw-document-tabs" onKeyDown={(event) => runFindKey(active!.store, event)}>
      <div
        ref={list}
        role="tablist"
        aria-label={messages.tabs}
        onFocus={() => (followsFocus.current = true)}
        onBlur={(event) => (followsFocus.current = event.currentTarget.contains(event.relatedTarget))}
      >
        {documents.map((document, index) => {
          const { name, modified, store } = document;
          const isAmbiguous = documents.some((other) => other !== document && baseName(other.name) === baseName(name));
          const label = isAmbiguous ? name : baseName(name);
          return (
            <div
              key={name}
              id={`${id}-tab-${index}`}
              role="tab"
              data-part="document-tab"
              data-modified={modified ? '' : undefined}
              title={name}
              tabIndex={document === active ? 0 : -1}
              aria-label={modified ? `${label}, ${messages.modified}` : undefined}
              aria-selected={document === active}
              aria-controls={document === active ? `${id}-panel` : undefined}
              aria-keyshortcuts="Delete"
              draggable
              onDragStart={() => (dragged.current = name)}
              onDragEnd={() => (dragged.current = undefined)}
              onDragOver={(event) => dragged.current && event.preventDefault()}
              onDrop={() => dragged.current && set.move(dragged.current, index)}
              onKeyDown={(event) => onKeyDown(event, document)}
              onMouseDown={takeMiddleButton}
              onMouseUp={takeMiddleButton}
              onAuxClick={(event) => takeMiddleButton(event) && closeByMouse(document)}
              onClick={() => {
                followsFocus.current = false;
                set.activate(name);
                store.focus();
              }}
            >
              {label}
              {/* A tab can hold no control of its own. The Delete key and the menu do the same. */}
              <span
                aria-hidden
                data-part="document-close"
                title={messages.close(label)}
                onClick={(event) => {
                  event.stopPropagation();
                  closeByMouse(document);
                }}
              >
                <Icon path="m5 5 6 6m0-6-6 6" />
              </span>
            </div>
          );
        })}
      </div>
      <Menu
        className="rw-icon-button"
        placement="bottom-end"
        label={messages.list}
        aria-label={messages.list}
        title={messages.list}
        items={[
          ...documents.map((document) => ({
            label: document.name,
            detail: document.modified ? messages.modified : undefined,
            checked: document === active,
            onSelect: () => set.activate(document.name),
          })),
          { label: messages.close(baseName(active!.name)), onSelect: () => onClose(active!) },
        ]}
      >
        <Icon path="m4 6 4 4 4-4" />
      </Menu>
    </div>
  );
}
