import { createRoot } from 'react-dom/client';
import {
  CodeEditor,
  createEditorStore,
  createFindAndReplace,
  editorTarget,
  filterLines,
  FindReplacePanel,
  FoldingMargin,
  LineNumberMargin,
  LoadingOverlay,
  StatusBar,
  type FindQuery,
  type LineQuery,
} from 'ropewalk';
import 'ropewalk/styles.css';

const store = createEditorStore({});
const input = document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file' }));
const file = () => input.files![0]!;
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function timed(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function whenShown(line: number): Promise<void> {
  const row = () => document.querySelector(`[data-part="row"][data-line="${line}"]`);
  do await nextFrame();
  while (!row()?.textContent?.includes(`request=${line} `));
}

/** With one reused buffer, or with a fresh one for each chunk as `pipeTo` does. */
type ReadMode = 'byob' | 'default';

/** Reads a stream to its end, and gives its size. */
async function drain(stream: ReadableStream<Uint8Array<ArrayBuffer>>, mode: ReadMode): Promise<number> {
  let size = 0;
  // Chromium collects a stream that nothing refers to, even with a read pending.
  const anchor = setInterval(() => stream.locked, 60_000);
  if (mode === 'default') {
    const reader = stream.getReader();
    for (let chunk; (chunk = (await reader.read()).value);) size += chunk.length;
  } else {
    const reader = stream.getReader({ mode });
    for (let buffer = new ArrayBuffer(2 ** 22); ;) {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) break;
      size += value.length;
      buffer = value.buffer;
    }
  }
  clearInterval(anchor);
  return size;
}

const bench = {
  store,

  /** `code` adds what costs most memory: a grammar that carries a state, folding and the find panel. */
  async mount(kind: 'log' | 'code') {
    store.configure({ language: kind === 'log' ? 'log' : 'javascript' });
    createRoot(document.getElementById('root')!).render(
      <CodeEditor store={store} aria-label="Log" style={{ height: 860, font: '14px/19px monospace' }}>
        <LineNumberMargin />
        {kind === 'code' && <FoldingMargin />}
        {kind === 'code' && <FindReplacePanel defaultOpen />}
        <LoadingOverlay />
        <StatusBar />
      </CodeEditor>,
    );
    await store.whenIdle();
  },

  rawRead: (mode: ReadMode = 'byob') => timed(() => drain(file().stream(), mode)),

  async open() {
    const start = performance.now();
    await store.openFile(file());
    await whenShown(0);
    const firstScreen = performance.now() - start;
    await store.whenIndexed();
    return { firstScreen, index: performance.now() - start, lines: store.getState().doc.lineCount - 1 };
  },

  async goTo(line: number) {
    store.focus();
    store.run('goToLine', String(line + 1));
    await whenShown(line);
  },

  async findAll(query: FindQuery) {
    let count = 0;
    const search = createFindAndReplace({ targets: [editorTarget(store)] });
    return { time: await timed(async () => ({ count } = await search.findAll(query))), count };
  },

  /** `firstLine` is the first line that matches. */
  async filter(query: LineQuery, firstLine: number) {
    await filterLines(store);
    await bench.goTo(1);
    const start = performance.now();
    const filtering = filterLines(store, query);
    while (document.querySelector('[data-part="row"]')?.getAttribute('data-line') !== `${firstLine}`) await nextFrame();
    await whenShown(firstLine);
    const firstRows = performance.now() - start;
    const { count } = (await filtering)!;
    return { firstRows, time: performance.now() - start, count };
  },

  async exportAll(mode: ReadMode) {
    let size = 0;
    const time = await timed(async () => (size = await drain(store.exportStream(), mode)));
    return { time, growth: size - file().size };
  },
};

declare global {
  var files: typeof bench;
}
globalThis.files = bench;
