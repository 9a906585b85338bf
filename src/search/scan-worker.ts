import { serveTask } from '../tasks/worker-host.js';
import { scanParts } from './scan-parts.js';

serveTask(scanParts);
