import { type Bitmap, INK } from '../../core/bitmap';
import type { Viewport } from '../canvas/viewport';

export const ONION_COLOR = 'rgb(70 190 200 / 42%)';

/** The glyph's ink hides the skin, so the pixels that they share get a mark in one corner. */
export function paintSharedPixels(
  context: CanvasRenderingContext2D,
  { left, top, scale }: Viewport,
  skin: Bitmap,
  glyph: Bitmap,
): void {
  const side = Math.floor(scale / 3);
  context.fillStyle = ONION_COLOR;
  skin.data.forEach((pixel, i) => {
    if (pixel !== INK || glyph.data[i] !== INK) return;
    const [x, y] = [i % skin.width, Math.floor(i / skin.width)];
    context.fillRect(left + x * scale, top + y * scale, side, side);
  });
}
