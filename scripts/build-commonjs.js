// Turns the ES modules and declarations in dist/ into dist/cjs/, for Jest and for `require`.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';

const OUT = 'dist/cjs';
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const manifest = readJson('package.json');
const packageOf = (specifier) => /^(?:@[\w-]+\/)?\w[\w.-]*(?=$|\/)/.exec(specifier)?.[0];
const manifestOf = (name) => readJson(`node_modules/${name}/package.json`);

/** Jest cannot load such a package, so its code goes into this build. A peer is the app's own, and never does. */
function hasOnlyModules(name) {
  const { type, exports = {} } = manifestOf(name);
  return type === 'module' && !JSON.stringify(exports).includes('"require"');
}

const { dependencies, peerDependencies } = manifest;
const external = [
  ...Object.keys(peerDependencies),
  ...Object.keys(dependencies).filter((name) => !hasOnlyModules(name)),
];

/** The modules that `exports` offers to `require`, by their names without the extension. */
const input = Object.fromEntries(
  Object.values(manifest.exports)
    .flatMap((target) => target.require?.slice(`./${OUT}/`.length, -'.js'.length) ?? [])
    .flatMap((name) =>
      name.endsWith('*')
        ? readdirSync(`dist/${dirname(name)}`).flatMap((file) =>
            file.endsWith('.js') ? name.replace('*', file.slice(0, -3)) : [],
          )
        : name,
    )
    .map((name) => [name, `dist/${name}.js`]),
);

const declarations = readdirSync('dist', { recursive: true }).filter((name) => /^(?!cjs).*\.d\.ts$/.test(name));

await build({
  configFile: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: OUT,
    target: 'es2022',
    license: { fileName: 'bundled-licenses.md' },
    reportCompressedSize: false,
    rolldownOptions: {
      input,
      preserveEntrySignatures: 'strict',
      external: (id) => external.includes(packageOf(id)),
      onLog: (level, log, report) =>
        /MODULE_LEVEL_DIRECTIVE|INEFFECTIVE_DYNAMIC_IMPORT/.test(log.code) || report(level, log),
      output: {
        format: 'cjs',
        exports: 'named',
        entryFileNames: '[name].js',
        chunkFileNames: 'chunks/[name].js',
        // Jest allows `import()` only behind a flag.
        dynamicImportInCjs: false,
      },
    },
  },
});

/** CommonJS declarations must say so to take types from an ES module, or under `node10` from a package's `exports`. */
function asCommonJs(declaration) {
  const mode = `{ 'resolution-mode': 'import' }`;
  function needsMode(specifier) {
    const { type, main } = manifestOf(packageOf(specifier));
    return type === 'module' || !main;
  }
  return declaration
    .replace(/^(import|export) (?:type )?(.*) from '([@\w][^']*)';/gm, (line, verb, names, specifier) =>
      needsMode(specifier) ? `${verb} type ${names.replace(/\btype /g, '')} from '${specifier}' with ${mode};` : line,
    )
    .replace(/import\("([@\w][^"]*)"\)/g, (type, specifier) =>
      needsMode(specifier) ? `import('${specifier}', { with: ${mode} })` : type,
    );
}

for (const name of declarations) {
  mkdirSync(dirname(join(OUT, name)), { recursive: true });
  writeFileSync(join(OUT, name), asCommonJs(readFileSync(join('dist', name), 'utf8')));
}
writeFileSync(join(OUT, 'styles.js'), '// What Jest gets for the style sheet, which it could not parse.\n');
writeFileSync(join(OUT, 'package.json'), JSON.stringify({ type: 'commonjs', sideEffects: false }));
