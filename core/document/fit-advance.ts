import type { Bitmap } from '../bitmap';
import { inkExtent } from '../font/measure';
import { clamp } from '../raster/raster';
import { hasStrays } from '../sheets/sheet';
import { isScalarValue } from '../unicode/code-point';
import type { CellAddress, Change } from './change';
import type { FontDocument } from './document';
import { reframe } from './reframe';
import { MAX_ADVANCE_PX, advanceChange } from './spacing';

export interface Fit {
  /** Blank columns after the ink. */
  readonly gapPx: number;
  /** Whether the ink moves to the origin, which takes away the space on its left as well. */
  readonly trimsLeft: boolean;
}

/** Undefined for a blank glyph, whose width is all it has. */
export function fitGlyph(
  bitmap: Bitmap,
  origin: number,
  { gapPx, trimsLeft }: Fit,
): { bitmap: Bitmap; advance: number } | undefined {
  const ink = inkExtent(bitmap);
  if (!ink) return undefined;
  // Ink left of the origin overhangs on purpose, and a move could push a stray pixel out.
  const shift = trimsLeft && !hasStrays(bitmap) ? Math.min(0, origin - ink.left) : 0;
  return {
    bitmap: shift ? reframe(bitmap, bitmap, { x: shift, y: 0 }) : bitmap,
    advance: clamp(ink.right + shift - origin + gapPx, 0, MAX_ADVANCE_PX),
  };
}

/** Box drawing, blocks, Braille and mosaics tile, and marks sit on another letter. */
export function dependsOnItsPlace(codePoint: number): boolean {
  return (
    isScalarValue(codePoint) &&
    /[\p{Mn}\p{Me}\u2500-\u259f\u2800-\u28ff\u{1fb00}-\u{1fbef}]/u.test(
      String.fromCodePoint(codePoint),
    )
  );
}

export function fitChanges(
  font: FontDocument,
  addresses: readonly CellAddress[],
  fit: Fit,
): Change[] {
  return addresses.flatMap((address): Change[] => {
    const { codePoint, fileName } = address;
    const cell = font.cell(address);
    // An advance belongs to the code point, so a cell hidden by another sheet has no say.
    if (!cell || !isScalarValue(codePoint) || font.addressOf(codePoint)?.fileName !== fileName)
      return [];
    const fitted = fitGlyph(cell.bitmap, font.info.origin, fit);
    if (!fitted) return [];
    const advance = advanceChange(font.info, codePoint, fitted.advance);
    return fitted.bitmap === cell.bitmap
      ? [advance]
      : [{ kind: 'cell', address, cell: { ...cell, bitmap: fitted.bitmap } }, advance];
  });
}
