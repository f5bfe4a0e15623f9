import fs from 'node:fs';
import path from 'node:path';
import type { Change } from '../../core/document/change';
import type { FontData } from '../../core/document/document';
import { attempt } from '../files';
import { ChangeSet } from './change-set';
import { type Label, SIGNATURE, encodeFontRecord, encodeRecord } from './format';
import { releaseJournalPath } from './ownership';

const SYNC_DELAY_MS = 250;
const RETRY_MS = 2000;
/** Appended bytes must also outweigh the rest, so that compacting costs a constant per byte. */
const MIN_COMPACTED_BYTES = 1 << 20;
export const DRAFT_SUFFIX = '.draft';

/** As far as it can be done: the file may have gone, and Windows cannot sync a folder. */
async function syncToDisk(filePath: string, flags: string): Promise<void> {
  const handle = await fs.promises.open(filePath, flags).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close().catch(() => undefined);
}

/**
 * Keeps one project's unsaved work in a file, which exists while there is any. An edit is handed
 * to the system at once, which is enough to outlast a kill. The slow part, forcing it onto the
 * disk against a power cut, follows in the background.
 */
export class Journal {
  /** Until the font has been compressed, edits are only collected. */
  readonly ready: Promise<void>;
  #fontRecord: Buffer | undefined;
  readonly #saved = new ChangeSet();
  #unsaved: ChangeSet | undefined;
  /** How much more may be appended before the file is written anew. */
  #roomBytes = 0;
  #retryTimer: NodeJS.Timeout | undefined;
  #syncTimer: NodeJS.Timeout | undefined;
  #lastSync = Promise.resolve();
  #isClosed = false;

  constructor(
    private readonly filePath: string,
    openedFont: FontData,
    private readonly label: () => Label,
    /** Told of each attempt to write the file anew, with the error if it failed. */
    private readonly onWrite: (error?: unknown) => void,
  ) {
    this.ready = encodeFontRecord(openedFont).then((record) => {
      this.#fontRecord = record;
      this.#rewrite();
    }, onWrite);
  }

  record(changes: readonly Change[]): void {
    if (this.#isClosed) return;
    (this.#unsaved ??= new ChangeSet()).add(changes);
    if (this.#retryTimer) return;
    if (this.#roomBytes <= 0) return this.#rewrite();
    const record = encodeRecord(changes);
    this.#roomBytes -= record.length;
    try {
      this.#append(record);
    } catch {
      // The file has gone or may end in half a record: only a whole new one will do.
      this.#rewrite();
    }
  }

  /** Keeps the font even if it has no edits. */
  keep(): void {
    if (!this.#unsaved) this.record([]);
  }

  /** Another program has made `toFiles` to the folder; `toWork` leads from there to the open font. */
  followFiles(toFiles: readonly Change[], toWork: readonly Change[]): void {
    if (this.#isClosed) return;
    this.#saved.add(toFiles);
    (this.#unsaved ??= new ChangeSet()).add(toWork);
    this.#rewrite();
  }

  /** All that was recorded is now in the project's folder. */
  reset(): void {
    if (this.#isClosed || !this.#unsaved) return;
    this.#saved.add(this.#unsaved.list());
    this.#remove();
  }

  /** Leaves any unsaved work for the next start. */
  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await this.ready;
    if (this.#retryTimer) this.#rewrite();
    clearTimeout(this.#retryTimer);
    releaseJournalPath(this.filePath);
    if (this.#unsaved) await this.#sync();
  }

  discard(): void {
    if (this.#isClosed) return;
    this.#remove();
    void this.close();
  }

  #remove(): void {
    this.#unsaved = undefined;
    this.#roomBytes = 0;
    try {
      fs.rmSync(this.filePath, { force: true });
    } catch {
      // At worst its work is offered again.
    }
  }

  #append(record: Buffer): void {
    const descriptor = fs.openSync(this.filePath, fs.constants.O_WRONLY | fs.constants.O_APPEND);
    try {
      fs.writeFileSync(descriptor, record);
    } finally {
      fs.closeSync(descriptor);
    }
    this.#syncSoon();
  }

  #rewrite(): void {
    clearTimeout(this.#retryTimer);
    this.#retryTimer = undefined;
    if (!this.#fontRecord) return;
    if (!this.#unsaved) return this.#remove();
    const bytes = Buffer.concat([
      SIGNATURE,
      encodeRecord(this.label()),
      this.#fontRecord,
      encodeRecord(this.#saved.list()),
      encodeRecord(this.#unsaved.list()),
    ]);
    try {
      attempt('write to', path.dirname(this.filePath), () => this.#replaceFile(bytes));
      this.#roomBytes = Math.max(bytes.length, MIN_COMPACTED_BYTES);
      this.#syncSoon();
      this.onWrite();
    } catch (error) {
      this.#roomBytes = 0;
      this.#retryTimer = setTimeout(() => this.#rewrite(), RETRY_MS).unref();
      this.onWrite(error);
    }
  }

  #replaceFile(bytes: Buffer): void {
    const draftPath = this.filePath + DRAFT_SUFFIX;
    fs.mkdirSync(path.dirname(this.filePath), { recursive: true });
    try {
      // Only a file that replaces earlier work must be on the disk before it does.
      fs.writeFileSync(draftPath, bytes, { mode: 0o600, flush: fs.existsSync(this.filePath) });
      fs.renameSync(draftPath, this.filePath);
    } finally {
      fs.rmSync(draftPath, { force: true });
    }
  }

  #syncSoon(): void {
    this.#syncTimer ??= setTimeout(() => void this.#sync(), SYNC_DELAY_MS).unref();
  }

  #sync(): Promise<void> {
    clearTimeout(this.#syncTimer);
    return (this.#lastSync = this.#lastSync.then(async () => {
      this.#syncTimer = undefined;
      await syncToDisk(this.filePath, 'r+');
      await syncToDisk(path.dirname(this.filePath), 'r');
    }));
  }
}
