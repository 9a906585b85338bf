import { serveTask } from '../../../src/file/worker-host.js';
import { echoTask } from './echo-task.js';

serveTask(echoTask);
