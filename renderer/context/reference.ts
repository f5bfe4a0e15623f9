import type { FontDocument } from '../../core/document/document';
import { capHeightOf, inkExtentOf, xHeightOf } from '../../core/font/measure';
import type { Viewport } from '../canvas/viewport';
import type { ReferenceLetter } from './reference-letter';

const REFERENCE_OPACITY = 0.24;
/** A capital's share of the rows above the baseline, until the font has an H. */
const USUAL_CAP_SHARE = 0.8;

/**
 * Stretches the letter so that its font's H would lie on this font's. A lowercase letter is
 * stretched in three bands, so that it meets the x-height, the cap height and the cell's bottom.
 */
export function paintReference(
  context: CanvasRenderingContext2D,
  { left, top, scale }: Viewport,
  font: FontDocument,
  letter: ReferenceLetter,
): void {
  const { cellSize, baseline, origin } = font.info;
  context.save();
  context.fillStyle = 'white';
  context.globalAlpha = REFERENCE_OPACITY;
  const { frame } = letter;
  const ownH = inkExtentOf(font, 'H') ?? {
    left: origin,
    right: Math.max(origin + 1, cellSize.width - 1),
  };
  const xScale = (ownH.right - ownH.left) / (frame.right - frame.left);
  const penX = ownH.left - frame.left * xScale;
  const capHeight = capHeightOf(font) ?? Math.max(1, Math.round(baseline * USUAL_CAP_SHARE));
  const capScale = capHeight / frame.capHeight;

  /** Between two heights above the baseline, with the reference's own baseline at `lift`. */
  const paintBand = (low: number, high: number, yScale: number, lift = 0): void => {
    context.save();
    context.beginPath();
    context.rect(
      left,
      top + (baseline - high) * scale,
      cellSize.width * scale,
      (high - low) * scale,
    );
    context.clip();
    context.translate(left + penX * scale, top + (baseline - lift) * scale);
    context.scale(xScale * scale, yScale * scale);
    letter.paint(context);
    context.restore();
  };

  const descent = cellSize.height - baseline;
  const xHeight = xHeightOf(font) ?? Math.round(frame.xHeight * capScale);
  if (letter.isLowercase && xHeight < capHeight && frame.xHeight < frame.ascender) {
    const bodyScale = xHeight / frame.xHeight;
    const ascenderScale = (capHeight - xHeight) / (frame.ascender - frame.xHeight);
    paintBand(-descent, 0, Math.min(bodyScale, descent / frame.descender));
    paintBand(0, xHeight, bodyScale);
    paintBand(xHeight, baseline, ascenderScale, xHeight - frame.xHeight * ascenderScale);
  } else {
    paintBand(-descent, baseline, capScale);
  }
  context.restore();
}
