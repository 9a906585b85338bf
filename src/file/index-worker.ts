import { indexPages } from './index-pages.js';
import { serveTask } from '../tasks/worker-host.js';

serveTask(indexPages);
