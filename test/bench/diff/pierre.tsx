import { parseDiffFromFile, preloadHighlighter } from '@pierre/diffs';
import { FileDiff, Virtualizer, WorkerPoolContextProvider } from '@pierre/diffs/react';
import HighlightWorker from '@pierre/diffs/worker/worker-portable.js?worker';
import { createRoot } from 'react-dom/client';
import { offer } from './harness.js';

let diff: ReturnType<typeof parseDiffFromFile>;

offer({
  preload: () => preloadHighlighter({ themes: ['pierre-light', 'pierre-dark'], langs: ['javascript'] }),
  mount(parent, { original, modified }) {
    diff = parseDiffFromFile({ name: 'source.js', contents: original }, { name: 'source.js', contents: modified });
    // With a pool of workers it shows the diff at once, and the colours later.
    createRoot(parent).render(
      <WorkerPoolContextProvider
        poolOptions={{ workerFactory: () => new HighlightWorker(), poolSize: 1 }}
        highlighterOptions={{ langs: ['javascript'] }}
      >
        <Virtualizer style={{ height: 900, overflow: 'auto' }}>
          <FileDiff fileDiff={diff} options={{ diffStyle: 'split' }} />
        </Virtualizer>
      </WorkerPoolContextProvider>,
    );
  },
  showsChange: () =>
    !!document.querySelector('diffs-container')?.shadowRoot?.querySelector('[data-line-type="change-addition"]'),
  markedLines: () => diff.hunks.reduce((sum, hunk) => sum + hunk.additionLines + hunk.deletionLines, 0),
});
