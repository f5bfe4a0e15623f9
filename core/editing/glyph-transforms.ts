import type { Size } from '../bitmap';
import type { FontDocument } from '../document/document';
import { type Patch, type Rect, cropPatch, inkOf, trimPatch } from './patch';
import {
  emboldenPatch,
  flipAcross,
  flipDown,
  invertPatch,
  movePatch,
  rotatePatch,
  slantPatch,
} from './transforms';

const CAPITAL_H = 0x48;
/** Box drawing and block elements, whose place in the cell is their meaning. */
const CELL_GRAPHICS = { first: 0x2500, last: 0x259f };

export interface Transform {
  /** `baseline` is in the pixels' own rows. */
  ofMarquee(pixels: Patch, baseline: number): Patch;
  /** `ink` has no blank margins. */
  ofGlyph(ink: Patch, font: FontDocument, codePoint: number): Patch;
  /** Whether a glyph's own advance grows with its ink, so that it keeps its gap to the next. */
  readonly widensAdvance?: boolean;
}

function cellRect({ width, height }: Size): Rect {
  return { x: 0, y: 0, width, height };
}

/** The box that letters are drawn in: that of the H, or else the cell less a column of spacing. */
export function letterBody(font: FontDocument): Rect {
  const bitmap = font.glyphBitmap(CAPITAL_H);
  const ink = bitmap && inkOf(bitmap);
  if (ink?.width) return ink;
  const { cellSize, baseline, origin } = font.info;
  return { x: origin, y: 0, width: Math.max(1, cellSize.width - origin - 1), height: baseline };
}

/** Moves ink that sticks out back in, as far as it fits. */
function keptInCell(patch: Patch, font: FontDocument): Patch {
  const ink = trimPatch(patch);
  const { width, height } = font.info.cellSize;
  return {
    ...ink,
    x: Math.max(0, Math.min(ink.x, width - ink.width)),
    y: Math.max(0, Math.min(ink.y, height - ink.height)),
  };
}

function isCellGraphic(codePoint: number): boolean {
  return codePoint >= CELL_GRAPHICS.first && codePoint <= CELL_GRAPHICS.last;
}

export function nudge(right: number, down: number): Transform {
  const move = (patch: Patch): Patch => movePatch(patch, right, down);
  return { ofMarquee: move, ofGlyph: move };
}

/** About the letters' middle rather than the cell's, so the spacing stays on its side. */
export const flipHorizontally: Transform = {
  ofMarquee: (pixels) => flipAcross(pixels),
  ofGlyph(ink, font, codePoint) {
    if (isCellGraphic(codePoint)) return flipAcross(ink, font.info.cellSize.width / 2);
    const body = letterBody(font);
    const isCentredInBody =
      font.spacing.advances[codePoint] === undefined &&
      font.glyphBitmap(CAPITAL_H) !== undefined &&
      ink.x >= body.x &&
      ink.x + ink.width <= body.x + body.width;
    return flipAcross(ink, isCentredInBody ? body.x + body.width / 2 : undefined);
  },
};

/** In place, so that an n becomes a u on the baseline. */
export const flipVertically: Transform = {
  ofMarquee: (pixels) => flipDown(pixels),
  ofGlyph: (ink, font, codePoint) =>
    flipDown(ink, isCellGraphic(codePoint) ? font.info.cellSize.height / 2 : undefined),
};

export function rotate(isClockwise: boolean): Transform {
  return {
    ofMarquee: (pixels) => rotatePatch(pixels, isClockwise),
    ofGlyph(ink, font) {
      const turned = rotatePatch(ink, isClockwise);
      const { width, height } = font.info.cellSize;
      // Ink that cannot fit stays centred, so that the next turn puts it back where it was.
      return turned.width > width || turned.height > height ? turned : keptInCell(turned, font);
    },
  };
}

export const invert: Transform = {
  ofMarquee: invertPatch,
  ofGlyph: (ink, font) => invertPatch(cropPatch(ink, cellRect(font.info.cellSize))),
};

export const embolden: Transform = {
  widensAdvance: true,
  ofMarquee: emboldenPatch,
  ofGlyph: (ink, font) => keptInCell(emboldenPatch(ink), font),
};

export const slant: Transform = {
  ofMarquee: slantPatch,
  ofGlyph: (ink, font) => keptInCell(slantPatch(ink, font.info.baseline), font),
};

export const clear: Transform = {
  ofMarquee: (pixels) => ({ ...pixels, data: new Uint8Array(pixels.data.length) }),
  ofGlyph: (ink) => cropPatch(ink, { x: 0, y: 0, width: 0, height: 0 }),
};
