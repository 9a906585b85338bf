import { titleOf, type Bytes, type CheckedSource } from './byte-source.js';
import { changedError, isChangedError } from './errors.js';
import { hasFingerprint, type Fingerprint } from './fingerprint.js';

/** What has happened to a file since its document took it in. `replaced`: it no longer starts as it did. */
export type FileChange = 'none' | 'grown' | 'truncated' | 'replaced' | 'removed';

/** A busy log can be written to again between being looked up and being read. */
const MAX_TRIES = 20;

/** Tracks the versions of one file. A handle or a URL gives a new version each time that the file grows. */
export class LiveSource implements CheckedSource {
  /** How much of the file the document has taken in, and the stamp that the file had then. */
  size: number;
  stamp: string | undefined;
  /** Whether a read that finds the file grown goes on in the new version. */
  followsGrowth = false;
  /** A version that was replaced or truncated, and whose reads cannot detect that because it has no stamp. */
  private lost: CheckedSource | undefined;

  constructor(
    /** The version that is read from. It may be larger than `size`. */
    public version: CheckedSource,
    public fingerprint: Fingerprint,
  ) {
    ({ size: this.size, stamp: this.stamp } = version);
  }

  get name() {
    return this.version.name;
  }

  get blob() {
    return this.version.blob;
  }

  get handle() {
    return this.version.handle;
  }

  get isCopy() {
    return this.version.isCopy;
  }

  async read(from: number, to: number, signal?: AbortSignal): Promise<Bytes> {
    for (let tries = 1; ; tries++) {
      const { version } = this;
      if (version === this.lost) throw changedError(titleOf(this));
      try {
        return await version.read(from, to, signal);
      } catch (error) {
        if (!isChangedError(error) || !this.followsGrowth || tries === MAX_TRIES) throw error;
        if (version === this.version && (await this.check(signal)) !== 'grown') throw error;
      }
    }
  }

  /** Looks the file up again. If it has only grown, reads go to the new version. */
  async check(signal?: AbortSignal): Promise<FileChange> {
    const { version } = this;
    const change = await this.compare(signal);
    const isGone = change === 'truncated' || change === 'replaced';
    this.lost = isGone && version.stamp === undefined && !version.isCopy ? version : undefined;
    return change;
  }

  private async compare(signal?: AbortSignal): Promise<FileChange> {
    for (let tries = 1; ; tries++) {
      const { version, size, stamp, fingerprint } = this;
      if (!version.reopen) return 'none';
      const now = await version.reopen(signal).catch((error: unknown) => {
        if (!isChangedError(error)) throw error;
      });
      if (!now) return 'removed';
      if (now.size < size) return 'truncated';
      if (now.size === size && now.stamp !== undefined) return now.stamp === stamp ? 'none' : 'replaced';
      try {
        if (!(await hasFingerprint(now, fingerprint, signal))) return 'replaced';
      } catch (error) {
        if (!isChangedError(error) || tries === MAX_TRIES) throw error;
        continue;
      }
      if (version === this.version) this.version = now;
      return now.size > size ? 'grown' : 'none';
    }
  }

  /** Follows the file from now on, and tells whether it has grown. */
  async acceptGrowth(signal?: AbortSignal): Promise<boolean> {
    this.followsGrowth = true;
    return (await this.check(signal)) === 'grown';
  }
}
