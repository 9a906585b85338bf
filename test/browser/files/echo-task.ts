import type { Pause } from '../../../src/tasks/time-slices.js';

/** Tells where it runs. It can also fail, or never end. */
export async function echoTask(input: string, pause: Pause): Promise<string> {
  if (input === 'fail') throw new RangeError('asked to fail');
  while (input === 'spin') await pause();
  return `${input} ${typeof document === 'undefined' ? 'in a worker' : 'on the page'}`;
}
