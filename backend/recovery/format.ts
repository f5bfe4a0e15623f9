// A journal is the line "Inkgrid journal 1", and then records. A record is three little-endian
// 32-bit numbers (its payload's length, the CRC-32 of that length, the CRC-32 of the payload) and
// the payload, in MessagePack:
//   1. the label;
//   2. the font as it was opened, deflated;
//   3. the changes that have been saved since;
//   4. and onwards, unsaved changes.
// So a journal needs no other file, and its work outlives the project's folder.
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { decode, encode } from '@msgpack/msgpack';
import { z } from 'zod';
import type { Change } from '../../core/document/change';
import type { FontData, FontDocument } from '../../core/document/document';
import { changeSchema } from '../../core/document/schemas';
import { withChanges } from './change-set';

const VERSION = 1;
const FRAME_BYTES = 12;
export const SIGNATURE = Buffer.from(`Inkgrid journal ${VERSION}\n`);

const labelSchema = z.object({ name: z.string(), folder: z.string().nullable() });
export type Label = z.infer<typeof labelSchema>;
const changesSchema = z.array(changeSchema);

export class NewerJournalError extends Error {}

export interface JournalContents {
  readonly label: Label;
  /** As it was last read from its folder, or saved there. */
  readonly savedFont: FontDocument;
  readonly editedFont: FontDocument;
  /** A record is bad, and not merely cut short: it and those after it are left out. */
  readonly isDamaged: boolean;
}

function frame(payload: Uint8Array): Buffer {
  const head = Buffer.alloc(FRAME_BYTES);
  head.writeUInt32LE(payload.length, 0);
  head.writeUInt32LE(zlib.crc32(head.subarray(0, 4)), 4);
  head.writeUInt32LE(zlib.crc32(payload), 8);
  return Buffer.concat([head, payload]);
}

export function encodeRecord(value: Label | readonly Change[]): Buffer {
  return frame(encode(value, { ignoreUndefined: true }));
}

/** Reads the font at once, and compresses it on another thread. */
export async function encodeFontRecord(font: FontData): Promise<Buffer> {
  const pixelBytes = font.sheets.reduce((sum, { pixels }) => sum + pixels.length, 0);
  const initialBufferSize = Math.ceil(pixelBytes * 1.1) + 4096;
  const bytes = encode(font, { ignoreUndefined: true, initialBufferSize });
  // In one piece, so that it need not wait for a busy main thread between chunks.
  const chunkSize = Math.max(bytes.length >> 2, 4096);
  return frame(await promisify(zlib.deflateRaw)(bytes, { level: 1, chunkSize }));
}

function splitRecords(bytes: Buffer): { payloads: Buffer[]; isDamaged: boolean } {
  const version = /^Inkgrid journal (\d+)\n/.exec(bytes.toString('latin1', 0, 32))?.[1];
  if (Number(version) > VERSION) throw new NewerJournalError();
  if (Number(version) !== VERSION) throw new Error('It is not a journal.');
  const payloads: Buffer[] = [];
  let rest = bytes.subarray(SIGNATURE.length);
  while (rest.length >= FRAME_BYTES) {
    if (zlib.crc32(rest.subarray(0, 4)) !== rest.readUInt32LE(4)) {
      // A power cut can leave zeros where the last record was to go.
      return { payloads, isDamaged: rest.some((byte) => byte !== 0) };
    }
    const end = FRAME_BYTES + rest.readUInt32LE(0);
    if (end > rest.length) break;
    const payload = rest.subarray(FRAME_BYTES, end);
    if (zlib.crc32(payload) !== rest.readUInt32LE(8)) return { payloads, isDamaged: true };
    payloads.push(payload);
    rest = rest.subarray(end);
  }
  return { payloads, isDamaged: false };
}

export function decodeLabel(bytes: Buffer): Label {
  return labelSchema.parse(decode(splitRecords(bytes).payloads[0]));
}

/** Throws unless the first three records are whole. */
export function decodeJournal(bytes: Buffer): JournalContents {
  const { payloads, isDamaged } = splitRecords(bytes);
  const [label, font, saved, ...unsaved] = payloads;
  const changesIn = (payload: Buffer): Change[] => changesSchema.parse(decode(payload));
  const savedFont = withChanges(decode(zlib.inflateRawSync(font)) as FontData, changesIn(saved));
  const editedFont = withChanges(savedFont.toData(), unsaved.flatMap(changesIn));
  return { label: labelSchema.parse(decode(label)), savedFont, editedFont, isDamaged };
}
