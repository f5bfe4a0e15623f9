// Canvas drawing shared by the browser, the glyph canvas and thumbnails. Units are device pixels.
import { type Bitmap, BACKGROUND, INK } from '../core/bitmap';
import type { Marker } from '../core/sheets/sheet';
import { INK_COLOR, MARKER_STYLES } from './markers';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function hairlineWidth(): number {
  return Math.max(1, Math.floor(devicePixelRatio));
}

/** `scale` is a whole number, so that every pixel is sharp. */
export function paintBitmap(
  context: CanvasRenderingContext2D,
  { width, height, data }: Bitmap,
  left: number,
  top: number,
  scale: number,
  color = INK_COLOR,
): void {
  context.fillStyle = color;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const pixel = data[y * width + x];
      if (pixel === BACKGROUND) continue;
      const runStart = x;
      while (x + 1 < width && data[y * width + x + 1] === pixel) x++;
      if (pixel !== INK) context.fillStyle = `rgb(${pixel} ${pixel} ${pixel})`;
      context.fillRect(left + runStart * scale, top + y * scale, (x + 1 - runStart) * scale, scale);
      if (pixel !== INK) context.fillStyle = color;
    }
  }
}

/** A cell's background: the marker's colour, and its symbol in the middle. */
export function paintMarker(
  context: CanvasRenderingContext2D,
  marker: Marker,
  box: Box,
  symbolOpacity = 1,
): void {
  const { fill, symbolColor } = MARKER_STYLES[marker];
  context.fillStyle = fill;
  context.fillRect(box.left, box.top, box.width, box.height);
  if (marker === 'none') return;
  const x = box.left + box.width / 2;
  const y = box.top + box.height / 2;
  const radius = Math.min(box.width, box.height) * 0.2;
  context.beginPath();
  if (marker === 'blue') {
    context.arc(x, y, radius, 0, 2 * Math.PI);
  } else {
    context.moveTo(x + radius, y - radius);
    context.lineTo(x - radius, y + radius);
  }
  if (marker === 'red') {
    context.moveTo(x - radius, y - radius);
    context.lineTo(x + radius, y + radius);
  }
  context.save();
  context.globalAlpha = symbolOpacity;
  context.strokeStyle = symbolColor;
  context.lineWidth = Math.max(devicePixelRatio, radius / 5);
  context.stroke();
  context.restore();
}

/** Sizes a canvas so that each of its pixels is one device pixel, and clears it. */
export function prepareCanvas(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  canvas.style.width = `${width / devicePixelRatio}px`;
  canvas.style.height = `${height / devicePixelRatio}px`;
  canvas.style.imageRendering = 'pixelated';
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.clearRect(0, 0, width, height);
  return context;
}
