import { indexPages } from './index-pages.js';
import { serveTask } from './worker-host.js';

serveTask(indexPages);
