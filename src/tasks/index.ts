export { createPause, type Pause } from './time-slices.js';
export { serveTask, WorkerHost, type RunOptions, type Task } from './worker-host.js';
