import { Icon } from './icon.js';

/** Kinds of hint or symbol, the token whose colour they take, and their drawing. */
const drawings: readonly (readonly [kinds: string, token: string, path: string])[] = [
  ['function method constructor', 'function', 'M8 2l5.5 3v6L8 14l-5.5-3V5zM2.5 5L8 8l5.5-3M8 8v6'],
  ['variable reference', 'variable', 'M4.5 3h-2v10h2M11.5 3h2v10h-2M6 6l4 4M10 6l-4 4'],
  ['field property', 'property', 'M2.5 2.5h5l6 6-5 5-6-6zM5.5 5.5h.01'],
  ['class struct table', 'type', 'M2.5 2.5h11v11h-11zM2.5 6h11M6.5 6v7.5'],
  ['interface type typeParameter', 'type', 'M1.5 8h6M7.5 8a3.5 3.5 0 107 0 3.5 3.5 0 10-7 0'],
  ['enum enumMember', 'constant', 'M3 4h.01M3 8h.01M3 12h.01M6 4h7M6 8h7M6 12h7'],
  ['constant value unit', 'constant', 'M2.5 3.5h11v9h-11zM5.5 6.7h5M5.5 9.3h5'],
  ['module', 'string', 'M6 2.5C3 2.5 5.5 8 2.5 8c3 0 .5 5.5 3.5 5.5M10 2.5c3 0 .5 5.5 3.5 5.5-3 0-.5 5.5-3.5 5.5'],
  ['keyword', 'keyword', 'M2 10.5a3 3 0 106 0 3 3 0 10-6 0M7.2 8.3L13 2.5M11 4.5l2 2'],
  ['operator', 'keyword', 'M8 3v7M4.5 6.5h7M4.5 13h7'],
  ['snippet', 'string', 'M2.5 10V2.5h11V10M2.5 13.5h1M7.5 13.5h1M12.5 13.5h1'],
  ['word text', 'comment', 'M3.5 4.5V3h9v1.5M8 3v10M6 13h4'],
  ['file', 'comment', 'M3.5 2h6l3 3v9h-9zM9.5 2v3h3'],
  ['folder', 'comment', 'M2 3.5h4.5L8 5h6v7.5H2z'],
  ['color', 'constant', 'M8 2c2 3 4 5 4 8a4 4 0 01-8 0c0-3 2-5 4-8z'],
  ['event', 'function', 'M9 1.5L3.5 9H8l-1 5.5L12.5 7H8z'],
];

const drawingOf = (kind = '') => drawings.find(([kinds]) => kinds.split(' ').includes(kind));

export const hasIcon = (kind: string | undefined) => !!drawingOf(kind);

/** The icon of a kind, or an empty one of the same size. */
export function KindIcon({ kind }: { readonly kind: string | undefined }) {
  const [, token = 'comment', path = ''] = drawingOf(kind) ?? [];
  return (
    <Icon data-part="kind-icon" path={path} style={{ order: -1, color: `var(--rw-token-${token}, var(--rw-muted))` }} />
  );
}
