// Every picture is a 2D canvas. One WebGL canvas draws for them all and is copied from, so they
// share an atlas, and losing the context blanks nothing.
import { changedBoxes } from '../../../core/preview/changed-boxes';
import { formatColor } from '../../../core/preview/color';
import { composite } from '../../../core/preview/composite';
import { union } from '../../../core/preview/geometry';
import type { Picture, Scene } from '../../../core/preview/scene';
import type { PixelBox } from '../../../core/raster/raster';
import { WebglCompositor } from './webgl-compositor';

export type CompositorName = 'webgl' | 'software';

const compositorListeners = new Set<() => void>();
let shared: { webgl: WebglCompositor | undefined } | undefined;

function sharedWebgl(): WebglCompositor | undefined {
  if (shared) return shared.webgl;
  const canvas = document.createElement('canvas');
  const use = (webgl: WebglCompositor | undefined): void => {
    shared = { webgl };
    compositorListeners.forEach((listener) => listener());
  };
  canvas.addEventListener('webglcontextlost', (event) => {
    // Asks for the context to be restored.
    event.preventDefault();
    use(undefined);
  });
  canvas.addEventListener('webglcontextrestored', () => use(WebglCompositor.on(canvas)));
  shared = { webgl: WebglCompositor.on(canvas) };
  return shared.webgl;
}

/** Tells when WebGL is lost or comes back. Returns what stops it. */
export function onCompositorChange(listener: () => void): () => void {
  compositorListeners.add(listener);
  return () => compositorListeners.delete(listener);
}

/** Paints what differs from `before`. Undefined if nothing does. */
export function paint(
  context: CanvasRenderingContext2D,
  picture: Picture,
  before: Scene | undefined,
): CompositorName | undefined {
  const boxes = changedBoxes(before, picture.scene);
  if (boxes.length === 0) return undefined;
  if (paintWithWebgl(context, picture, boxes.reduce(union))) return 'webgl';
  for (const box of boxes) {
    const { width, height, data } = composite(picture, box);
    const bytes = new Uint8ClampedArray(data.buffer as ArrayBuffer);
    context.putImageData(new ImageData(bytes, width, height), box.left, box.top);
  }
  return 'software';
}

function paintWithWebgl(
  context: CanvasRenderingContext2D,
  picture: Picture,
  part: PixelBox,
): boolean {
  const webgl = sharedWebgl();
  if (!webgl?.draw(picture, part)) return false;
  const { left, top, width, height } = part;
  context.clearRect(left, top, width, height);
  context.fillStyle = formatColor(picture.scene.background);
  context.fillRect(left, top, width, height);
  context.drawImage(webgl.canvas, 0, 0, width, height, left, top, width, height);
  return true;
}
