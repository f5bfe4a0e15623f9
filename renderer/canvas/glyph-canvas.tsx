import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import type { CellAddress } from '../../core/document/change';
import { cellCorner, cellSurface, surfaceKey, surfaceSize } from '../../core/editing/draft';
import { type Sheet, cellAt } from '../../core/sheets/sheet';
import { useContextLayer } from '../context/use-context-layer';
import { prepareCanvas } from '../paint';
import { useFont } from '../state/project';
import { useSelection } from '../state/selection';
import { useDeviceSize } from '../ui/use-device-size';
import { keyCursor, useKeyDrawing } from './key-drawing';
import { useMarquee } from './marquee';
import { mirrorHandleAt, useMirror } from './mirror';
import { paintGlyph } from './paint-glyph';
import { paintSheet } from './paint-sheet';
import { paintTools } from './paint-tools';
import { type Placement, listenToPointer } from './pointer';
import { useCanvas, useCanvasOptions } from './state';
import { finishStroke, strokeSource } from './stroke';
import { useSheetView } from './surface';
import { cellsInSight, moveToReveal, panAfter, placeContent, placeSheet } from './viewport';

/** The current glyph, or its whole sheet. */
export function GlyphCanvas({ sheet, address }: { sheet: Sheet; address: CellAddress }): ReactNode {
  const stageElement = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const placement = useRef<Placement>(null);
  const stage = useDeviceSize(stageElement);
  const font = useFont();
  const { tool, zoom, pan, hoveredPixel } = useCanvas();
  const { showGrid, showGuides } = useCanvasOptions();
  const { showsSheet } = useSheetView();
  const { marquee } = useMarquee();
  const { isOn: drawsByKeys } = useKeyDrawing();
  const mirror = useMirror((state) => state.active);
  const { flaggedPixel, range } = useSelection();
  const layer = useContextLayer();

  const { codePoint } = address;
  const surface = showsSheet ? sheet : cellSurface(address, sheet.cellSize);
  const shownKey = surfaceKey(surface);
  const content = surfaceSize(surface);
  const cell = { ...cellCorner(surface, codePoint), ...sheet.cellSize };
  const cursor = keyCursor();
  const viewport = showsSheet
    ? placeSheet(stage, content, zoom, pan, devicePixelRatio)
    : placeContent(stage, content, zoom, pan, devicePixelRatio, layer.sideRoom);

  useLayoutEffect(() => {
    placement.current = {
      viewport,
      stage,
      content,
      handleAt: (at) =>
        mirrorHandleAt(at, viewport, cell) ??
        (showsSheet ? undefined : layer.handleAt(at, viewport)),
    };
    if (!canvas.current) return;
    const context = prepareCanvas(canvas.current, stage.width, stage.height);
    if (showsSheet) {
      paintSheet(context, viewport, {
        sheet,
        inSight: cellsInSight(viewport, stage, sheet),
        currentCodePoint: codePoint,
        isInRange: (each) => range?.get(sheet.fileName)?.has(each) ?? false,
        showGrid,
        baseline: showGuides ? font.info.baseline : undefined,
      });
    } else {
      paintGlyph(context, viewport, {
        cell: cellAt(sheet, codePoint),
        showGrid,
        layer,
        flaggedPixel,
      });
    }
    paintTools(context, viewport, {
      cell,
      mirror,
      marquee: marquee?.rect,
      hoveredPixel,
      keyCursor: cursor,
    });
  });

  // Keeps the keyboard's cursor, or else a sheet's current cell, in sight.
  const { x, y, width, height } = cursor ? { ...cursor, width: 1, height: 1 } : cell;
  useLayoutEffect(() => {
    if (!placement.current || strokeSource() === 'pointer' || !(showsSheet || drawsByKeys)) return;
    const { viewport: shown, content: size } = placement.current;
    const by = moveToReveal(shown, stage, { x, y, width, height });
    if (stage.width > 0 && (by.x || by.y))
      useCanvas.setState({ pan: panAfter(shown, stage, size, by) });
  }, [x, y, width, height, stage, showsSheet, drawsByKeys, shownKey, zoom]);

  useEffect(
    () => useCanvas.setState({ shownZoom: viewport.scale / devicePixelRatio }),
    [viewport.scale],
  );
  // A stroke belongs to the surface and the tool that it began with.
  useLayoutEffect(() => finishStroke, [font, shownKey, tool]);
  // Otherwise Space and Enter would press the button that chose the tool.
  useEffect(() => {
    if (drawsByKeys) canvas.current?.focus();
  }, [drawsByKeys, tool]);
  useEffect(
    () =>
      canvas.current
        ? listenToPointer(canvas.current, () => placement.current as Placement)
        : undefined,
    [],
  );

  return (
    <div ref={stageElement} className="stage">
      <canvas
        ref={canvas}
        role="application"
        aria-label={showsSheet ? 'Sheet canvas' : 'Glyph canvas'}
        aria-description="Press D to draw with the keyboard."
        tabIndex={0}
        data-viewport={JSON.stringify(viewport)}
        onBlur={finishStroke}
      />
    </div>
  );
}
