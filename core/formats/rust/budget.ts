// What one weight and height of ASCII adds to a program, and how it is kept within the budget.
import { type Box, type Face, drawInBox } from './boxes';
import { packPage } from './pages';

const BUDGET_KIB = 120;
/** Taller boxes are the user's own choice, and no budget is promised for them. */
const TALLEST_WITH_BUDGET = 64;
/** Above this height, slices alone would pass the budget, so rows are compact. */
export const TALLEST_WITH_SLICES = 32;

/** 16, and 24 for its relocation in a position-independent 64-bit binary. */
const SLICE_BYTES = 40;
const COMPACT_ROW_BYTES = 4;
const CODE_BYTES = 3072;
const SCALES = [1, 0.97, 0.94, 0.91, 0.88, 0.85];

function isWithinBudget({ font, codePoints, glyph }: Face, box: Box): boolean {
  const ascii = [...codePoints].filter((codePoint) => codePoint >= 0x20 && codePoint < 0x7f);
  if (ascii.length === 0) return true;
  const { pixelCount, rowCount } = packPage(
    ascii,
    ascii.map((codePoint) => drawInBox(font, codePoint, glyph(codePoint), box).bitmap),
  );
  const rowBytes = box.height > TALLEST_WITH_SLICES ? COMPACT_ROW_BYTES : SLICE_BYTES;
  return CODE_BYTES + pixelCount + rowCount * rowBytes < BUDGET_KIB * 1024;
}

/** Sets outlines a little smaller if that meets the budget. A pixel grid must keep its scale. */
export function fitBudget(
  faces: readonly Face[],
  full: Box,
  isPixelGrid: boolean,
): { box: Box; warning?: string } {
  if (full.height > TALLEST_WITH_BUDGET) return { box: full };
  for (const scale of isPixelGrid ? [1] : SCALES) {
    const box = {
      ...full,
      width: Math.ceil(full.width * scale),
      xPxPerEm: full.xPxPerEm * scale,
      yPxPerEm: full.yPxPerEm * scale,
    };
    if (!faces.every((face) => isWithinBudget(face, box))) continue;
    if (scale === 1) return { box };
    const warning = `At height ${full.height} the letters are ${Math.round(100 * (1 - scale))}% smaller than the box allows, to keep ASCII under ${BUDGET_KIB} KiB.`;
    return { box, warning };
  }
  return {
    box: full,
    warning: `At height ${full.height}, ASCII may add over ${BUDGET_KIB} KiB to a 64-bit program.`,
  };
}
