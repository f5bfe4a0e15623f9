import { type Point, type Size, contains } from '../../core/bitmap';
import { rectHolds } from '../../core/editing/patch';
import type { Handle } from '../context/layer';
import { eraser } from '../tools/drawing';
import { followMoves } from './follow-moves';
import { marqueeRect } from './marquee';
import { useCanvas, zoomBy } from './state';
import { beginStroke, cancelStroke, extendStroke, finishStroke, toolAt } from './stroke';
import { useSheetView } from './surface';
import { type Viewport, limitPan, panAfter } from './viewport';

export interface Placement {
  readonly viewport: Viewport;
  readonly stage: Size;
  readonly content: Size;
  handleAt(at: Point): Handle | undefined;
}

/** What one pointer does from its press to its release. */
interface Drag {
  move(event: PointerEvent): void;
  /** The same move, told as it happens and not at the next frame. */
  moveEarly?(event: PointerEvent): void;
  finish(): void;
  cancel(): void;
}

/** Bits of `PointerEvent.buttons`. A pen's tip is the left button and its barrel the right. */
const BUTTONS = { left: 1, right: 2, middle: 4, eraserEnd: 32 };
/** A touch this soon after the pen was seen is the hand that holds it. */
const PALM_MS = 500;
/** A trackpad's pinch sends many small turns; a wheel's notch is about this much. */
const WHEEL_PER_ZOOM_STEP = 40;

/** A pen whose barrel button is pressed in the air has not begun to draw. */
function isPressed({ pointerType, buttons, pressure }: PointerEvent): boolean {
  if (pointerType === 'pen' && buttons === BUTTONS.right) return pressure > 0;
  return (buttons & (BUTTONS.left | BUTTONS.right | BUTTONS.middle | BUTTONS.eraserEnd)) !== 0;
}

function wholePixel({ x, y }: Point): Point {
  return { x: Math.floor(x), y: Math.floor(y) };
}

/** Turns pointer events into strokes, pans and zooms. Returns how to stop. */
export function listenToPointer(canvas: HTMLCanvasElement, placement: () => Placement): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let held: { drag: Drag; pointerId: number; pointerType: string } | undefined;
  let penSeenAt = -Infinity;
  let wheelTurned = 0;

  const locate = ({ clientX, clientY }: PointerEvent, viewport = placement().viewport): Point => {
    const box = canvas.getBoundingClientRect();
    return {
      x: ((clientX - box.left) * devicePixelRatio - viewport.left) / viewport.scale,
      y: ((clientY - box.top) * devicePixelRatio - viewport.top) / viewport.scale,
    };
  };
  const panBy = (cssX: number, cssY: number): void => {
    const { viewport, stage, content } = placement();
    const by = { x: cssX * devicePixelRatio, y: cssY * devicePixelRatio };
    useCanvas.setState({
      zoom: viewport.scale / devicePixelRatio,
      pan: limitPan(panAfter(viewport, stage, content, by), content),
    });
  };
  const hover = (pixel: Point | null): void => {
    const hoveredPixel = pixel && contains(placement().content, pixel) ? pixel : null;
    const shown = useCanvas.getState().hoveredPixel;
    if (shown?.x !== hoveredPixel?.x || shown?.y !== hoveredPixel?.y)
      useCanvas.setState({ hoveredPixel });
  };
  const end = (ending: 'finish' | 'cancel'): void => {
    const drag = held?.drag;
    held = undefined;
    drag?.[ending]();
  };

  const beginDrag = (event: PointerEvent): Drag => {
    if (event.buttons & BUTTONS.middle)
      return { move: (to) => panBy(to.movementX, to.movementY), finish() {}, cancel() {} };
    const at = locate(event);
    const erases = (event.buttons & (BUTTONS.right | BUTTONS.eraserEnd)) !== 0;
    const handle = erases || isOnMarquee(at) ? undefined : placement().handleAt(at);
    if (handle) {
      // Against the view as it was, since dragging an advance may refit the canvas.
      const { viewport } = placement();
      const drag = handle.begin(at);
      return {
        move: (to) => drag.moveTo(locate(to, viewport)),
        finish: () => drag.finish(),
        cancel: () => drag.cancel(),
      };
    }
    const pixel = wholePixel(at);
    const tool = event.buttons & BUTTONS.eraserEnd ? eraser : toolAt(pixel, erases);
    beginStroke('pointer', tool, pixel, erases);
    const extend = (to: PointerEvent): boolean => extendStroke(wholePixel(locate(to)), to.shiftKey);
    const follower = followMoves(extend, { wantsEveryMove: !tool.needsDrag });
    return { ...follower, finish: finishStroke, cancel: cancelStroke };
  };
  const onDown = (event: PointerEvent): void => {
    const { pointerId, pointerType, timeStamp } = event;
    if (pointerType === 'touch' && timeStamp - penSeenAt < PALM_MS) return;
    if (pointerType === 'pen') {
      penSeenAt = timeStamp;
      // The palm landed first.
      if (held?.pointerType === 'touch') end('cancel');
    }
    if (held || !isPressed(event)) return;
    canvas.focus({ preventScroll: true });
    canvas.setPointerCapture(pointerId);
    held = { drag: beginDrag(event), pointerId, pointerType };
    hover(null);
  };
  const onMove = (event: PointerEvent): void => {
    if (event.pointerType === 'pen') {
      penSeenAt = event.timeStamp;
      // With the barrel button held, the tip's touching and lifting arrive as moves.
      if (event.button === 0) return event.buttons & BUTTONS.left ? onDown(event) : onUp(event);
    }
    if (held) return event.pointerId === held.pointerId ? held.drag.move(event) : undefined;
    const at = locate(event);
    canvas.style.cursor = isOnMarquee(at) ? 'move' : (placement().handleAt(at)?.cursor ?? '');
    hover(event.pointerType === 'touch' ? null : wholePixel(at));
  };
  const onRawMove = (event: PointerEvent): void => {
    if (event.pointerId === held?.pointerId && isPressed(event)) held.drag.moveEarly?.(event);
  };
  const onUp = (event: PointerEvent): void => {
    if (event.pointerId !== held?.pointerId) return;
    end(event.type === 'pointercancel' ? 'cancel' : 'finish');
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) {
      wheelTurned += event.deltaY;
      if (Math.abs(wheelTurned) < WHEEL_PER_ZOOM_STEP) return;
      zoomBy(wheelTurned < 0 ? 1 : -1);
      wheelTurned = 0;
    } else if (useCanvas.getState().zoom !== null || useSheetView.getState().showsSheet) {
      panBy(-event.deltaX, -event.deltaY);
    }
  };

  canvas.addEventListener('pointerdown', onDown, options);
  canvas.addEventListener('pointermove', onMove, options);
  canvas.addEventListener('pointerrawupdate', onRawMove as EventListener, options);
  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const)
    canvas.addEventListener(type, onUp, options);
  canvas.addEventListener('pointerleave', () => hover(null), options);
  canvas.addEventListener('wheel', onWheel, { ...options, passive: false });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  canvas.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape' || !held) return;
      event.preventDefault();
      end('cancel');
    },
    options,
  );
  return () => {
    end('finish');
    listening.abort();
  };
}

function isOnMarquee(at: Point): boolean {
  const rect = marqueeRect();
  return rect !== undefined && rectHolds(rect, at);
}
