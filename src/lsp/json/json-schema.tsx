import { useEffect, useMemo } from 'react';
import { useEditorStore, useLatest } from '../../index.js';
import { LanguageServer, type LanguageServerProps } from '../parts/language-server.js';
import { jsonClient, type SchemaResolver } from './json-client.js';
import type { JsonSettings } from './json-protocol.js';

export interface JsonSchemaProps extends Pick<LanguageServerProps, 'features' | 'hints'> {
  /** A schema, or an address for `resolveSchema`. Without it, the document's own `$schema` is used. */
  readonly schema?: object | boolean | string;
  /** Gives the schemas that `schema`, `$ref` and `$schema` name by address. Without it, none is fetched. */
  readonly resolveSchema?: SchemaResolver;
  /** Allows comments. @default false */
  readonly comments?: boolean;
  /** Allows a comma after the last item. @default false */
  readonly trailingCommas?: boolean;
  /** The type of the markers of values that break the schema. Bad syntax is always an error. @default 'warning' */
  readonly severity?: 'error' | 'warning';
}

let lastDocument = 0;
const createUri = () => `inmemory://json/${++lastDocument}.json`;

/** Checks its editor's JSON against a schema, and completes and explains its names and values. */
export function JsonSchema(props: JsonSchemaProps) {
  const { schema, resolveSchema, comments = false, trailingCommas = false, severity = 'warning', ...rest } = props;
  if (schema === null || Array.isArray(schema) || !/object|boolean|string|undefined/.test(typeof schema)) {
    throw new TypeError('A schema must be an object, a boolean or an address.');
  }
  const store = useEditorStore();
  const uri = store.companion(createUri);
  const { client, provide } = jsonClient();
  // As text, so that a schema that is written inline is not sent again at every render.
  const settings = useMemo(
    () => JSON.stringify({ schema, comments, trailingCommas, severity }),
    [schema, comments, trailingCommas, severity],
  );
  const resolver = useLatest(resolveSchema);
  const canResolve = !!resolveSchema;
  useEffect(() => {
    const resolve = canResolve ? (address: string) => resolver.current?.(address) : undefined;
    return provide(uri, { settings: JSON.parse(settings) as JsonSettings, resolve });
  }, [provide, uri, settings, canResolve, resolver]);
  useEffect(() => {
    // Report a missing package to the developer, whether or not the editor has a status item.
    function check() {
      const { state, error } = client.getStatus();
      if (state === 'failed') store.reportError(error);
    }
    check();
    return client.subscribe(check);
  }, [client, store]);
  return <LanguageServer {...rest} client={client} uri={uri} languageId="json" />;
}
