import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { BlobReader } from '../../src/file/blob-reader.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

test('a pending read outlasts a collection, though the platform holds its stream only weakly', async () => {
  let source: WeakRef<ReadableByteStreamController> | undefined;
  const stream = () => new ReadableStream({ type: 'bytes', start: (given) => void (source = new WeakRef(given)) });
  const onRead = vi.fn();
  void new BlobReader({ stream } as Blob).read(2).then(onRead);
  await setImmediate();
  collectGarbage();
  source!.deref()?.enqueue(Uint8Array.of(1, 2));
  await setImmediate();
  expect(onRead).toHaveBeenCalledWith(Uint8Array.of(1, 2));
});
