import { Circle, Eraser, PaintBucket, Pencil, Slash, Square } from 'lucide-react';
import { BACKGROUND, INK } from '../../core/bitmap';
import {
  type Brush,
  ellipseBrush,
  fillBrush,
  freehandBrush,
  lineBrush,
  rectangleBrush,
} from '../../core/editing/brushes';
import { Draft } from '../../core/editing/draft';
import { dropMarquee } from '../canvas/marquee';
import { activeMirror } from '../canvas/mirror';
import { useProject } from '../state/project';
import { FilledCircle, FilledSquare } from './icons';
import type { Tool } from './tool';

/** Runs a brush as one undo step. */
function drawingTool(tool: Omit<Tool, 'begin'>, brush: Brush, ink = INK): Tool {
  return {
    ...tool,
    begin({ surface, start, erases }) {
      dropMarquee();
      const { font, history } = useProject.getState();
      const draft = new Draft(font, surface);
      const gesture = history.begin(erases ? 'Eraser' : tool.label);
      const value = erases ? BACKGROUND : ink;
      const extend = brush({ draft, start, value, mirror: activeMirror() });
      return {
        moveTo(pixel, isConstrained) {
          extend(pixel, isConstrained);
          gesture.apply(draft.takeChanges());
        },
        finish: gesture.finish,
        cancel: gesture.cancel,
      };
    },
  };
}

function shapeTool(tool: Omit<Tool, 'begin'>, brush: Brush): Tool {
  return drawingTool({ ...tool, needsDrag: true }, brush);
}

export const pencil = drawingTool(
  { id: 'pencil', label: 'Pencil', shortcut: 'B', icon: Pencil },
  freehandBrush,
);
export const eraser = drawingTool(
  { id: 'eraser', label: 'Eraser', shortcut: 'E', icon: Eraser },
  freehandBrush,
  BACKGROUND,
);
export const fill = drawingTool(
  { id: 'fill', label: 'Fill', shortcut: 'F', icon: PaintBucket },
  fillBrush,
);

export const shapeTools: readonly Tool[] = [
  shapeTool({ id: 'line', label: 'Line', shortcut: 'L', icon: Slash }, lineBrush),
  shapeTool(
    { id: 'rectangle', label: 'Rectangle', shortcut: 'R', icon: Square },
    rectangleBrush(false),
  ),
  shapeTool(
    { id: 'filledRectangle', label: 'Filled Rectangle', shortcut: 'Shift+R', icon: FilledSquare },
    rectangleBrush(true),
  ),
  shapeTool({ id: 'ellipse', label: 'Ellipse', shortcut: 'C', icon: Circle }, ellipseBrush(false)),
  shapeTool(
    { id: 'filledEllipse', label: 'Filled Ellipse', shortcut: 'Shift+C', icon: FilledCircle },
    ellipseBrush(true),
  ),
];
