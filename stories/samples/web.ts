export const web = {
  javascript: `// Plans a day's work in a rope yard.
const TWIST = 0.68;

/** The length of yarn that a rope needs, in metres. */
export function yarnFor({ length, strands = 3 }) {
  return Math.ceil((length * strands) / TWIST);
}

export class Yard {
  #orders = [];

  accept(line) {
    const match = /^(\\d+)\\s*m of (\\w+)$/i.exec(line);
    if (!match) throw new Error(\`Cannot read "\${line}"\`);
    this.#orders.push({ length: Number(match[1]), fibre: match[2] });
  }

  async report(send) {
    for (const order of this.#orders) {
      await send(\`\${order.fibre}: \${yarnFor(order)} m\\n\`);
    }
  }
}
`,

  typescript: `type Fibre = 'hemp' | 'manila' | 'sisal';

export interface Order {
  readonly fibre: Fibre;
  /** In metres. */
  readonly length: number;
  strands?: 3 | 4;
}

const TWIST = 0.68; // Laying shortens the yarn.

export function yarnByFibre(orders: readonly Order[]): Map<Fibre, number> {
  const totals = new Map<Fibre, number>();
  for (const { fibre, length, strands = 3 } of orders) {
    const yarn = Math.ceil((length * strands) / TWIST);
    totals.set(fibre, (totals.get(fibre) ?? 0) + yarn);
  }
  return totals;
}

for (const [fibre, yarn] of yarnByFibre([{ fibre: 'hemp', length: 220 }])) {
  console.log(\`\${fibre}: \${yarn} m\`);
}
`,

  jsx: `import { useState } from 'react';

export function Coils({ fibre }) {
  const [count, setCount] = useState(1);
  return (
    <section className="coils">
      {/* One coil is 220 metres. */}
      <p>
        That's {count * 220}&nbsp;m of <b>{fibre}</b>.
      </p>
      <button type="button" onClick={() => setCount(count + 1)}>
        Add a coil
      </button>
    </section>
  );
}
`,

  tsx: `import type { ReactNode } from 'react';

interface ListProps<Item> {
  items: readonly Item[];
  render(item: Item): ReactNode;
}

/** Shows items, or says that there are none. */
export function List<Item extends { id: string }>({ items, render }: ListProps<Item>) {
  if (items.length === 0) return <p role="status">There's nothing here yet.</p>;
  return (
    <ul className="list">
      {items.map((item) => (
        <li key={item.id}>{render(item)}</li>
      ))}
    </ul>
  );
}
`,

  html: `<!doctype html>
<html lang="en">
  <head>
    <title>Knots &amp; splices</title>
    <style>
      h1 { color: #8a5a2b; margin: 0 0 1rem; }
    </style>
  </head>
  <body>
    <!-- The script fills the list. -->
    <h1>Knots</h1>
    <ul id="knots"></ul>
    <script type="module">
      for (const name of ['Bowline', 'Clove hitch']) {
        const item = document.createElement('li');
        item.textContent = name; // Text, never markup.
        document.querySelector('#knots').append(item);
      }
    </script>
  </body>
</html>
`,

  css: `/* A card that lifts under the pointer. */
:root {
  --hemp: #c8a165;
}

.card {
  padding: 1rem 1.5rem;
  border: 1px solid var(--hemp);
  font-family: 'Iowan Old Style', serif;
  transition: translate 150ms ease-out;
}

.card:hover > h2::after {
  content: ' →';
}

@media (prefers-reduced-motion: reduce) {
  .card[data-lifts='true'] {
    transition: none !important;
  }
}
`,

  scss: `@use 'sass:color';

// A badge for each fibre.
$fibres: ('hemp': #c8a165, 'manila': #a9743a);

@mixin badge($tint) {
  background: $tint;
  border: 1px solid color.adjust($tint, $lightness: -15%);
}

.badge {
  padding: 0.25em 0.75em;

  @each $name, $tint in $fibres {
    &.is-#{$name} {
      @include badge($tint);
    }
  }
}
`,

  php: `<?php
/** The price of a length of rope. */
function price(float $metres, float $rate = 1.85): string
{
    return number_format($metres * $rate, 2); // Before tax.
}

$coils = ['Hemp' => 220, 'Sisal' => 110];
?>
<ul class="prices">
  <?php foreach ($coils as $fibre => $metres): ?>
    <li title="<?= "$metres m" ?>"><?= $fibre ?>: <?= price($metres) ?></li>
  <?php endforeach ?>
</ul>
`,
};
