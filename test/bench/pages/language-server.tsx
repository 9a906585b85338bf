import { createLanguageClient, LanguageServer, workerTransport } from 'ropewalk/lsp';
import type { Setup } from './adapter.js';

export function languageServerPart(initializationOptions: Setup['server']) {
  const start = () => new Worker(new URL('./server-worker.ts', import.meta.url), { type: 'module' });
  const client = createLanguageClient({ transport: workerTransport(start), initializationOptions });
  return <LanguageServer client={client} uri="file:///main.js" languageId="javascript" />;
}
