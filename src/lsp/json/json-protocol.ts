/** How one document is checked. */
export interface JsonSettings {
  /** A schema, or the address of one. */
  readonly schema?: object | boolean | string;
  readonly comments: boolean;
  readonly trailingCommas: boolean;
  readonly severity: 'error' | 'warning';
}

/** The server asks for a document's settings: `{ uri }`. */
export const SETTINGS_REQUEST = 'json/settings';

/** The server asks for the text of a schema that a document needs: `{ uri, address }`. */
export const SCHEMA_REQUEST = 'json/schema';

/** The client says that a document's settings have changed: `{ uri }`. */
export const SETTINGS_CHANGED = 'json/settingsChanged';
