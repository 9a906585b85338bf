import { serveTask } from '../file/worker-host.js';
import { scanParts } from './scan-parts.js';

serveTask(scanParts);
