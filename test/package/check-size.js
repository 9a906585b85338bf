// Fails if an app that uses the built library loads more than the budget. `--modules N` lists the N biggest modules.
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { measureBundle } from './bundle-size.js';

const editor = ['CodeEditor', 'LineNumberMargin'];
const budgets = [
  { parts: editor, limit: 55_000 },
  {
    parts: [...editor, 'FoldingMargin', 'MarkerArea', 'FindReplacePanel', 'FindResultTree', 'StatusBar'],
    limit: 85_000,
  },
];

const root = fileURLToPath(new URL('../..', import.meta.url));
const { values: flags } = parseArgs({ options: { modules: { type: 'string', default: '0' } } });
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

function measureAppWith(parts) {
  const entry = join(root, 'app.js');
  const app = {
    name: 'app',
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? `import 'ropewalk/styles.css'; export { ${parts} } from 'ropewalk';` : null),
  };
  return measureBundle(entry, { root, plugins: [app] });
}

const library = await import('ropewalk');
for (const { parts, limit } of budgets) {
  console.log(parts.join(', '));
  const missing = parts.filter((part) => !(part in library));
  if (missing.length > 0) {
    console.log(`  FAILED: ropewalk does not export ${missing.join(', ')}`);
    process.exitCode = 1;
    continue;
  }
  const { bytes, script, styles, biggestModules } = await measureAppWith(parts);
  if (bytes > limit) process.exitCode = 1;
  console.log(
    `  ${bytes > limit ? 'FAILED' : 'ok'}: ${kilobytes(bytes)} gzipped of ${kilobytes(limit)} allowed`,
    `(script ${kilobytes(script)}, CSS ${kilobytes(styles)})`,
  );
  for (const module of biggestModules().slice(0, Number(flags.modules))) {
    console.log(`${kilobytes(module.bytes).padStart(12)}  ${relative(root, module.id)}`);
  }
}
