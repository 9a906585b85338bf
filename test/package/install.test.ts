import { cpSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { entryPoints, manifest } from './entry-points.js';
import { root, run } from './run.js';

async function createApp(...installArguments: string[]): Promise<string> {
  const app = mkdtempSync(join(inject('scratch'), 'app-'));
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...installArguments);
  return app;
}

async function evaluate(app: string, code: string) {
  writeFileSync(join(app, 'main.js'), code);
  return JSON.parse(await run(app, process.execPath, 'main.js'));
}

async function expectServerRendering(app: string, reactMajor: number) {
  const { html, version, warnings } = await evaluate(
    app,
    `import { createElement, version } from 'react';
     import { renderToString } from 'react-dom/server';
     import { CodeEditor, LineNumberMargin } from 'ropewalk';
     const warnings = [];
     console.error = console.warn = (...words) => warnings.push(words.join(' '));
     const props = { defaultValue: 'first\\nsecond <b>', language: 'java', 'aria-label': 'Source' };
     const html = renderToString(createElement(CodeEditor, props, createElement(LineNumberMargin)));
     console.log(JSON.stringify({ html, version, warnings }));`,
  );
  expect(parseInt(version)).toBe(reactMajor);
  expect(warnings).toEqual([]);
  expect(html.match(/data-part="row"/g)).toHaveLength(2);
  expect(html.replace(/<textarea.*<\/textarea>|<[^>]*>/gs, '')).toContain('second &lt;b&gt;');
}

describe.for([18, 19])('the tarball in an app with React %i', (major) => {
  let app: string;
  beforeAll(async () => {
    const react = ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${major}`);
    app = await createApp(inject('tarball'), ...react);
  });

  test('renders the text on the server, without a warning', () => expectServerRendering(app, major));

  test('has types that a strict app compiles against', async () => {
    writeFileSync(
      join(app, 'app.tsx'),
      `import { CodeEditor, LineNumberMargin } from 'ropewalk';
       import { javascript } from 'ropewalk/languages/javascript';
       import 'ropewalk/styles.css';
       export const editor = (
         <CodeEditor value="" onChange={(text) => text.trim()} language={javascript}><LineNumberMargin /></CodeEditor>
       );
       // @ts-expect-error The value is a string.
       export const mistake = <CodeEditor value={1} />;`,
    );
    const options = '--noEmit --strict --jsx react-jsx --module nodenext --target es2022'.split(' ');
    expect(await run(app, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...options, 'app.tsx')).toBe(
      '',
    );
  });
});

describe('the tarball in an app with every optional peer', () => {
  const names = entryPoints().flatMap(({ name }) => (/\/languages\/(?!json$)/.test(name) ? [] : name));
  let app: string;
  beforeAll(async () => {
    const peers = [...Object.keys(manifest.peerDependencies), '@types/react', '@types/react-dom'];
    app = await createApp(inject('tarball'), ...peers.map((name) => `${name}@${manifest.devDependencies[name]}`));
  });

  test('gives `require` the names that it gives `import`', async () => {
    const [required, imported] = await evaluate(
      app,
      `import { createRequire } from 'node:module';
       const namesBy = (load) =>
         Promise.all(${JSON.stringify(names)}.map(async (name) => Object.keys(await load(name)).sort()));
       const lists = [await namesBy(createRequire(import.meta.url)), await namesBy((name) => import(name))];
       console.log(JSON.stringify(lists));`,
    );
    expect(imported[0]).toContain('CodeEditor');
    expect(required).toEqual(imported);
  });

  test.for([
    ['node10', 'commonjs', 'ts'],
    ['node16', 'node16', 'cts'],
    ['node16', 'node16', 'mts'],
    ['bundler', 'esnext', 'ts'],
  ])('compiles for ES2020 under %s, as %s in a .%s file', async ([resolution, module, extension]) => {
    const file = `app.${extension}`;
    writeFileSync(
      join(app, file),
      `${names.map((name, index) => `export * as entry${index} from '${name}';`).join('\n')}
       import 'ropewalk/styles.css';
       import { createEditorStore } from 'ropewalk/core';
       // @ts-expect-error The text is a string.
       createEditorStore({ text: 1 });`,
    );
    const options = `--noEmit --strict --target es2020 --ignoreDeprecations 6.0 --module ${module} --moduleResolution ${resolution}`;
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const output = await run(app, process.execPath, tsc, ...options.split(' '), file).catch(String);
    expect(output).toMatch(/^$|error TS/);
    // The declarations of the peers may ask for more than ES2020.
    const errors = output
      .split('\n')
      .filter((line) => /error TS/.test(line) && !/^node_modules\/(?!ropewalk)/.test(line));
    expect(errors).toEqual([]);
  });
});

describe('the tarball in plain Node, with no React installed', () => {
  let app: string;
  beforeAll(async () => {
    app = await createApp(inject('tarball'), '--legacy-peer-deps');
    expect(existsSync(join(app, 'node_modules/react'))).toBe(false);
  });

  test('ropewalk/core edits, undoes and tokenizes', async () => {
    const results = await evaluate(
      app,
      `import { createEditorStore, loadLanguage, tokenize } from 'ropewalk/core';
       const store = createEditorStore({ text: 'one\\r\\ntwo' });
       store.edit({ from: 0, to: 3, insert: 'class' });
       const edited = store.getText();
       store.run('undo');
       const [[token]] = tokenize(edited, await loadLanguage('java'));
       console.log(JSON.stringify([edited, store.getText(), token]));`,
    );
    expect(results).toMatchObject(['class\r\ntwo', 'one\r\ntwo', { from: 0, to: 5, kind: 'keyword' }]);
  });

  test('every language can be imported by its path', async () => {
    const names = entryPoints().flatMap(({ name }) => (name.includes('/languages/') ? name : []));
    const counts = await evaluate(
      app,
      `const modules = await Promise.all(${JSON.stringify(names)}.map((name) => import(name)));
       console.log(JSON.stringify(modules.map((module) => Object.keys(module).length)));`,
    );
    expect(names).toContain('ropewalk/languages/javascript');
    expect(names.filter((_, index) => counts[index] === 0)).toEqual([]);
  });
});

test('the package installs from a git URL, building itself', async () => {
  // A new repository of the working tree, so that the test also covers what is not committed yet.
  const repository = join(inject('scratch'), 'repository');
  mkdirSync(repository);
  const listing = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshot');

  await expectServerRendering(await createApp(`git+${pathToFileURL(repository)}`, 'react@19', 'react-dom@19'), 19);
});
