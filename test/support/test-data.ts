import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = resolve(dirname(fileURLToPath(import.meta.url)), '../..');
const folder = resolve(root, process.env.ROPEWALK_TEST_DATA ?? '../shared/data');

/** The folder of outside test data, or undefined where there is none. Use it with `test.skipIf(!testData)`. */
export const testData: string | undefined = existsSync(folder) ? folder : undefined;
