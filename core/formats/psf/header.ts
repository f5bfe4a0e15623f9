import type { Size } from '../../bitmap';
import { UserError } from '../../errors';
import { MAX_CELL_SIDE_PX, MAX_FILE_BYTES } from '../../limits';
import { MAX_CODE_POINT } from '../../unicode/code-point';
import { countOf } from '../../words';
import { packedLength } from '../shared/rows';
import {
  type Psf2Field,
  PSF1_HEADER_BYTES,
  PSF1_MODE,
  PSF2_FIELDS,
  PSF2_HAS_TABLE,
  PSF2_HEADER_BYTES,
  PSF2_MAGIC,
  psfVersion,
} from './layout';

export interface PsfHeader {
  readonly version: 1 | 2;
  readonly cellSize: Size;
  readonly slotCount: number;
  readonly slotBytes: number;
  readonly slotsOffset: number;
  readonly hasTable: boolean;
}

/** Checked against the file's length and our limits. */
export function readHeader(bytes: Uint8Array): PsfHeader {
  const version = psfVersion(bytes);
  if (!version) throw new UserError('It does not start as a PSF font does.');
  if (bytes.length < (version === 1 ? PSF1_HEADER_BYTES : PSF2_HEADER_BYTES)) {
    throw new UserError(`At byte ${bytes.length}, it is cut short inside its header.`);
  }
  const header = version === 1 ? readPsf1Header(bytes) : readPsf2Header(bytes);
  const { cellSize, slotCount, slotBytes, slotsOffset } = header;
  const { width, height } = cellSize;
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_CELL_SIDE_PX) {
    throw new UserError(
      `Its header gives a cell of ${width}x${height} pixels, and each side must be from 1 to ${MAX_CELL_SIDE_PX}.`,
    );
  }
  if (slotBytes < packedLength(cellSize)) {
    throw new UserError(
      `Its header gives each glyph ${countOf(slotBytes, 'byte')}, and a cell of ${width}x${height} needs ${packedLength(cellSize)}.`,
    );
  }
  const end = slotsOffset + slotCount * slotBytes;
  if (end > bytes.length) {
    throw new UserError(
      `At byte ${bytes.length}, it is cut short: its ${countOf(slotCount, 'glyph')} would end at byte ${end}.`,
    );
  }
  if (slotCount > MAX_CODE_POINT + 1 || slotCount * width * height > MAX_FILE_BYTES) {
    throw new UserError(
      `Its header gives ${countOf(slotCount, 'glyph')} of ${width}x${height} pixels, which is more than a font can hold.`,
    );
  }
  return header;
}

function readPsf1Header([, , mode, charsize]: Uint8Array): PsfHeader {
  const tableBits = PSF1_MODE.hasTable | PSF1_MODE.hasSequences;
  if (mode > (PSF1_MODE.has512 | tableBits)) {
    throw new UserError(`At byte 2, ${mode} is not a known PSF1 mode.`);
  }
  return {
    version: 1,
    cellSize: { width: 8, height: charsize },
    slotCount: mode & PSF1_MODE.has512 ? 512 : 256,
    slotBytes: charsize,
    slotsOffset: PSF1_HEADER_BYTES,
    hasTable: (mode & tableBits) !== 0,
  };
}

function readPsf2Header(bytes: Uint8Array): PsfHeader {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const field = (name: Psf2Field): number =>
    view.getUint32(PSF2_MAGIC.length + 4 * PSF2_FIELDS.indexOf(name), true);
  if (field('version') !== 0) {
    throw new UserError(`At byte 4, its PSF2 version is ${field('version')}; only 0 is known.`);
  }
  if (field('headersize') < PSF2_HEADER_BYTES) {
    throw new UserError(
      `At byte 8, its header size is ${field('headersize')}, and must be at least ${PSF2_HEADER_BYTES}.`,
    );
  }
  return {
    version: 2,
    cellSize: { width: field('width'), height: field('height') },
    slotCount: field('length'),
    slotBytes: field('charsize'),
    slotsOffset: field('headersize'),
    hasTable: (field('flags') & PSF2_HAS_TABLE) !== 0,
  };
}
