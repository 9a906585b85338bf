import { act, cleanup, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import * as kit from 'ropewalk';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cdp, keyboard, mouse, nextFrame } from '../support/input.js';

const text = 'function first() {\n  return 1; // TODO\n}\n'.repeat(10);
const query = { text: 'ret\\w+', mode: 'regex' } as const;

vi.setConfig({ testTimeout: 400_000 });

const spareRoot = createRoot(document.createElement('div'));
const observers = new Set<object>();
const workers = new Set<Worker>();
let workersStarted: number;

beforeEach(() => {
  for (const name of ['ResizeObserver', 'MutationObserver', 'IntersectionObserver']) {
    class Counted extends (Reflect.get(window, name) as any) {
      targets = new Set<Node>();
      observe(target: Node, options?: object) {
        this.targets.add(target);
        observers.add(this);
        super.observe(target, options);
      }
      unobserve(target: Node) {
        this.targets.delete(target);
        if (this.targets.size === 0) observers.delete(this);
        super.unobserve(target);
      }
      disconnect() {
        this.targets.clear();
        observers.delete(this);
        super.disconnect();
      }
    }
    vi.stubGlobal(name, Counted);
  }
  workersStarted = 0;
  class CountedWorker extends Worker {
    constructor(url: string, options?: WorkerOptions) {
      super(url, options);
      workers.add(this);
      workersStarted++;
    }
    terminate() {
      workers.delete(this);
      super.terminate();
    }
  }
  vi.stubGlobal('Worker', CountedWorker);
});

afterEach(() => void vi.unstubAllGlobals());

interface Seen {
  store: kit.EditorStore;
  view: kit.EditorView;
}

function Probe({ onSeen }: { onSeen: (seen: Seen) => void }) {
  onSeen({ store: kit.useEditorStore(), view: kit.useEditorView()! });
  return null;
}

function FullEditor({ onSeen, ...props }: kit.CodeEditorProps & { onSeen: (seen: Seen) => void }) {
  return (
    <kit.CodeEditor language="javascript" name="source" autoFocus style={{ height: 400 }} {...props}>
      <kit.BookmarkMargin />
      <kit.BreakpointMargin />
      <kit.LineNumberMargin />
      <kit.FoldingMargin />
      <kit.MarkerArea />
      <kit.SearchBar />
      <kit.QuickSearch />
      <kit.FindReplacePanel defaultOpen />
      <kit.FindResultTree data-dock="bottom" style={{ height: 60 }} />
      <kit.CompletionHints source={[{ label: 'first' }, { label: 'fifth' }]} />
      <kit.LoadingOverlay />
      <kit.StatusBar />
      <kit.Decoration from={0} to={props.file ? 0 : 8} className="marked" />
      <kit.LineWidget line={0}>Widget</kit.LineWidget>
      <kit.Tooltip offset={0}>Tooltip</kit.Tooltip>
      <Probe onSeen={onSeen} />
    </kit.CodeEditor>
  );
}

/** Mounts and unmounts editors, and gives weak references to their stores and views. Some go in the middle of use. */
async function comeAndGo(count: number, propsOf: (round: number) => kit.CodeEditorProps) {
  const references: WeakRef<object>[] = [];
  const { rerender, container } = render(<></>);
  for (let round = 0; round < count; round++) {
    let seen!: Seen;
    const editor = <FullEditor {...propsOf(round)} onSeen={(latest) => (seen = latest)} />;
    const isUsed = round % 25 < 2;
    rerender(isUsed ? <StrictMode>{editor}</StrictMode> : editor);
    const { store, view } = seen;
    references.push(new WeakRef(store), new WeakRef(view));
    if (isUsed) {
      // Not `expect.poll`, which holds on to its function, and so to the store, until the test ends.
      await vi.waitUntil(() => store.getState().doc.length > 0, 30_000);
      await store.whenIndexed();
      await store.whenIdle();
      expect((await kit.searchOf(store).findAll(query)).count).toBe(10);
      const { left, top } = view.elements!.body.getBoundingClientRect();
      await mouse.click(left + 300, top + 10);
      await keyboard.type(' fi');
      await keyboard.press('Control+Space');
      await vi.waitUntil(() => container.querySelector('[data-part="completion-hints"]'), 30_000);
      await mouse.down();
    }
    rerender(<></>);
    if (isUsed) await mouse.up();
  }
  cleanup();
  return references;
}

