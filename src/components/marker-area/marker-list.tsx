import { markerColor } from '../../state/inspection/marker-style.js';
import { useMessages } from '../../view/react/messages.js';
import { Icon } from '../controls/icon.js';
import { markerMessages } from './marker-messages.js';

/** How many markers a tooltip lists, and how much of each message. */
const MAX_LISTED = 8;
const MAX_MESSAGE_LENGTH = 2000;

const RING = 'M8 2a6 6 0 100 12A6 6 0 008 2';

/** Shapes differ too, so that colour is not the only sign. */
export function iconOf(type: string): string {
  if (type === 'error') return `${RING}M6 6l4 4M10 6l-4 4`;
  return type === 'warning' ? 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1' : `${RING}M8 7.5V11M8 5v.1`;
}

/** Lower is worse. The app's own types come last. */
export function rankOf(type: string): number {
  return (['error', 'warning', 'info', 'todo'].indexOf(type) + 5) % 5;
}

interface Listed {
  readonly type: string;
  readonly message?: string;
}

/** The messages of some markers, the worst first. */
export function MarkerList({ markers }: { markers: readonly Listed[] }) {
  const messages = useMessages('markers', markerMessages);
  const worst = [...markers].sort((a, b) => rankOf(a.type) - rankOf(b.type)).slice(0, MAX_LISTED);
  return (
    <>
      {worst.map(({ type, message }, index) => (
        <div key={index} className="rw-marker-message" data-marker-type={type}>
          <Icon path={iconOf(type)} style={{ color: markerColor(type) }} />
          <span dir="auto">
            {message?.slice(0, MAX_MESSAGE_LENGTH) || messages.typeName(type)}
            {message?.[MAX_MESSAGE_LENGTH] && '…'}
          </span>
        </div>
      ))}
      {markers.length > MAX_LISTED && <div className="rw-marker-message rw-note">{messages.more}</div>}
    </>
  );
}
