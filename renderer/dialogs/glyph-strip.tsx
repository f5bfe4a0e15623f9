import './spacing-dialogs.css';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Bitmap, Size } from '../../core/bitmap';
import type { FontDocument } from '../../core/document/document';
import { penPositions } from '../../core/text/pen-positions';
import { paintBitmap, prepareCanvas } from '../paint';

/** Positions are in font pixels. */
export interface Stamp {
  readonly bitmap: Bitmap;
  readonly x: number;
  readonly y?: number;
  readonly color?: string;
}

interface StripProps {
  readonly label: string;
  /** Painted in order. */
  readonly stamps: readonly Stamp[];
  /** The most room to take, in CSS pixels. */
  readonly room: Size;
}

const MAX_ZOOM = 8;

/** Bitmaps at the largest whole zoom that fits. */
export function GlyphStrip({ label, stamps, room }: StripProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const left = Math.min(0, ...stamps.map(({ x }) => x));
    const top = Math.min(0, ...stamps.map(({ y = 0 }) => y));
    const width = Math.max(1, ...stamps.map(({ x, bitmap }) => x + bitmap.width)) - left;
    const height = Math.max(1, ...stamps.map(({ y = 0, bitmap }) => y + bitmap.height)) - top;
    const zoom = Math.min(MAX_ZOOM, room.width / width, room.height / height);
    const scale = Math.max(1, Math.floor(zoom * devicePixelRatio));
    const context = prepareCanvas(canvas.current, width * scale, height * scale);
    for (const { bitmap, x, y = 0, color } of stamps)
      paintBitmap(context, bitmap, (x - left) * scale, (y - top) * scale, scale, color);
  });
  return (
    <div className="glyph-strip" style={{ minHeight: room.height }}>
      <canvas ref={canvas} role="img" aria-label={label} />
    </div>
  );
}

export function stampsOfText(
  font: Pick<FontDocument, 'advance' | 'kerning' | 'glyphBitmap'>,
  codePoints: readonly number[],
): Stamp[] {
  const pens = penPositions(font, codePoints);
  return codePoints.flatMap((codePoint, i) => {
    const bitmap = font.glyphBitmap(codePoint);
    return bitmap ? { bitmap, x: pens[i] } : [];
  });
}
