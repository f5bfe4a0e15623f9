import { BACKGROUND, type Bitmap, INK } from '../../core/bitmap';
import { channelsOf, parseColor } from '../../core/preview/color';
import { type Cell, type Marker, hasStrays } from '../../core/sheets/sheet';
import { ACCENT_COLOR, INK_COLOR, MARKER_STYLES } from '../markers';
import { type Box, hairlineWidth, paintBitmap, paintMarker, prepareCanvas } from '../paint';
import type { GridMetrics } from './grid';

const HINT_COLORS = { toDo: '#8fb2f0', empty: '#c98580' };
const DRAFT_COLOR = '#ffffffa0';

/** For each value of a glyph's pixel, its four bytes of an image as one word. */
const WORDS = new Uint32Array(
  Uint8Array.from(
    Array.from({ length: 256 }, (_, value) => {
      if (value === BACKGROUND) return channelsOf(parseColor(MARKER_STYLES.none.fill));
      return value === INK ? channelsOf(parseColor(INK_COLOR)) : [value, value, value, 255];
    }).flat(),
  ).buffer,
);

interface Place {
  readonly box: Box;
  /** The glyph's corner. */
  readonly left: number;
  readonly top: number;
}

function placeOf(column: number, bitmap: Bitmap, { pitchX, pitchY, scale }: GridMetrics): Place {
  const gap = hairlineWidth();
  const box = { left: column * pitchX, top: 0, width: pitchX - gap, height: pitchY - gap };
  return {
    box,
    left: box.left + Math.ceil((box.width - bitmap.width * scale) / 2),
    top: Math.floor((box.height - bitmap.height * scale) / 2),
  };
}

/** The unmarked cells. As rectangles, a screen of dense glyphs would be some 30,000 canvas calls. */
function glyphImage(cells: readonly Cell[], metrics: GridMetrics): ImageData {
  const { pitchX, pitchY, scale } = metrics;
  const image = new ImageData(pitchX * cells.length, pitchY);
  const words = new Uint32Array(image.data.buffer);
  const stride = image.width;
  cells.forEach(({ marker, bitmap }, column) => {
    if (marker !== 'none') return;
    const { box, left, top } = placeOf(column, bitmap, metrics);
    for (let y = 0; y < box.height; y++)
      words.fill(WORDS[BACKGROUND], y * stride + box.left, y * stride + box.left + box.width);
    const { width, height, data } = bitmap;
    for (let y = 0; y < height; y++) {
      const start = (top + y * scale) * stride + left;
      for (let x = 0; x < width; x++) {
        const word = WORDS[data[y * width + x]];
        for (let across = 0; across < scale; across++) words[start + x * scale + across] = word;
      }
      for (let down = 1; down < scale; down++)
        words.copyWithin(start + down * stride, start, start + width * scale);
    }
  });
  return image;
}

/** The character, with the marker's symbol small beneath it. */
function paintHint(
  context: CanvasRenderingContext2D,
  character: string,
  marker: Marker,
  box: Box,
): void {
  const footHeight = Math.round(box.height / 3);
  paintMarker(context, marker, { ...box, top: box.height - footHeight, height: footHeight });
  context.font = `${Math.min(box.width * 0.8, box.height * 0.6)}px 'Noto Sans Mono', monospace`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = marker === 'blue' ? HINT_COLORS.toDo : HINT_COLORS.empty;
  context.fillText(character, box.left + box.width / 2, box.height * 0.42, box.width);
}

export function paintRow(
  canvas: HTMLCanvasElement,
  cells: readonly Cell[],
  metrics: GridMetrics,
  /** The characters that await a glyph, by column. */
  hints: readonly string[] = [],
): void {
  const image = glyphImage(cells, metrics);
  const context = prepareCanvas(canvas, image.width, image.height);
  context.putImageData(image, 0, 0);
  cells.forEach(({ marker, bitmap }, column) => {
    const { box, left, top } = placeOf(column, bitmap, metrics);
    if (marker !== 'none') {
      paintMarker(context, marker, box, hints[column] ? 0 : 1);
      if (hints[column]) paintHint(context, hints[column], marker, box);
      paintBitmap(context, bitmap, left, top, metrics.scale, DRAFT_COLOR);
    }
    if (!hasStrays(bitmap)) return;
    const right = box.left + box.width;
    const side = 7 * devicePixelRatio;
    context.fillStyle = ACCENT_COLOR;
    context.fill(new Path2D(`M${right} 0v${side}l${-side} ${-side}z`));
  });
}
