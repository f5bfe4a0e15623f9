import type { Point } from '../../core/bitmap';
import { createStore } from '../state/live';
import { createPreferences } from '../state/preferences';
import { TOOLS } from '../tools/table';
import type { Tool } from '../tools/tool';

const ZOOM_STEPS = [1, 2, 3, 4, 6, 8, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96, 128];

interface CanvasState {
  readonly tool: Tool;
  /** CSS pixels per font pixel, or null to fit the panel. */
  readonly zoom: number | null;
  /** The zoom in effect, fitted or not. */
  readonly shownZoom: number;
  /** How far the glyph is moved from the middle, in font pixels. */
  readonly pan: Point;
  readonly hoveredPixel: Point | null;
}

export const useCanvas = createStore<CanvasState>({
  tool: TOOLS[0],
  zoom: null,
  shownZoom: 1,
  pan: { x: 0, y: 0 },
  hoveredPixel: null,
});

export const useCanvasOptions = createPreferences('canvas', { showGrid: true, showGuides: true });

export function zoomBy(direction: 1 | -1): void {
  const { zoom, shownZoom } = useCanvas.getState();
  const from = zoom ?? shownZoom;
  const next =
    direction > 0
      ? ZOOM_STEPS.find((step) => step > from)
      : ZOOM_STEPS.findLast((step) => step < from);
  if (next) useCanvas.setState({ zoom: next });
}

export function zoomToFit(): void {
  useCanvas.setState({ zoom: null, pan: { x: 0, y: 0 } });
}
