import { LazyLog } from '@melloware/react-logviewer';
import { createRoot } from 'react-dom/client';
import { offer } from './feed.js';

// It has no way to drop old lines.
offer(
  () =>
    new Promise((resolve) =>
      createRoot(document.getElementById('root')!).render(
        <div style={{ height: 860 }}>
          <LazyLog
            external
            follow
            rowHeight={19}
            enableSearch={false}
            ref={(log) => void (log && resolve({ append: (_text, lines) => log.appendLines(lines) }))}
          />
        </div>,
      ),
    ),
);
