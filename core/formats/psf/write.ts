import { type Size, blankBitmap } from '../../bitmap';
import { UserError } from '../../errors';
import type { PixelFont } from '../../font/pixel-font';
import { MAX_CELL_SIDE_PX } from '../../limits';
import { countOf } from '../../words';
import { advanceWarnings, kerningWarnings, omissionWarnings } from '../shared/cannot-hold';
import { cellGlyph, drawInk } from '../shared/glyphs';
import { packRows, packedLength } from '../shared/rows';
import type { WriteJob, Writer } from '../writer';
import {
  type Psf2Field,
  PSF2_FIELDS,
  PSF2_HAS_TABLE,
  PSF2_HEADER_BYTES,
  PSF2_MAGIC,
} from './layout';
import { type Arrangement, arrangeAll, arrangeForConsole, isPrintableAscii } from './slots';
import { encodeTable } from './unicode-table';

const FILE = 'A PSF file';
/** The kernel's character map has 16-bit entries, and kbd keeps the last two values as marks. */
const LAST_CONSOLE_CODE_POINT = 0xfffd;
const MAX_SIDE_ON_OLDER_KERNELS_PX = 32;
/** Of kbd 2.5, which Debian 12 has. */
const MAX_BYTES_FOR_OLDER_KBD = 65536;

interface PackedCells {
  readonly cellSize: Size;
  readonly drawings: Map<number, Uint8Array>;
  readonly tooWide: readonly number[];
}

export const psfWriter: Writer<PixelFont> = {
  async write(job) {
    const { font, codePoints, options } = job;
    const isForConsole = options.slots !== 'all';
    const isHeld = (codePoint: number): boolean =>
      !isForConsole || codePoint <= LAST_CONSOLE_CODE_POINT;
    const beyond = codePoints.filter((codePoint) => !isHeld(codePoint));
    if (beyond.length === codePoints.length) {
      throw new UserError(
        'The Linux console shows no character past U+FFFD, and these glyphs all lie there. For other uses, set the slots to "all".',
      );
    }
    const { cellSize, drawings, tooWide } = packCells(job, codePoints.filter(isHeld), isForConsole);
    const { slots, overflow } = arrange(drawings, options.slots);
    const omitted = new Set([...beyond, ...tooWide, ...overflow]);
    const written = { font, codePoints: codePoints.filter((codePoint) => !omitted.has(codePoint)) };
    const warnings = [
      ...omissionWarnings(
        `The Linux console holds ${slots.length} different drawings here, so the characters it needs most were kept. Choose a subset, or set the slots to "all" for other uses`,
        overflow,
      ),
      ...omissionWarnings('The Linux console shows no character past U+FFFD', beyond),
      ...omissionWarnings(
        `Every glyph must fit the ${countOf(cellSize.width, 'pixel')} by which this font's ASCII advances`,
        tooWide,
      ),
      ...advanceWarnings(FILE, written, cellSize.width),
      ...kerningWarnings(FILE, written),
    ];
    if (isForConsole && Math.max(cellSize.width, cellSize.height) > MAX_SIDE_ON_OLDER_KERNELS_PX) {
      warnings.push('Older Linux kernels load no console font larger than 32x32 pixels.');
    }
    const bytes = encodePsf2(cellSize, slots);
    if (isForConsole && bytes.length > MAX_BYTES_FOR_OLDER_KBD) {
      warnings.push(
        'Older versions of kbd, which has setfont, read no font larger than 64 KB. A subset or 256 slots makes the file smaller.',
      );
    }
    return {
      files: [{ path: `${job.fileStem}.psf`, bytes }],
      warnings,
      omitted: [...omitted].sort((a, b) => a - b),
    };
  },

  async readBack([{ bytes }]) {
    const { readPsf } = await import('./read');
    return { font: await readPsf(bytes), keeps: [] };
  },
};

function arrange(drawings: Map<number, Uint8Array>, slotsOption: unknown): Arrangement {
  if (slotsOption === 'all') return arrangeAll(drawings);
  // 256 are better where they do: the console takes the ninth bit of a slot from its colours.
  const small = arrangeForConsole(drawings, 256);
  const isEnough = slotsOption === '256' || small.overflow.length === 0;
  return isEnough ? small : arrangeForConsole(drawings, 512);
}

/**
 * A monospaced font's cell is wider than its advance if some glyphs overhang or are double-width.
 * Writing that cell would space all text out, so the advance serves instead where it can.
 */
function packCells(
  { font }: WriteJob<PixelFont>,
  codePoints: readonly number[],
  mayOmit: boolean,
): PackedCells {
  const pack = (width: number, left: number): PackedCells => {
    const cellSize = { width, height: font.info.cellSize.height };
    const drawings = new Map<number, Uint8Array>();
    const tooWide: number[] = [];
    const cell = blankBitmap(cellSize);
    for (const codePoint of codePoints) {
      cell.data.fill(0);
      if (drawInk(cellGlyph(font, codePoint).bitmap, cell, left, 0)) {
        drawings.set(codePoint, packRows(cell));
      } else {
        tooWide.push(codePoint);
      }
    }
    return { cellSize, drawings, tooWide };
  };
  const { width } = font.info.cellSize;
  const [advance, ...others] = new Set(
    codePoints.filter(isPrintableAscii).map((codePoint) => font.advance(codePoint)),
  );
  if (others.length === 0 && advance > 0 && advance <= MAX_CELL_SIDE_PX) {
    const packed = pack(advance, -font.origin);
    const isAcceptable = mayOmit
      ? !packed.tooWide.some(isPrintableAscii)
      : packed.tooWide.length === 0;
    if (isAcceptable) return packed;
  }
  return pack(width, 0);
}

function encodePsf2(cellSize: Size, slots: Arrangement['slots']): Uint8Array {
  const charsize = packedLength(cellSize);
  const table = encodeTable(slots.map((slot) => slot?.codePoints ?? []));
  const tableOffset = PSF2_HEADER_BYTES + slots.length * charsize;
  const bytes = new Uint8Array(tableOffset + table.length);
  const header: Record<Psf2Field, number> = {
    version: 0,
    headersize: PSF2_HEADER_BYTES,
    flags: PSF2_HAS_TABLE,
    length: slots.length,
    charsize,
    ...cellSize,
  };
  bytes.set(PSF2_MAGIC);
  const view = new DataView(bytes.buffer, PSF2_MAGIC.length);
  PSF2_FIELDS.forEach((name, index) => view.setUint32(4 * index, header[name], true));
  slots.forEach((slot, index) => {
    if (slot) bytes.set(slot.drawing, PSF2_HEADER_BYTES + index * charsize);
  });
  bytes.set(table, tableOffset);
  return bytes;
}
