import { createLanguageClient, type LanguageClient } from '../client.js';
import { createTransport } from '../connection/transport.js';
import { openJsonChannel } from './json-channel.js';
import { SCHEMA_REQUEST, SETTINGS_CHANGED, SETTINGS_REQUEST, type JsonSettings } from './json-protocol.js';

/** Gives the schema at an address, as an object or as text, or `undefined` to refuse. */
export type SchemaResolver = (
  address: string,
) => object | string | undefined | PromiseLike<object | string | undefined>;

export interface JsonDocumentSource {
  readonly settings: JsonSettings;
  readonly resolve: SchemaResolver | undefined;
}

/** The worker outlives its last editor by this long, as the next is often just about to mount. */
const IDLE_MILLISECONDS = 5000;

function createJsonClient() {
  const sources = new Map<string, JsonDocumentSource>();
  const client: LanguageClient = createLanguageClient({ transport: createTransport(openJsonChannel) });
  let idle: ReturnType<typeof setTimeout> | undefined;
  client.onRequest(SETTINGS_REQUEST, (params) => sources.get((params as { uri: string }).uri)?.settings ?? {});
  client.onRequest(SCHEMA_REQUEST, async (params) => {
    const { uri, address } = params as { uri: string; address: string };
    const { resolve } = sources.get(uri) ?? {};
    const schema = await resolve?.(address);
    if (!schema)
      throw new Error(resolve ? 'This address is not known' : 'Schemas are not fetched without resolveSchema');
    return typeof schema === 'string' ? schema : JSON.stringify(schema);
  });
  return {
    client,
    /** Has a document checked by these settings, until the result is called. */
    provide(uri: string, source: JsonDocumentSource): () => void {
      clearTimeout(idle);
      sources.set(uri, source);
      if (/ready|slow/.test(client.getStatus().state)) client.notify(SETTINGS_CHANGED, { uri });
      return () => {
        if (sources.get(uri) === source) sources.delete(uri);
        if (sources.size === 0) idle = setTimeout(client.stop, IDLE_MILLISECONDS);
      };
    },
  };
}

let shared: ReturnType<typeof createJsonClient> | undefined;

/** One worker serves all the editors of a page. */
export const jsonClient = () => (shared ??= createJsonClient());
