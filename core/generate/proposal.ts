// Generated glyphs are only proposed: the designer sees them, and picks which enter the font.
import { type Bitmap, BACKGROUND, sameBytes } from '../bitmap';
import type { Change } from '../document/change';
import { ensureCells } from '../document/cover';
import type { FontDocument } from '../document/document';
import { inheritedKerning } from './inherited-kerning';

export interface Proposal {
  readonly codePoint: number;
  readonly bitmap: Bitmap;
  /** Undefined for the cell's advance. */
  readonly advance?: number;
  /** The letter that it is built on, whose kerning it takes. */
  readonly baseCodePoint?: number;
  /** A liberty that was taken. */
  readonly note?: string;
  /** Why the glyph will need work. */
  readonly warning?: string;
}

/** What taking a proposal would do. A draft under a marker counts as drawn. */
export type Outcome = 'adds' | 'replaces' | 'overridesMarker' | 'changesNothing';

export function outcomeOf(font: FontDocument, { codePoint, bitmap, advance }: Proposal): Outcome {
  const glyph = font.glyphBitmap(codePoint);
  const hasSameAdvance = font.spacing.advances[codePoint] === advance;
  if (glyph && hasSameAdvance && sameBytes(glyph.data, bitmap.data)) return 'changesNothing';
  const address = font.addressOf(codePoint);
  const cell = address && font.cell(address);
  if (cell?.bitmap.data.some((pixel) => pixel !== BACKGROUND)) return 'replaces';
  return cell?.marker === 'green' ? 'overridesMarker' : 'adds';
}

/** Puts the glyphs into the font, with new rows and sheets where they have no cell. */
export function proposalChanges(
  font: FontDocument,
  proposals: readonly Proposal[],
  reservedFileNames: readonly string[] = [],
): Change[] {
  const codePoints = proposals.map(({ codePoint }) => codePoint);
  const { changes, addresses } = ensureCells(font, codePoints, reservedFileNames);
  for (const { codePoint, bitmap, advance } of proposals) {
    const address = addresses.get(codePoint);
    if (address) changes.push({ kind: 'cell', address, cell: { bitmap, marker: 'none' } });
    if (font.spacing.advances[codePoint] !== advance) {
      changes.push({ kind: 'advance', codePoint, advance: advance ?? null });
    }
  }
  return [...changes, ...inheritedKerning(font, proposals)];
}
