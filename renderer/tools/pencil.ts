import { Eraser, Pencil } from 'lucide-react';
import { type Point, BACKGROUND, INK, copyBitmap } from '../../core/bitmap';
import { linePoints, plot } from '../../core/editing/draw';
import type { Stroke, Tool } from './tool';

function drawFreehand({ original, start, show }: Stroke, value: number): (to: Point) => void {
  const bitmap = copyBitmap(original);
  let last = start;
  return (to) => {
    // A line from the last position, since a fast pointer skips pixels.
    plot(bitmap, linePoints(last, to), value);
    last = to;
    show(bitmap);
  };
}

export const pencil: Tool = {
  id: 'pencil',
  label: 'Pencil',
  shortcut: 'B',
  icon: Pencil,
  begin: (stroke) => drawFreehand(stroke, stroke.erases ? BACKGROUND : INK),
};

export const eraser: Tool = {
  id: 'eraser',
  label: 'Eraser',
  shortcut: 'E',
  icon: Eraser,
  begin: (stroke) => drawFreehand(stroke, BACKGROUND),
};
