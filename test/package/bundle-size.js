import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, minifySync } from 'vite';

const gzippedBytes = (content) => gzipSync(content, { level: 9 }).length;

/**
 * Builds an app for production, leaving React out, and weighs what it loads at once: the entry, its static imports and
 * their CSS. `config` is a Vite config for the app, and `entry` its first module.
 */
export async function measureBundle(entry, config) {
  const { output } = await build({
    ...config,
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      rolldownOptions: { input: entry, external: /^react(-dom)?($|\/)/, preserveEntrySignatures: 'allow-extension' },
    },
  });
  const fileNamed = (name) => output.find((file) => file.fileName === name);
  const chunks = new Set(output.filter((file) => file.isEntry));
  for (const chunk of chunks) for (const file of chunk.imports.map(fileNamed)) if (file) chunks.add(file);
  const sheets = new Set([...chunks].flatMap((chunk) => [...chunk.viteMetadata.importedCss].map(fileNamed)));
  const script = [...chunks].reduce((sum, chunk) => sum + gzippedBytes(chunk.code), 0);
  const styles = [...sheets].reduce((sum, sheet) => sum + gzippedBytes(sheet.source), 0);

  /** Each module minified and gzipped alone, so the sum is more than the bundle. */
  function biggestModules() {
    return [...chunks]
      .flatMap((chunk) => Object.entries(chunk.modules))
      .filter(([, { code }]) => code)
      .map(([id, { code }]) => ({ id, bytes: gzippedBytes(minifySync(`${basename(id)}.js`, code).code) }))
      .sort((first, second) => second.bytes - first.bytes);
  }

  return { bytes: script + styles, script, styles, biggestModules };
}
