import { serveTask } from '../../tasks/worker-host.js';
import { matchParts } from './match-parts.js';

serveTask(matchParts);
