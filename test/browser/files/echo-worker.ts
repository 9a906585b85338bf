import { serveTask } from '../../../src/tasks/worker-host.js';
import { echoTask } from './echo-task.js';

serveTask(echoTask);
