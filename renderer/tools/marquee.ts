import { SquareDashed } from 'lucide-react';
import type { Point } from '../../core/bitmap';
import { type Draft, surfaceSize } from '../../core/editing/draft';
import { type Floating, replaceFloating } from '../../core/editing/floating';
import { nearestInside, rectBetween, rectHolds } from '../../core/editing/patch';
import { squareCorner, straightEnd } from '../../core/editing/shapes';
import { movePatch } from '../../core/editing/transforms';
import {
  dropMarquee,
  liftMarquee,
  marqueeRect,
  settleMarquee,
  showMarqueeAt,
} from '../canvas/marquee';
import { useProject } from '../state/project';
import type { Stroke, StrokeStart, Tool } from './tool';

/** A click without a drag selects nothing. */
function beginSelecting({ surface, start }: StrokeStart): Stroke {
  const size = surfaceSize(surface);
  const from = nearestInside(size, start);
  let hasMoved = false;
  dropMarquee();
  return {
    moveTo(pixel, isConstrained) {
      hasMoved ||= pixel.x !== start.x || pixel.y !== start.y;
      const to = nearestInside(size, isConstrained ? squareCorner(from, pixel) : pixel);
      if (hasMoved) showMarqueeAt(rectBetween(from, to));
    },
    finish() {},
    cancel: dropMarquee,
  };
}

function beginMoving(start: Point, draft: Draft, lifted: Floating): Stroke {
  const { history } = useProject.getState();
  const gesture = history.begin('Move');
  let floating = lifted;
  let shownStateId = history.stateId;
  return {
    moveTo(pixel, isConstrained) {
      // A menu command has ended the gesture.
      if (history.stateId !== shownStateId) return;
      const to = isConstrained ? straightEnd(start, pixel) : pixel;
      const pixels = movePatch(lifted.pixels, to.x - start.x, to.y - start.y);
      draft.reset();
      floating = replaceFloating(draft, lifted, pixels);
      gesture.apply(draft.takeChanges());
      shownStateId = history.stateId;
      showMarqueeAt(pixels);
    },
    finish() {
      if (history.stateId !== shownStateId) return;
      gesture.finish();
      settleMarquee(floating, draft);
    },
    cancel() {
      gesture.cancel();
      showMarqueeAt(lifted.pixels);
    },
  };
}

export const marquee: Tool = {
  id: 'marquee',
  label: 'Marquee',
  shortcut: 'M',
  icon: SquareDashed,
  needsDrag: true,
  begin(stroke) {
    const rect = marqueeRect();
    const lifted = rect && rectHolds(rect, stroke.start) && liftMarquee();
    return lifted
      ? beginMoving(stroke.start, lifted.draft, lifted.floating)
      : beginSelecting(stroke);
  },
};
