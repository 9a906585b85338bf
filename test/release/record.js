// Records what a release promises, for the tests in this folder: npm run release:record -- <git ref>
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { createServer } from 'vite';

const root = fileURLToPath(new URL('../..', import.meta.url));
const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: 1e9, stdio: 'pipe' });

function commitOf(ref) {
  try {
    return git('rev-parse', '--short=7', '--verify', '--end-of-options', `${ref}^{commit}`).toString().trim();
  } catch {
    console.error(`${ref ? `Git knows no commit "${ref}". ` : ''}Usage: npm run release:record -- <git ref>`);
    process.exit(2);
  }
}

const commit = commitOf(process.argv[2] ?? '');
const release = mkdtempSync(join(tmpdir(), 'ropewalk-release-'));
process.once('exit', () => rmSync(release, { recursive: true, force: true }));
execFileSync('tar', ['-x', '-C', release], {
  input: git('archive', commit, 'src', 'docs', 'README.md', 'package.json'),
});
symlinkSync(join(root, 'node_modules'), join(release, 'node_modules'), 'junction');

// Vite runs the TypeScript: that of this folder, and the release's own.
const server = { middlewareMode: true, ws: false, watch: null };
const vite = await createServer({ root, configFile: false, server, optimizeDeps: { noDiscovery: true } });
const load = (path) => vite.ssrLoadModule(path);
try {
  const { readSourceTree } = await load('/test/release/source-tree.ts');
  const { readApi } = await load('/test/release/api-shape.ts');
  const { stylingNames } = await load('/test/release/styling-names.ts');
  const { commandsAndKeys } = await load('/test/release/commands-and-keys.ts');
  const { storedJson } = await load('/test/release/stored-json.ts');
  const { examplesIn } = await load('/test/package/examples.ts');
  const tree = readSourceTree(release);
  const core = await load(tree.entryPoints.get('ropewalk/core'));

  const docs = readdirSync(join(release, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  const examples = ['README.md', ...docs.sort().map((name) => `docs/${name}`)].flatMap((page) =>
    examplesIn(page, readFileSync(join(release, page), 'utf8')).map(
      ([path, code], index) =>
        `## ${page}, example ${index + 1}\n\n\`\`\`\`${path.split('.').pop()}\n${code.trim()}\n\`\`\`\`\n`,
    ),
  );
  const records = {
    'api.txt': readApi(tree).paths().join('\n'),
    'styling.txt': stylingNames(tree.files).join('\n'),
    'commands.txt': commandsAndKeys(core).join('\n'),
    'stored.json': JSON.stringify(await storedJson(core)),
    'examples.md': examples.join('\n'),
  };
  const folder = join(root, 'test/release/records', commit);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(records)) {
    const filepath = join(folder, name);
    const style = { ...(await resolveConfig(filepath)), filepath };
    writeFileSync(filepath, name.endsWith('.txt') ? `${text}\n` : await format(text, style));
  }
  console.log(`Recorded ${commit} in ${folder}.`);
} finally {
  await vite.close();
}
