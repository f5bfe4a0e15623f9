// Chooses the size at which a font is read, and what its pixels come from.
import { UserError } from '../../../errors';
import { MAX_CELL_SIDE_PX } from '../../../limits';
import type { Outline } from '../../../outline/outline';
import { UNITS_PER_PX, VENDOR_ID } from '../conventions';
import { type Face, hasOutlines, tableBytes } from './face';
import { type PixelGrid, findPixelGrid } from './pixel-grid';
import { type Strike, listStrikes } from './strikes';

const DEFAULT_SIZE_PX = 16;

export interface Sizing {
  readonly unitsPerPx: number;
  /** If the outlines are drawn on whole pixels at this size. */
  readonly grid?: PixelGrid;
  /** If the font holds bitmaps of this size. */
  readonly strike?: Strike;
  readonly warnings: readonly string[];
}

export function chooseSize(
  face: Face,
  sample: readonly Outline[],
  wantedPx: number | undefined,
): Sizing {
  if (wantedPx !== undefined && !(wantedPx >= 1 && wantedPx <= MAX_CELL_SIDE_PX)) {
    throw new UserError(`The size must be from 1 to ${MAX_CELL_SIDE_PX} px, not ${wantedPx}.`);
  }
  const index = tableBytes(face, 'EBLC');
  const strikes = index
    ? listStrikes(index)
        .filter(({ pxPerEm }) => pxPerEm > 0)
        .reverse()
    : [];
  const strikeSizes = `${strikes.map(({ pxPerEm }) => pxPerEm).join(', ')} px`;
  const native = statedGrid(face) ?? findPixelGrid(sample, face.unitsPerEm);
  const nativePx = native && face.unitsPerEm / native.unitsPerPx;
  const nearestStrikePx = strikes
    .map(({ pxPerEm }) => pxPerEm)
    .sort((a, b) => Math.abs(a - DEFAULT_SIZE_PX) - Math.abs(b - DEFAULT_SIZE_PX))
    .at(0);
  const sizePx = wantedPx ?? nativePx ?? nearestStrikePx ?? DEFAULT_SIZE_PX;
  const strike = strikes.find(({ pxPerEm }) => Math.abs(pxPerEm - sizePx) < 0.01);
  if (
    !strike &&
    (!hasOutlines(face) || (strikes.length > 0 && sample.every(({ length }) => length === 0)))
  ) {
    throw new UserError(
      strikes.length > 0
        ? `It has no outlines, and bitmaps only at ${strikeSizes}. Choose one of these sizes.`
        : 'It holds only colour pictures, which cannot become a pixel font.',
    );
  }

  const grid = native && nativePx ? enlarged(native, nativePx, sizePx) : undefined;
  const warnings: string[] = [];
  if (nativePx && !grid && !strike) {
    warnings.push(
      `This is a pixel font of ${Math.round(nativePx)} px, so at ${sizePx} px its pixels come out uneven.`,
    );
  } else if (wantedPx === undefined && strike && strikes.length > 1) {
    warnings.push(
      `The font holds bitmaps at ${strikeSizes}. Those of ${strike.pxPerEm} px were read; choose a size for others.`,
    );
  } else if (wantedPx === undefined && !grid && !strike) {
    warnings.push(
      `The font is not drawn on a pixel grid, so it has no size of its own. It was rasterised at ${sizePx} px; choose a size for another.`,
    );
  }
  return { unitsPerPx: grid?.unitsPerPx ?? face.unitsPerEm / sizePx, grid, strike, warnings };
}

/** Our own files say their size, which dots, or a font of fat pixels alone, would not show. */
function statedGrid(face: Face): PixelGrid | undefined {
  const unitsPerPx = face.unitsPerEm / face.head.lowestRecPPEM;
  if (face['OS/2']?.vendorID !== VENDOR_ID || unitsPerPx !== UNITS_PER_PX) return undefined;
  return { unitsPerPx, offsetXPx: 0, offsetYPx: 0 };
}

/** Undefined unless the size is the nearest whole one to a multiple of the native size. */
function enlarged(grid: PixelGrid, nativePx: number, sizePx: number): PixelGrid | undefined {
  const times = Math.round(sizePx / nativePx);
  if (times === 0 || Math.abs(times * nativePx - sizePx) > 0.5) return undefined;
  return {
    unitsPerPx: grid.unitsPerPx / times,
    offsetXPx: grid.offsetXPx * times,
    offsetYPx: grid.offsetYPx * times,
  };
}
