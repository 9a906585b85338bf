import { useCallback, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type { Adapter, Handle, Patch, Setup } from './adapter.js';
import { documentFor, functionBodies, randomBelow, spreadLineStarts } from './documents.js';
import type { Room } from './room.js';
import { createScreen } from './screen.js';

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

function check(holds: boolean, fault: string) {
  if (!holds) throw new Error(fault);
}

/** What the scenarios can do in a page. It keeps a plain string beside the editor, to check the editor against. */
function createHarness({ Editor, rows, replay, preload }: Adapter) {
  let setup: Setup;
  let expected: string;
  let reactValue: string;
  let editor: Handle;
  let room: Room | undefined;
  const handles: Handle[] = [];
  let linesVisited = 0;
  let carets: number[] = [];
  let trace: { start: string; end: string; patches: Patch[]; result?: { toString(): string } };
  const random = randomBelow(2);

  const visibleRows = () => [...document.querySelectorAll(rows)];
  const shows = (text: string) => visibleRows().some((row) => row.textContent.replace(/\s/g, ' ').includes(text));
  const screen = createScreen(rows);
  const frames = () => [...document.querySelectorAll<HTMLElement>('#root > div')];
  const editorCount = () => setup.editors ?? 1;

  function App({ index }: { index: number }) {
    const onReady = useCallback(
      (handle: Handle) => {
        handles[index] = handle;
        editor = handles[0]!;
      },
      [index],
    );
    const [text, setText] = useState(expected);
    reactValue = text;
    return (
      <div hidden={setup.tabs && index > 0} style={{ width: setup.width ?? 1200, height: setup.height ?? 900 }}>
        <Editor text={text} onChange={setup.controlled ? setText : undefined} onReady={onReady} setup={setup} />
      </div>
    );
  }

  /** The wall-clock milliseconds from the start of `action` to the paint after it. */
  async function timeToPaint(action: () => unknown) {
    // In a task of the page's own, rather than within the call from the debugger.
    await nextTask();
    const start = performance.now();
    await action();
    await nextFrame().then(nextTask);
    return performance.now() - start;
  }

  function checkText() {
    check(
      handles.every((handle) => handle.getText() === expected),
      'The editor holds the wrong text.',
    );
    check(!setup.controlled || reactValue === expected, 'React state holds the wrong text.');
  }

  return {
    async generate(given: Setup) {
      setup = given;
      expected = documentFor(setup);
      if (setup.shared) room = (await import('./room.js')).createRoom(expected);
      await preload?.(setup, room);
    },
    planRemote: (people: number, typed: string) => void (expected = room!.plan(expected, people, typed)),
    receive: (count: number, inOneTask?: boolean) => room!.receive(count, inOneTask).then(() => {}),
    checkShared() {
      checkText();
      check(room!.text.toString() === expected, 'The Y.Text holds the wrong text.');
    },
    mount: () =>
      timeToPaint(async () => {
        const apps = Array.from({ length: editorCount() }, (_, index) => <App key={index} index={index} />);
        createRoot(document.getElementById('root')!).render(apps);
        const deadline = performance.now() + 30_000;
        while (Object.keys(handles).length < editorCount() || !shows(expected.slice(0, 15))) {
          check(performance.now() < deadline, 'The editor showed no text.');
          await nextTask();
        }
      }),
    addRanges() {
      if (setup.folds) editor.folding!.add(functionBodies(expected));
      if (setup.markers) {
        editor.addMarkers!(spreadLineStarts(expected, setup.markers).map((from) => ({ from, to: from + 1 })));
      }
    },
    /** At the end of a name: near the top, where every editor has coloured the text, or halfway along a single line. */
    placeCaretInName() {
      const name = 'const limit';
      const offset = expected.indexOf(name, setup.oneLine ? expected.length / 2 : 300) + name.length;
      editor.placeCaret((carets = [offset])[0]!);
      if (setup.carets) editor.placeCarets!((carets = spreadLineStarts(expected, setup.carets)));
    },
    placeCaretAtStart: () => editor.placeCaret((carets = [0])[0]!),
    /** Puts the caret at the start of an unindented line, some 700 rows past the last one, and gives its offset. */
    async goToUnseenLine() {
      const rowLength = setup.wrap ? 130 : expected.length / expected.split('\n').length;
      const places = Math.floor(expected.length / rowLength / 700) - 2;
      const lineStart = /^(export|\d)/gm;
      lineStart.lastIndex = Math.round((1 + (linesVisited++ % Math.max(places, 1))) * 700 * rowLength);
      const { index } = lineStart.exec(expected)!;
      // From below, so that the line ends up in the upper half of the view whichever way an editor reveals it.
      for (const offset of [expected.indexOf('\n', index + 100 * rowLength) + 1, index]) {
        editor.placeCaret(offset);
        await nextFrame().then(nextFrame).then(nextTask);
      }
      return index;
    },
    /** Puts the caret at the end of the second word of a line, and gives its offset. */
    goToEndOfWord(lineStart: number) {
      const offset = expected.indexOf(' ', expected.indexOf(' ', lineStart) + 1);
      editor.placeCaret(offset);
      return offset;
    },
    selection() {
      const { anchor, head } = editor.selection();
      return { anchor, head };
    },
    slice: (from: number, to: number) => expected.slice(from, to),
    scrollLeft: () => editor.viewport().left,
    /** Where in the document the text on screen starts. */
    offsetOnScreen() {
      const characters = [...screen.textOnScreen()]
        .slice(0, 400)
        .map((one) => one.replace(/[^\w\u0080-\uffff]/, '\\$&'));
      const offset = expected.search(new RegExp(characters.join('\\s*')));
      check(characters.length > 0 && offset >= 0, 'The text on screen is not in the document.');
      return offset;
    },
    viewWidth: () => editor.viewport().width,
    /** Puts whole lines on the clipboard, and gives them. */
    async copyLines(from: number, count: number) {
      const text = `${expected.slice(from).split('\n', count).join('\n')}\n`;
      await navigator.clipboard.writeText(text);
      return text;
    },
    setWidth: (width: number) => frames().forEach(({ style }) => (style.width = `${width}px`)),
    showTab: (shown: number) => frames().forEach((frame, index) => (frame.hidden = index !== shown)),
    ...screen,
    checkScreenFull() {
      const { top, bottom } = screen.textEdges();
      check(top < 60 && bottom > innerHeight - 60, `Text is drawn only from ${top} to ${bottom} px.`);
    },
    checkEdited(from: number, to: number, insert: string) {
      expected = expected.slice(0, from) + insert + expected.slice(to);
      checkText();
    },
    caretLine: () => editor.caretLine(),
    checkText,
    checkTyped(typed: string) {
      expected = [0, ...carets].map((from, index) => expected.slice(from, carets[index])).join(typed);
      carets = carets.map((offset, index) => offset + (index + 1) * typed.length);
      checkText();
    },
    checkShown: (text: string) => check(shows(text), `"${text}" is not on screen.`),
    /** How many colours the visible text has. */
    colourCount() {
      const colours = new Set<string>();
      for (const row of visibleRows()) {
        const texts = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
        for (let text; (text = texts.nextNode());) {
          if (text.nodeValue!.trim()) colours.add(getComputedStyle(text.parentElement!).color);
        }
      }
      return colours.size;
    },
    async findAll(text: string) {
      let count = 0;
      const wall = await timeToPaint(async () => (count = await editor.findAll(text)));
      return { count, wall };
    },
    checkCount(text: string, count: number) {
      const right = expected.split(text).length - 1;
      check(count === right, `Found ${count} matches of ${right}.`);
    },
    replaceAll: (text: string, replacement: string) => timeToPaint(() => editor.replaceAll(text, replacement)),
    checkReplaced(text: string, replacement: string) {
      expected = expected.replaceAll(text, replacement);
      checkText();
    },
    collapseAll: () => timeToPaint(() => editor.folding!.collapseAll()),
    rowCount: () => editor.folding!.rowCount(),
    /** Inserts a letter at a random place and deletes it again, so that the document keeps its size. */
    async editAtRandom(count: number) {
      for (let done = 0; done < count; done += 2) {
        const offset = random(expected.length);
        editor.edit!(offset, offset, 'x');
        editor.edit!(offset, offset + 1, '');
        if (done % 1000 === 0) await nextFrame();
      }
    },
    loadTrace(json: string) {
      trace = JSON.parse(json);
    },
    replayTrace: () => nextTask().then(() => void (trace.result = replay!(trace.start, trace.patches))),
    checkTrace: () => check(trace.result?.toString() === trace.end, 'The trace ended in the wrong text.'),
  };
}

export type Harness = ReturnType<typeof createHarness>;

export function offer(adapter: Adapter) {
  Object.assign(globalThis, { harness: createHarness(adapter) });
}
