// Builds the page once, and its style sheet once for each file in styles/, with the PostCSS plugin that such an app has.
import { readdirSync } from 'node:fs';
import tailwind4 from '@tailwindcss/postcss';
import tailwind3 from 'tailwindcss-3';
import { build } from 'vite';

const shared = { configFile: false, logLevel: 'error' };
await build({ ...shared, build: { minify: false, reportCompressedSize: false } });

for (const file of readdirSync('styles').filter((name) => name.endsWith('.js'))) {
  const name = file.slice(0, -3);
  const plugins = { 3: [tailwind3({ content: ['gallery.jsx'] })], 4: [tailwind4()] }[/\d/.exec(name)] ?? [];
  await build({
    ...shared,
    css: { postcss: { plugins } },
    build: { outDir: `dist/${name}`, lib: { entry: `styles/${file}`, formats: ['es'], cssFileName: 'page' } },
  });
}
