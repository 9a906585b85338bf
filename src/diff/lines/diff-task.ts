import type { Task } from '../../core.js';
import { compareLines, type ComparedLines, type LineComparison } from './compare-lines.js';
import { runInSlices } from './steps.js';

export const diffTask: Task<LineComparison, ComparedLines> = (request, pause) =>
  runInSlices(compareLines(request), pause);
