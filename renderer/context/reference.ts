import '@fontsource/noto-sans-mono/400.css';
import { useEffect, useState } from 'react';
import type { FontDocument } from '../../core/document/document';
import { capHeightOf, inkExtentOf, xHeightOf } from '../../core/font/measure';
import type { Viewport } from '../canvas/viewport';
import { reportFailure } from '../state/notices';

const REFERENCE_FONT = "1000px 'Noto Sans Mono', monospace";
const REFERENCE_COLOR = 'rgb(255 255 255 / 24%)';
/** A capital's share of the rows above the baseline, until the font has an H. */
const USUAL_CAP_SHARE = 0.8;

/** Whether the face that covers `character` has arrived, since a canvas does not wait for it. */
export function useReferenceFace(character: string): boolean {
  const [loaded, setLoaded] = useState('');
  useEffect(() => {
    if (!character) return;
    let isWanted = true;
    document.fonts
      .load(REFERENCE_FONT, `H${character}`)
      .then(() => isWanted && setLoaded(character), reportFailure);
    return () => void (isWanted = false);
  }, [character]);
  return character !== '' && loaded === character;
}

/**
 * Stretches the character so that Noto's H would lie on the font's own. A lowercase letter is
 * stretched in three bands, so that it meets the x-height, the cap height and the cell's bottom.
 */
export function paintReference(
  context: CanvasRenderingContext2D,
  { left, top, scale }: Viewport,
  font: FontDocument,
  character: string,
): void {
  const { cellSize, baseline, origin } = font.info;
  context.save();
  context.font = REFERENCE_FONT;
  context.fillStyle = REFERENCE_COLOR;
  const [notoH, notoX, notoL, notoP] = [...'Hxlp'].map((letter) => context.measureText(letter));
  const ownH = inkExtentOf(font, 'H') ?? {
    left: origin,
    right: Math.max(origin + 1, cellSize.width - 1),
  };
  const xScale =
    (ownH.right - ownH.left) / (notoH.actualBoundingBoxLeft + notoH.actualBoundingBoxRight);
  const penX = ownH.left + notoH.actualBoundingBoxLeft * xScale;
  const capHeight = capHeightOf(font) ?? Math.max(1, Math.round(baseline * USUAL_CAP_SHARE));
  const capScale = capHeight / notoH.actualBoundingBoxAscent;

  /** Between two heights above the baseline, with Noto's own baseline at `lift`. */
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
    context.fillText(character, 0, 0);
    context.restore();
  };

  const descent = cellSize.height - baseline;
  const xHeight = xHeightOf(font) ?? Math.round(notoX.actualBoundingBoxAscent * capScale);
  if (/\p{Ll}/u.test(character) && xHeight < capHeight) {
    const bodyScale = xHeight / notoX.actualBoundingBoxAscent;
    const ascenderScale =
      (capHeight - xHeight) / (notoL.actualBoundingBoxAscent - notoX.actualBoundingBoxAscent);
    paintBand(-descent, 0, Math.min(bodyScale, descent / notoP.actualBoundingBoxDescent));
    paintBand(0, xHeight, bodyScale);
    paintBand(
      xHeight,
      baseline,
      ascenderScale,
      xHeight - notoX.actualBoundingBoxAscent * ascenderScale,
    );
  } else {
    paintBand(-descent, baseline, capScale);
  }
  context.restore();
}
