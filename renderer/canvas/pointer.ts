import { type Point, type Size, contains } from '../../core/bitmap';
import type { ContextLayer } from '../context/layer';
import { useCanvas, zoomBy } from './state';
import { type ActiveStroke, beginStroke } from './stroke';
import { type Viewport, limitPan, pixelAt } from './viewport';

export interface Placement {
  readonly viewport: Viewport;
  readonly content: Size;
  readonly handleAt: ContextLayer['handleAt'];
}

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
/** A trackpad's pinch sends many small turns; a wheel's notch is about this much. */
const WHEEL_PER_ZOOM_STEP = 40;

/** Turns pointer events into strokes, pans and zooms. Returns how to stop. */
export function listenToPointer(canvas: HTMLCanvasElement, placement: () => Placement): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let stroke: ActiveStroke | undefined;
  let isPanning = false;
  let wheelTurned = 0;

  const pixelOf = ({ clientX, clientY }: PointerEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return pixelAt(placement().viewport, {
      x: (clientX - left) * devicePixelRatio,
      y: (clientY - top) * devicePixelRatio,
    });
  };
  const exactOf = ({ clientX, clientY }: PointerEvent): Point => {
    const box = canvas.getBoundingClientRect();
    const { left, top, scale } = placement().viewport;
    return {
      x: ((clientX - box.left) * devicePixelRatio - left) / scale,
      y: ((clientY - box.top) * devicePixelRatio - top) / scale,
    };
  };
  let locate = pixelOf;
  const panBy = (cssX: number, cssY: number): void => {
    const { viewport, content } = placement();
    const zoom = viewport.scale / devicePixelRatio;
    useCanvas.setState(({ pan }) => ({
      zoom,
      pan: limitPan({ x: pan.x + cssX / zoom, y: pan.y + cssY / zoom }, content),
    }));
  };
  const hover = (pixel: Point | null): void => {
    const hoveredPixel = pixel && contains(placement().content, pixel) ? pixel : null;
    const shown = useCanvas.getState().hoveredPixel;
    if (shown?.x !== hoveredPixel?.x || shown?.y !== hoveredPixel?.y)
      useCanvas.setState({ hoveredPixel });
  };
  const end = (): void => {
    stroke?.finish();
    stroke = undefined;
    isPanning = false;
  };

  const onDown = (event: PointerEvent): void => {
    if (stroke || event.button > RIGHT_BUTTON) return;
    canvas.setPointerCapture(event.pointerId);
    isPanning = event.button === MIDDLE_BUTTON;
    const handle = event.button === 0 && placement().handleAt(exactOf(event), placement().viewport);
    locate = handle ? exactOf : pixelOf;
    if (handle) stroke = handle.begin(exactOf(event));
    else if (!isPanning)
      stroke = beginStroke(
        useCanvas.getState().tool,
        pixelOf(event),
        event.button === RIGHT_BUTTON,
      );
    hover(null);
  };
  const onMove = (event: PointerEvent): void => {
    if (isPanning) return panBy(event.movementX, event.movementY);
    if (!stroke) {
      canvas.style.cursor =
        placement().handleAt(exactOf(event), placement().viewport)?.cursor ?? '';
      return hover(pixelOf(event));
    }
    // The browser merges the moves of one frame; a quick curve needs them all.
    for (const each of [...event.getCoalescedEvents(), event]) stroke.moveTo(locate(each));
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) {
      wheelTurned += event.deltaY;
      if (Math.abs(wheelTurned) < WHEEL_PER_ZOOM_STEP) return;
      zoomBy(wheelTurned < 0 ? 1 : -1);
      wheelTurned = 0;
    } else if (useCanvas.getState().zoom !== null) {
      panBy(-event.deltaX, -event.deltaY);
    }
  };

  canvas.addEventListener('pointerdown', onDown, options);
  canvas.addEventListener('pointermove', onMove, options);
  canvas.addEventListener('pointerup', end, options);
  canvas.addEventListener('lostpointercapture', end, options);
  canvas.addEventListener('pointerleave', () => hover(null), options);
  canvas.addEventListener('wheel', onWheel, { ...options, passive: false });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  window.addEventListener(
    'keydown',
    (event) => event.key === 'Escape' && stroke?.cancel(),
    options,
  );
  return () => {
    end();
    listening.abort();
  };
}
