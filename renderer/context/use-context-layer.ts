import { isScalarValue } from '../../core/unicode/code-point';
import { useCanvasOptions } from '../canvas/state';
import { paintBitmap } from '../paint';
import { useFont } from '../state/project';
import { useSelection } from '../state/selection';
import { paintGuides } from './guides';
import { paintAdvance, paintKerning, spacingHandleAt, useHeldRoom } from './handles';
import type { ContextLayer } from './layer';
import { paintNeighbours, placeNeighbours } from './neighbours';
import { ONION_COLOR, paintSharedPixels } from './onion-skin';
import { onionSkinOf, useContextOptions } from './options';
import { paintReference } from './reference';
import { useReferenceLetter } from './reference-letter';

/** For the current cell. The component that calls it is drawn again whenever the layer changes. */
export function useContextLayer(): ContextLayer {
  const font = useFont();
  const current = useSelection((state) => state.current);
  const showGuides = useCanvasOptions((options) => options.showGuides);
  const { showNeighbours, showOnionSkin, showReference, referencePath } = useContextOptions();
  const heldRoom = useHeldRoom((state) => state.sideRoom);
  const codePoint = current?.codePoint ?? -1;
  const reference = useReferenceLetter(referencePath, showReference ? codePoint : -1);

  const canSpace = isScalarValue(codePoint);
  const { cellSize, origin } = font.info;
  const neighbours = showNeighbours && canSpace ? placeNeighbours(font, codePoint) : [];
  const skin = showOnionSkin ? font.glyphBitmap(onionSkinOf(codePoint)) : undefined;
  // In whole cells, so that the zoom stays still while a pair is kerned.
  const cellsBeside = Math.max(
    ...['left', 'right'].map((side) => neighbours.filter((each) => each.side === side).length),
  );
  const overhang = origin + font.advance(codePoint) - cellSize.width;
  const sideRoom = heldRoom ?? Math.max(cellsBeside * cellSize.width, overhang);
  const spaced = { font, codePoint, neighbours, sideRoom };
  const showsAdvance = canSpace && (showGuides || showNeighbours);

  return {
    sideRoom,
    paintUnder(context, viewport) {
      const { left, top, scale } = viewport;
      if (neighbours.length > 0) paintNeighbours(context, viewport, font, neighbours);
      if (reference) paintReference(context, viewport, font, reference);
      if (skin) paintBitmap(context, skin, left, top, scale, ONION_COLOR);
    },
    paintOver(context, viewport) {
      const cell = current && font.cell(current);
      if (skin && cell) paintSharedPixels(context, viewport, skin, cell.bitmap);
      if (showGuides) paintGuides(context, viewport, font);
      if (showsAdvance) paintAdvance(context, viewport, spaced);
      paintKerning(context, viewport, spaced);
    },
    handleAt: (at, viewport) => (showsAdvance ? spacingHandleAt(at, viewport, spaced) : undefined),
  };
}
