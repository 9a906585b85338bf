import { serveTask } from '../../core.js';
import { diffTask } from './diff-task.js';

serveTask(diffTask);
