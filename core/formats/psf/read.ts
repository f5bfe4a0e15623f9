import { type Bitmap, sameBytes } from '../../bitmap';
import { defaultInfo } from '../../document/info';
import { UserError } from '../../errors';
import { countOf } from '../../words';
import { loadCharset } from '../charsets';
import type { ReadContext, SourceFont } from '../reader';
import { listCodePoints } from '../../unicode/ranges';
import { fontOfCells } from '../shared/font-of-cells';
import { packedLength, unpackRows } from '../shared/rows';
import { type PsfHeader, readHeader } from './header';
import { visitTable } from './unicode-table';

interface Mapping {
  readonly slotByCodePoint: ReadonlyMap<number, number>;
  readonly warnings: readonly string[];
}

export async function readPsf(
  bytes: Uint8Array,
  { charset }: Pick<ReadContext, 'charset'> = {},
): Promise<SourceFont> {
  const header = readHeader(bytes);
  const { cellSize, slotCount } = header;
  if (slotCount === 0) throw new UserError('It holds no glyphs.');
  const table = header.hasTable ? mapByTable(bytes, header) : undefined;
  const mapping = table?.slotByCodePoint.size ? table : await mapByPosition(slotCount, charset);

  const bitmaps = new Map<number, Bitmap>();
  const cells = new Map<number, Bitmap>();
  for (const [codePoint, slot] of mapping.slotByCodePoint) {
    const bitmap = bitmaps.get(slot) ?? unpackRows(slotAt(bytes, header, slot), cellSize);
    bitmaps.set(slot, bitmap);
    cells.set(codePoint, bitmap);
  }

  const warnings = [...mapping.warnings];
  const lost = lostSlots(bytes, header, new Set(bitmaps.keys()));
  if (lost.length > 0) {
    warnings.push(
      `Left out: ${countOf(lost.length, 'drawing')} that no character uses, the first at position ${lost[0]}. In console fonts these are often only filler.`,
    );
  }
  const usualAscent = defaultInfo('', cellSize).baseline;
  return fontOfCells(cells, { height: cellSize.height, usualAscent }, warnings);
}

function slotAt(bytes: Uint8Array, header: PsfHeader, slot: number): Uint8Array {
  const start = header.slotsOffset + slot * header.slotBytes;
  return bytes.subarray(start, start + header.slotBytes);
}

/**
 * Fonts fill their spare slots with blanks or with copies, and those are no loss. Many of Debian's
 * use noise, which cannot be told from a drawing.
 */
function lostSlots(bytes: Uint8Array, header: PsfHeader, used: ReadonlySet<number>): number[] {
  const drawn = Array.from({ length: header.slotCount }, (_, slot) => slot).filter(
    (slot) => !used.has(slot) && slotAt(bytes, header, slot).some(Boolean),
  );
  if (drawn.length === 0) return drawn;
  const keyOf = (slot: number): string => drawingKey(slotAt(bytes, header, slot), header);
  const kept = new Set([...used].map(keyOf));
  return drawn.filter((slot) => !kept.has(keyOf(slot)));
}

function drawingKey(slot: Uint8Array, { cellSize }: PsfHeader): string {
  return String.fromCharCode(...slot.subarray(0, packedLength(cellSize)));
}

function mapByTable(bytes: Uint8Array, header: PsfHeader): Mapping {
  const slotByCodePoint = new Map<number, number>();
  const slotByComposed = new Map<number, number>();
  const contested = new Set<number>();
  let sequenceCount = 0;
  let invalidCount = 0;
  let firstInvalidOffset: number | undefined;
  visitTable(bytes, header, {
    character(slot, codePoint) {
      const earlier = slotByCodePoint.get(codePoint) ?? slot;
      if (
        earlier !== slot &&
        !sameBytes(slotAt(bytes, header, earlier), slotAt(bytes, header, slot))
      ) {
        contested.add(codePoint);
      }
      slotByCodePoint.set(codePoint, slot);
    },
    sequence(slot, text) {
      const [composed, ...rest] = text.normalize('NFC');
      if (rest.length > 0) sequenceCount++;
      else slotByComposed.set(composed.codePointAt(0) ?? 0, slot);
    },
    invalid(offset) {
      invalidCount++;
      firstInvalidOffset ??= offset;
    },
  });
  for (const [codePoint, slot] of slotByComposed) {
    if (!slotByCodePoint.has(codePoint)) slotByCodePoint.set(codePoint, slot);
  }
  const warnings = [
    contested.size > 0 &&
      `Its Unicode table gives more than one glyph to ${listCodePoints([...contested])}. The last is kept, as on the console.`,
    sequenceCount > 0 &&
      `A glyph here stands for one character. Left out of its Unicode table: ${countOf(sequenceCount, 'sequence')} of several.`,
    invalidCount > 0 &&
      `Left out of its Unicode table: ${countOf(invalidCount, 'value')} that no character has, the first at byte ${firstInvalidOffset}.`,
  ].filter((warning) => warning !== false);
  return { slotByCodePoint, warnings };
}

async function mapByPosition(slotCount: number, charsetName?: string): Promise<Mapping> {
  // No console takes more than 512 glyphs, so a longer font is meant to be indexed directly.
  const assumed = slotCount > 512 ? 'unicode' : 'cp437';
  const charset = await loadCharset(charsetName ?? assumed);
  const slotByCodePoint = new Map<number, number>();
  for (let slot = 0; slot < slotCount; slot++) {
    const codePoint = charset(slot);
    if (codePoint !== undefined) slotByCodePoint.set(codePoint, slot);
  }
  const warning = `It has no Unicode table, so its glyphs are taken to be in ${assumed} order. If they land on the wrong characters, import it again with its character set.`;
  return { slotByCodePoint, warnings: charsetName === undefined ? [warning] : [] };
}
