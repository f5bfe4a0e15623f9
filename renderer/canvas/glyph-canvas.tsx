import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import type { Cell } from '../../core/sheets/sheet';
import { prepareCanvas } from '../paint';
import { useProject } from '../state/project';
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
  const { showGrid, showGuides } = useCanvasOptions();
  const flaggedPixel = useSelection((state) => state.flaggedPixel);
  const baseline = useProject((state) => state.font.info.baseline);
  const viewport = placeContent(size, cell.bitmap, zoom, pan, devicePixelRatio);
  const placement = useRef<Placement>({ viewport, content: cell.bitmap });

  useLayoutEffect(() => {
    placement.current = { viewport, content: cell.bitmap };
    if (!canvas.current) return;
    const context = prepareCanvas(canvas.current, size.width, size.height);
    paintGlyph(context, viewport, {
      cell,
      showGrid,
      baseline: showGuides ? baseline : null,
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
