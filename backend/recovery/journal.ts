import fs from 'node:fs/promises';
import path from 'node:path';
import type { Change } from '../../core/document/change';
import type { FontData } from '../../core/document/document';
import { ChangeSet } from './change-set';
import { type Label, SIGNATURE, encodeFontRecord, encodeRecord } from './format';
import { releaseJournalPath } from './ownership';

/** A stroke's many small edits go out together. */
const BATCH_MS = 100;
const RETRY_MS = 2000;
/** Appended bytes must also outweigh the rest, so that compacting costs a constant per byte. */
const MIN_COMPACTED_BYTES = 1 << 20;
export const DRAFT_SUFFIX = '.draft';

async function writeAndSync(
  filePath: string,
  flags: string | number,
  bytes: Buffer,
): Promise<void> {
  const file = await fs.open(filePath, flags, 0o600);
  try {
    await file.writeFile(bytes);
    await file.datasync();
  } finally {
    await file.close();
  }
}

/** Keeps one project's unsaved work on disk, in the background. The file exists while there is any. */
export class Journal {
  readonly #fontRecord: Promise<Buffer>;
  readonly #saved = new ChangeSet();
  #unsaved: ChangeSet | undefined;
  #unwritten = new ChangeSet();
  /** Undefined if the file must be written anew. */
  #roomBytes: number | undefined;
  #timer: NodeJS.Timeout | undefined;
  #lastWrite = Promise.resolve();
  #isClosed = false;

  constructor(
    private readonly filePath: string,
    openedFont: FontData,
    private readonly label: () => Label,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.#fontRecord = encodeFontRecord(openedFont);
  }

  record(changes: readonly Change[]): void {
    if (this.#isClosed) return;
    (this.#unsaved ??= new ChangeSet()).add(changes);
    this.#unwritten.add(changes);
    this.#flushIn(BATCH_MS);
  }

  /** All that was recorded is now in the project's folder. */
  reset(): Promise<void> {
    this.#saved.add(this.#unsaved?.list() ?? []);
    this.#unsaved = undefined;
    this.#roomBytes = undefined;
    return this.flush();
  }

  /** Never rejects. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#isClosed) return this.#lastWrite;
    return (this.#lastWrite = this.#lastWrite.then(() =>
      this.#write().catch((error: unknown) => {
        this.#roomBytes = undefined;
        if (!this.#unsaved) return;
        this.onFailure(error);
        this.#flushIn(RETRY_MS);
      }),
    ));
  }

  /** Leaves any unsaved work for the next start. */
  async close(): Promise<void> {
    const written = this.flush();
    this.#isClosed = true;
    await written;
    releaseJournalPath(this.filePath);
  }

  discard(): Promise<void> {
    this.#unsaved = undefined;
    return this.close();
  }

  #flushIn(delayMs: number): void {
    this.#timer ??= setTimeout(() => void this.flush(), delayMs).unref();
  }

  async #write(): Promise<void> {
    const fontRecord = await this.#fontRecord;
    const unwritten = this.#unwritten.list();
    this.#unwritten = new ChangeSet();
    if (!this.#unsaved) return fs.rm(this.filePath, { force: true });
    if (this.#roomBytes !== undefined && this.#roomBytes > 0) {
      if (unwritten.length === 0) return;
      const record = encodeRecord(unwritten);
      this.#roomBytes -= record.length;
      const { O_WRONLY, O_APPEND } = fs.constants;
      // If the file has gone or ends in half a record, only a whole new one will do.
      return writeAndSync(this.filePath, O_WRONLY | O_APPEND, record).catch(() => {
        this.#roomBytes = undefined;
        return this.#write();
      });
    }
    const bytes = Buffer.concat([
      SIGNATURE,
      encodeRecord(this.label()),
      fontRecord,
      encodeRecord(this.#saved.list()),
      encodeRecord(this.#unsaved.list()),
    ]);
    this.#roomBytes = Math.max(bytes.length, MIN_COMPACTED_BYTES);
    await this.#replaceFile(bytes);
  }

  async #replaceFile(bytes: Buffer): Promise<void> {
    const folder = path.dirname(this.filePath);
    const draftPath = this.filePath + DRAFT_SUFFIX;
    await fs.mkdir(folder, { recursive: true });
    try {
      await writeAndSync(draftPath, 'w', bytes);
      await fs.rename(draftPath, this.filePath);
    } catch (error) {
      await fs.rm(draftPath, { force: true });
      throw error;
    }
    // So that the new name outlasts a power cut. Windows cannot sync a folder.
    const handle = await fs.open(folder, 'r').catch(() => undefined);
    await handle?.sync().catch(() => undefined);
    await handle?.close();
  }
}
