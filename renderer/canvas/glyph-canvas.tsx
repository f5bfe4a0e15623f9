import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import type { Cell } from '../../core/sheets/sheet';
import { useContextLayer } from '../context/use-context-layer';
import { prepareCanvas } from '../paint';
import { useSelection } from '../state/selection';
import { useDeviceSize } from '../ui/use-device-size';
import { paintGlyph } from './paint-glyph';
import { type Placement, listenToPointer } from './pointer';
import { useCanvas, useCanvasOptions } from './state';
import { placeContent } from './viewport';

export function GlyphCanvas({ cell }: { cell: Cell }): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useDeviceSize(stage);
  const { zoom, pan, hoveredPixel } = useCanvas();
  const { showGrid } = useCanvasOptions();
  const flaggedPixel = useSelection((state) => state.flaggedPixel);
  const layer = useContextLayer();
  const viewport = placeContent(size, cell.bitmap, zoom, pan, devicePixelRatio, layer.sideRoom);
  const placement = useRef<Placement>({ viewport, content: cell.bitmap, handleAt: layer.handleAt });

  useLayoutEffect(() => {
    placement.current = { viewport, content: cell.bitmap, handleAt: layer.handleAt };
    if (!canvas.current) return;
    const context = prepareCanvas(canvas.current, size.width, size.height);
    paintGlyph(context, viewport, {
      cell,
      showGrid,
      layer,
      hoveredPixel,
      flaggedPixel,
    });
  });
  useEffect(
    () => useCanvas.setState({ shownZoom: viewport.scale / devicePixelRatio }),
    [viewport.scale],
  );
  useEffect(
    () => (canvas.current ? listenToPointer(canvas.current, () => placement.current) : undefined),
    [],
  );

  return (
    <div ref={stage} className="stage">
      <canvas
        ref={canvas}
        role="application"
        aria-label="Glyph canvas"
        tabIndex={0}
        data-viewport={JSON.stringify(viewport)}
      />
    </div>
  );
}
