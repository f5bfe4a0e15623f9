import { UserError } from '../../errors';
import { isScalarValue } from '../../unicode/code-point';
import type { PsfHeader } from './header';
import { PSF1_MARKS, PSF2_MARKS } from './layout';

export interface TableVisitor {
  character(slot: number, codePoint: number): void;
  /** Characters that the glyph stands for together, such as a letter and its accent. */
  sequence(slot: number, text: string): void;
  /** A value that is no character. */
  invalid(offset: number): void;
}

const END = -1;
const SEQUENCE = -2;
const INVALID = -3;
/** Longer than any character's decomposition, so the rest cannot matter. */
const MAX_SEQUENCE_LENGTH = 32;

/** A code point or one of the constants above, and how many bytes it took. */
type Token = readonly [value: number, length: number];

export function visitTable(bytes: Uint8Array, header: PsfHeader, visitor: TableVisitor): void {
  const { version, slotCount, slotBytes, slotsOffset } = header;
  const tokenAt = version === 1 ? ucs2Token : utf8Token;
  let offset = slotsOffset + slotCount * slotBytes;
  let sequence: string | undefined;
  for (let slot = 0; slot < slotCount;) {
    const [value, length] = tokenAt(bytes, offset);
    if (offset + length > bytes.length) {
      throw new UserError(
        `At byte ${bytes.length}, it is cut short: its Unicode table ends after ${slot} of ${slotCount} glyphs.`,
      );
    }
    if (value === END || value === SEQUENCE) {
      if (sequence) visitor.sequence(slot, sequence);
      sequence = value === SEQUENCE ? '' : undefined;
      if (value === END) slot++;
    } else if (!isScalarValue(value)) {
      visitor.invalid(offset);
    } else if (sequence === undefined) {
      visitor.character(slot, value);
    } else if (sequence.length < MAX_SEQUENCE_LENGTH) {
      sequence += String.fromCodePoint(value);
    }
    offset += length;
  }
}

function ucs2Token(bytes: Uint8Array, offset: number): Token {
  const value = bytes[offset] | (bytes[offset + 1] << 8);
  return [value === PSF1_MARKS.end ? END : value === PSF1_MARKS.sequence ? SEQUENCE : value, 2];
}

/** By how many bytes it takes, the least value that UTF-8 may write. */
const UTF8_LEAST = [0, 0, 0x80, 0x800, 0x10000];

function utf8Token(bytes: Uint8Array, offset: number): Token {
  const lead = bytes[offset];
  if (lead === PSF2_MARKS.end) return [END, 1];
  if (lead === PSF2_MARKS.sequence) return [SEQUENCE, 1];
  if (lead < 0x80) return [lead, 1];
  const length = Math.clz32(~(lead << 24));
  if (length < 2 || length > 4) return [INVALID, 1];
  let value = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) {
    if ((bytes[offset + i] & 0xc0) !== 0x80) return [INVALID, i];
    value = (value << 6) | (bytes[offset + i] & 0x3f);
  }
  return [value < UTF8_LEAST[length] ? INVALID : value, length];
}

/** PSF2's table, from each slot's characters. */
export function encodeTable(slots: readonly (readonly number[])[]): Uint8Array {
  const encoder = new TextEncoder();
  return Uint8Array.from(
    slots.flatMap((codePoints) => [
      ...encoder.encode(codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join('')),
      PSF2_MARKS.end,
    ]),
  );
}
