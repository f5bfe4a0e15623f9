import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { FontDocument } from '../../core/document/document';
import { codePointsOf } from '../../core/text/pen-positions';
import { stampsOfText } from '../dialogs/glyph-strip';
import { paintBitmap, prepareCanvas } from '../paint';

const WIDTH_PX = 536;
/** About how tall a line is drawn. */
const LINE_PX = 32;
/** Keeps the zoom of the smallest fonts in bounds. */
const MIN_ROWS = 8;
const MAX_SHOWN_GLYPHS = 600;
const SENTENCE = codePointsOf('Sphinx of black quartz, judge my vow');
const CELL_COLOR = '#24262b';

/** A sentence, which shows whether the characters are the right ones, and then the first glyphs. */
export function FontSample({ font }: { font: FontDocument }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const { width, height } = font.info.cellSize;
    const scale = Math.max(
      1,
      Math.round((LINE_PX / Math.max(height, MIN_ROWS)) * devicePixelRatio),
    );
    const shown: number[] = [];
    for (const codePoint of font.cellCodePoints()) {
      if (font.glyphBitmap(codePoint) && shown.push(codePoint) === MAX_SHOWN_GLYPHS) break;
    }
    const sentence = stampsOfText(font, SENTENCE);
    const top = sentence.length > SENTENCE.length / 2 ? (height + 4) * scale : 0;
    const canvasWidth = Math.floor(WIDTH_PX * devicePixelRatio);
    const [pitchX, pitchY] = [(width + 1) * scale, (height + 1) * scale];
    const columns = Math.floor(canvasWidth / pitchX);
    const context = prepareCanvas(
      canvas.current,
      canvasWidth,
      top + Math.ceil(shown.length / columns) * pitchY,
    );
    if (top > 0)
      for (const { bitmap, x } of sentence) paintBitmap(context, bitmap, x * scale, 0, scale);
    shown.forEach((codePoint, index) => {
      const [x, y] = [(index % columns) * pitchX, top + Math.floor(index / columns) * pitchY];
      context.fillStyle = CELL_COLOR;
      context.fillRect(x, y, width * scale, height * scale);
      const bitmap = font.glyphBitmap(codePoint);
      if (bitmap) paintBitmap(context, bitmap, x, y, scale);
    });
  }, [font]);
  return (
    <div className="import-view import-sample" role="group" aria-label="Result" tabIndex={0}>
      <canvas ref={canvas} role="img" aria-label="The first glyphs, as they will be imported" />
    </div>
  );
}
