import type { DecodedFile } from '../file/decode-file.js';
import type { Change } from '../text/change.js';
import { Mapping } from '../text/mapping.js';
import type { TextRange } from '../text/positions.js';
import { addListener, callEach } from './listeners.js';
import type { FindDocument, FindTarget, FindText } from './target.js';

/** A `File`, or a name with its text or its bytes. A name may be a path such as `src/main.ts`. */
export type SearchedFile =
  | File
  | { readonly name: string; readonly text: string | (() => string | Promise<string>); readonly readOnly?: boolean }
  | { readonly name: string; readonly blob: Blob; readonly encoding?: string; readonly readOnly?: boolean };

/** The new contents of a file. The file itself is never written. */
export interface ReplacedFile {
  readonly file: SearchedFile;
  readonly name: string;
  readonly text: string;
  /** The text in the file's own encoding, with its byte order mark. Throws if the encoding cannot hold it. */
  toBlob(): Blob;
}

export interface FilesTargetOptions {
  /** @default 'Files' */
  readonly name?: string;
  /** Called with the new contents of each file in which something was replaced. */
  readonly onReplace?: (replaced: ReplacedFile) => void | Promise<void>;
  /** Called when a match is chosen, so that the app can open its file. */
  readonly onSelect?: (file: SearchedFile, range: TextRange) => void;
}

export interface FilesTarget extends FindTarget {
  /** The files in which something was replaced. Later searches see these contents. */
  replacedFiles(): ReplacedFile[];
}

const MAX_FILE_SIZE = 256 * 2 ** 20;

/** Searches files that no editor has open, reading one at a time. */
export function filesTarget(
  files: Iterable<SearchedFile> | ArrayLike<SearchedFile>,
  options: FilesTargetOptions = {},
): FilesTarget {
  const replaced = new Map<SearchedFile, ReplacedFile>();
  const listeners = new Set<(changed: 'text') => void>();

  function toDocument(file: SearchedFile): FindDocument {
    const path = (file as Partial<File>)?.webkitRelativePath || file?.name;
    if (typeof path !== 'string' || !('text' in file || 'blob' in file)) {
      throw new TypeError('Each file must be a File, { name, text } or { name, blob }.');
    }
    const folders = path.split('/').filter(Boolean);
    let encode: DecodedFile['encode'] | undefined;
    let last: WeakRef<FindText> | undefined;
    const changes: Change[] = [];

    async function readText(): Promise<string> {
      if (!('size' in file) && 'text' in file) return typeof file.text === 'string' ? file.text : file.text();
      const { blob, encoding } = 'blob' in file ? file : { blob: file, encoding: undefined };
      if (blob.size > MAX_FILE_SIZE) throw new RangeError('It is over 256 MB. Open it in an editor to search it.');
      const decoded = await (await import('../file/decode-file.js')).decodeFile(blob, { encoding });
      ({ encode } = decoded);
      return decoded.text;
    }

    return {
      id: file,
      name: folders.pop() ?? path,
      folders,
      readOnly: 'readOnly' in file && file.readOnly,
      async read() {
        // Bytes do not change, so their text is decoded again only once nothing holds it.
        const text = replaced.get(file)?.text ?? (encode && last?.deref()?.text) ?? (await readText());
        const seen = changes.length;
        const content = { text, changes: () => changes.slice(seen) };
        if (!last?.deref()) last = new WeakRef(content);
        return content;
      },
      select: (range) => options.onSelect?.(file, range),
      async apply(change) {
        const text = change.after.toString();
        const steps = [...changes, change];
        const edits = () => steps.reduce<Mapping>((all, step) => all.compose(step), new Mapping());
        const contents = { file, name: path, text, toBlob: () => new Blob([encode ? encode(text, edits()) : text]) };
        await options.onReplace?.(contents);
        replaced.set(file, contents);
        changes.push(change);
        callEach(listeners, 'text');
      },
    };
  }

  const documents = Array.from(files, toDocument);
  return {
    name: options.name ?? 'Files',
    documents: () => documents,
    subscribe: (listener) => addListener(listeners, listener),
    replacedFiles: () => [...replaced.values()],
  };
}
