const lines = (...parts: string[]) => `${parts.join('\n')}\n`;

const head = `// Plans a day's work in a rope yard.
import { log } from './log.js';

export type Fibre = 'hemp' | 'manila' | 'sisal';

export interface Order {
  readonly fibre: Fibre;
  /** In metres. */
  readonly length: number;
  readonly strands?: 3 | 4;
}
`;

const middle = `
export function byFibre(orders: readonly Order[]): Map<Fibre, Order[]> {
  const groups = new Map<Fibre, Order[]>();
  for (const order of orders) {
    const group = groups.get(order.fibre) ?? [];
    group.push(order);
    groups.set(order.fibre, group);
  }
  return groups;
}

export function longest(orders: readonly Order[]): number {
  return Math.max(0, ...orders.map((order) => order.length));
}
`;

const yarn = (twist: string, rounding: string) =>
  `const TWIST = ${twist};

export function yarnFor({ length, strands = 3 }: Order): number {
  return Math.${rounding}((length * strands) / TWIST);
}`;

const report = (...body: string[]) =>
  ['export function report(orders: readonly Order[]): void {', ...body, '}'].join('\n');

const oldReport = report(
  "  log('Orders for today');",
  "  log('----------------');",
  '  for (const [fibre, group] of byFibre(orders)) {',
  '    log(`${fibre}: ${group.length}`);',
  '  }',
);

const newReport = report(
  '  for (const [fibre, group] of byFibre(orders)) {',
  '    const yarn = group.reduce((sum, order) => sum + yarnFor(order), 0);',
  '    log(`${fibre}: ${group.length} orders, ${yarn} m of yarn`);',
  '  }',
);

const coils = `
/** A coil holds 220 metres. */
export function coilsFor(order: Order): number {
  return Math.ceil(order.length / 220);
}`;

/** One file as it was, and as two people have each changed it. */
export const revisions = {
  base: lines(head, yarn('0.7', 'round'), middle, oldReport),
  ours: lines(head, yarn('0.68', 'ceil'), coils, middle, newReport),
  theirs: lines(head.replace("'sisal'", "'sisal' | 'coir'"), yarn('0.72', 'floor'), middle, oldReport),
};

export const patch = lines(
  'diff --git a/src/yard.ts b/src/yard.ts',
  'index 3f1c2aa..9b04e71 100644',
  '--- a/src/yard.ts',
  '+++ b/src/yard.ts',
  '@@ -13,5 +13,6 @@ export interface Order {',
  '-const TWIST = 0.7;',
  '+const TWIST = 0.68;',
  ' ',
  '+/** In whole metres. */',
  ' export function yarnFor({ length, strands = 3 }: Order): number {',
  '-  return Math.round((length * strands) / TWIST);',
  '+  return Math.ceil((length * strands) / TWIST);',
  ' }',
  'diff --git a/tools/count.py "b/tools/z\\303\\244hlen.py"',
  'old mode 100644',
  'new mode 100755',
  'similarity index 80%',
  'rename from tools/count.py',
  'rename to "tools/z\\303\\244hlen.py"',
  '--- a/tools/count.py',
  '+++ "b/tools/z\\303\\244hlen.py"',
  '@@ -1,3 +1,3 @@',
  ' def count(orders):',
  '     """How many coils to lay."""',
  '-    return len(orders)',
  '\\ No newline at end of file',
  '+    return sum(order.coils for order in orders)',
  'diff --git a/docs/yard.png b/docs/yard.png',
  'new file mode 100644',
  'index 0000000..51d2f0c',
  'Binary files /dev/null and b/docs/yard.png differ',
  'diff --git a/notes.md b/notes.md',
  'deleted file mode 100644',
  '--- a/notes.md',
  '+++ /dev/null',
  '@@ -1,2 +0,0 @@',
  '-# To do',
  '-Weigh the hemp.',
);