/** What the page holds after a collection, by Chromium's own count. */
async function leftBehind(references: WeakRef<object>[]) {
  await nextFrame();
  // React queues updates that change nothing, with their components, until it next renders anything.
  act(() => spareRoot.render(<i />));
  await cdp('HeapProfiler.collectGarbage');
  const { jsEventListeners, nodes } = await cdp<Record<string, number>>('Memory.getDOMCounters');
  const alive = new Set(references.map((reference) => reference.deref()).filter(Boolean)).size;
  return { alive, listeners: jsEventListeners, nodes, observers: observers.size, workers: workers.size };
}

/** React and the browser remember the last field that was typed in, until there is another. */
async function typeElsewhere(): Promise<void> {
  render(<input autoFocus />);
  await mouse.click(20, 15);
  await keyboard.type('a');
}

async function expectNothingLeft(count: number, propsOf: (round: number) => kit.CodeEditorProps, kept: number) {
  // The first editors load code, and have React listen to the document.
  const first = await comeAndGo(2, propsOf);
  await typeElsewhere();
  await expect.poll(() => leftBehind(first), { timeout: 30_000 }).toMatchObject({ alive: kept, workers: 0 });
  const { listeners, nodes } = await leftBehind(first);
  cleanup();

  const references = await comeAndGo(count, propsOf);
  await typeElsewhere();
  await expect
    .poll(() => leftBehind(references), { timeout: 30_000 })
    .toEqual({ alive: kept, listeners, nodes, observers: 0, workers: 0 });
  expect(workersStarted).toBeGreaterThan(0);
}

test('after 200 mounts and unmounts no store, node, listener, observer or worker is left', async () => {
  const inspectors = [kit.todoInspector];
  await expectNothingLeft(
    200,
    (round) => (round % 2 ? { file: new Blob([text]) } : { defaultValue: text, inspectors }),
    0,
  );
});

test('a store that outlives its editors keeps none of them', async () => {
  const store = kit.createEditorStore({ text });
  await expectNothingLeft(20, () => ({ store }), 1);
  expect(store.getText()).toContain(' fi');
});

test('fifty editors search in one worker, which ends when they are done', async () => {
  const stores: kit.EditorStore[] = [];
  const editors = Array.from({ length: 50 }, (_, index) => (
    <kit.CodeEditor key={index} defaultValue={'return\n'.repeat(index)} maxRows={2}>
      <Probe onSeen={({ store }) => (stores[index] = store)} />
    </kit.CodeEditor>
  ));
  render(editors);
  expect(workersStarted).toBe(0);
  const results = await act(() => Promise.all(stores.map((store) => kit.searchOf(store).findAll(query))));
  expect(results.map(({ count }) => count)).toEqual([...editors.keys()]);
  expect(workersStarted).toBe(1);
  await expect.poll(() => workers.size).toBe(0);
});

test('fifty editors index their files in one worker', async () => {
  const stores: kit.EditorStore[] = [];
  const editors = Array.from({ length: 50 }, (_, index) => (
    <kit.CodeEditor
      key={index}
      file={new Blob(['line\n'.repeat(20_000 + index)])}
      fileOptions={{ pageSize: 10_000 }}
      maxRows={2}
    >
      <Probe onSeen={({ store }) => (stores[index] = store)} />
    </kit.CodeEditor>
  ));
  render(editors);
  await expect
    .poll(() => stores.map((store) => store.getState().doc.lineCount - 20_001), { timeout: 60_000 })
    .toEqual([...editors.keys()]);
  expect(workersStarted).toBe(1);
  await expect.poll(() => workers.size).toBe(0);
});
