/** A viewer that follows its end. */
export interface Viewer {
  /** Takes whole lines, both ways, so that no viewer pays for converting them. */
  append(text: string, lines: string[]): void;
}

const LINES_PER_SECOND = 50_000;
const CHUNK_MILLISECONDS = 10;
const CHUNK_LINES = (LINES_PER_SECOND * CHUNK_MILLISECONDS) / 1000;

/** How many times the length of the stream a viewer may take. */
const PATIENCE = 5;

const LEVELS = ['INFO', 'INFO', 'DEBUG', 'INFO', '\x1b[33mWARN\x1b[0m', 'INFO', 'DEBUG'];

const chunks = Array.from({ length: 23 }, (_, chunk) =>
  Array.from({ length: CHUNK_LINES }, (_, index) => {
    const line = chunk * CHUNK_LINES + index;
    const time = `2026-03-01T10:${10 + (line % 50)}:${10 + (line % 47)}.${100 + (line % 900)}Z`;
    return `${time} ${LEVELS[line % LEVELS.length]} [worker-${line % 16}] request=${line} route=/api/v2/orders took=${line % 90}ms`;
  }),
);

let feeds = 0;

function isInView(text: string): boolean {
  const walker = document.createTreeWalker(document.getElementById('root')!, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    if (!node.textContent!.includes(text)) continue;
    const { top, bottom } = node.parentElement!.getBoundingClientRect();
    if (top >= 0 && bottom <= innerHeight && bottom > top) return true;
  }
  return false;
}

/** Offers the page's viewer to the benchmark. */
export function offer(mount: (variant: string) => Promise<Viewer>): void {
  let viewer: Viewer;
  globalThis.logs = {
    mount: async (variant) => void (viewer = await mount(variant)),
    // Each chunk comes in a task of its own, as a socket's messages do. A viewer that is far behind is spared the rest.
    async feed(seconds) {
      const start = performance.now();
      for (let chunk = 0; chunk < (seconds * 1000) / CHUNK_MILLISECONDS; chunk++) {
        await new Promise((resolve) => setTimeout(resolve, start + chunk * CHUNK_MILLISECONDS - performance.now()));
        if (performance.now() - start > PATIENCE * seconds * 1000) return false;
        const lines = chunks[chunk % chunks.length]!;
        viewer.append(`${lines.join('\n')}\n`, lines);
      }
      viewer.append(`finished_${++feeds}\n`, [`finished_${feeds}`]);
      return true;
    },
    showsEnd: () => isInView(`finished_${feeds}`),
  };
}

declare global {
  var logs: {
    mount(variant: string): Promise<void>;
    /** Gives whether the viewer took the whole stream. */
    feed(seconds: number): Promise<boolean>;
    showsEnd(): boolean;
  };
}
