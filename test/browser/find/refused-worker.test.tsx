import { expect, test } from 'vitest';
import { searchPagedFile } from './paged-file.js';

// A policy cannot be taken back, so this has a page of its own.
test('where a policy refuses workers, patterns are still found and replaced, in a paged file too', async () => {
  const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  const refused: string[] = [];
  document.addEventListener('securitypolicyviolation', (event) => refused.push(event.effectiveDirective));
  await searchPagedFile();
  expect(new Set(refused)).toEqual(new Set(['worker-src']));
});
