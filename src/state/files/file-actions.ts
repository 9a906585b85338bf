export { exportSource } from './export-state.js';
export { open, retry } from './open.js';
export { save } from './save.js';
