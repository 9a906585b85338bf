import { join } from 'node:path';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { build, minifySync } from 'vite';

const gzippedBytes = (content) => gzipSync(content, { level: 9 }).length;

/**
 * Builds an app for production, leaving React out, and weighs what it loads at once: the entry, its static imports and
 * their CSS.
 */
export async function measureBundle(root, entry) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: {
        input: join(root, entry),
        external: /^react(-dom)?($|\/)/,
        preserveEntrySignatures: 'allow-extension',
      },
    },
  });
  const fileNamed = (name) => output.find((file) => file.fileName === name);
  const chunks = new Set(output.filter((file) => file.isEntry));
  for (const chunk of chunks) for (const file of chunk.imports.map(fileNamed)) if (file) chunks.add(file);
  const sheets = new Set([...chunks].flatMap((chunk) => [...chunk.viteMetadata.importedCss].map(fileNamed)));
  const script = [...chunks].reduce((sum, chunk) => sum + gzippedBytes(chunk.code), 0);
  const styles = [...sheets].reduce((sum, sheet) => sum + gzippedBytes(sheet.source), 0);

  /** By module, largest first: its size when minified and gzipped alone, scaled so that the shares sum to `script`. */
  function moduleShares() {
    const alone = [...chunks]
      .flatMap((chunk) => Object.entries(chunk.modules))
      .filter(([, { code }]) => code)
      .map(([id, { code }]) => ({
        id,
        length: code.length,
        bytes: deflateRawSync(minifySync('a.js', code).code).length,
      }))
      .sort((first, second) => second.bytes - first.bytes);
    const scale = script / alone.reduce((sum, { bytes }) => sum + bytes, 0);
    return new Map(alone.map(({ id, length, bytes }) => [id, { length, share: bytes * scale }]));
  }

  return { script, styles, moduleShares };
}
