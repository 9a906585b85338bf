import type * as Service from 'vscode-json-languageservice';
import type { JsonSettings } from './json-protocol.js';

export type JsonService = Pick<typeof Service, 'getLanguageService' | 'TextDocument' | 'ClientCapabilities'>;

/** The service takes only absolute addresses, so relative ones count from a made-up folder with room above it. */
const LEVELS = 16;
const FOLDER = `relative:/${'~/'.repeat(LEVELS)}`;

function resolveRelativePath(address: string, base: string): string {
  try {
    return address && new URL(address, base.startsWith('inmemory:') ? FOLDER : base).href;
  } catch {
    return address;
  }
}

/** An address as it would have been written in the app's schema. */
function asWritten(address: string): string {
  return address.replace(/^relative:\/((?:~\/)*)/, (_, kept: string) =>
    '../'.repeat(Math.max(0, LEVELS - kept.length / 2)),
  );
}

/** A service for one document, so that no editor sees the schemas or the resolver of another. */
export function createJsonChecker(
  { getLanguageService, ClientCapabilities }: JsonService,
  uri: string,
  { schema, comments, trailingCommas, severity }: JsonSettings,
  readSchema: (address: string) => Promise<string>,
) {
  const service = getLanguageService({
    clientCapabilities: ClientCapabilities.LATEST,
    workspaceContext: { resolveRelativePath },
    schemaRequestService: (address) => readSchema(asWritten(address)),
  });
  const own =
    typeof schema === 'string'
      ? { uri: resolveRelativePath(schema, uri) }
      : { uri: `${uri}.schema`, schema: asObject(schema) };
  service.configure({ schemas: schema === undefined ? [] : [{ ...own, fileMatch: ['*'] }] });
  const level = (isAllowed: boolean) => (isAllowed ? 'ignore' : 'error');
  const levels = {
    comments: level(comments),
    trailingCommas: level(trailingCommas),
    schemaValidation: severity,
  } as const;
  let parsed: { version: number; tree: Service.JSONDocument } | undefined;

  /**
   * Calls the service with a parsed text. A document's own `$schema` would replace the app's, so it is blank for the
   * moment in which the service picks the schema.
   */
  function withTree<Result>(text: Service.TextDocument, call: (tree: Service.JSONDocument) => Result): Result {
    if (parsed?.version !== text.version) parsed = { version: text.version, tree: service.parseJSONDocument(text) };
    const { root } = parsed.tree;
    const named = schema !== undefined && root?.type === 'object' ? root.properties : [];
    const node = named.find(({ keyNode }) => keyNode.value === '$schema')?.valueNode;
    const { value } = node ?? {};
    if (node?.type === 'string') Object.assign(node, { value: '' });
    try {
      return call(parsed.tree);
    } finally {
      if (node?.type === 'string') Object.assign(node, { value });
    }
  }

  return { service, levels, withTree };
}

function asObject(schema: object | boolean | undefined): Service.JSONSchema {
  return typeof schema === 'object' ? schema : schema ? {} : { not: {} };
}
