// The advance's tag rides above the cell and the kerning tags below it, where no tool draws.
import { type Point, contains } from '../../core/bitmap';
import type { Change } from '../../core/document/change';
import type { FontDocument } from '../../core/document/document';
import { cellAdvance } from '../../core/document/spacing';
import { setAdvance, setKerning } from '../actions/spacing';
import type { Viewport } from '../canvas/viewport';
import { ACCENT_COLOR } from '../markers';
import { createStore } from '../state/live';
import { useProject } from '../state/project';
import type { Handle } from './layer';
import type { Neighbour } from './neighbours';
import { pairOn } from './options';
import { TAG_HEIGHT_CSS_PX, paintTag } from './tag';

const TAG_GAP_CSS_PX = 2;
const GRIP_REACH_CSS_PX = 20;

/** The room kept beside the cell when a drag began: a change of zoom would move what is held. */
export const useHeldRoom = createStore<{ sideRoom: number | null }>({ sideRoom: null });

export interface Spaced {
  readonly font: FontDocument;
  readonly codePoint: number;
  readonly neighbours: readonly Neighbour[];
  readonly sideRoom: number;
}

export function paintAdvance(
  context: CanvasRenderingContext2D,
  { left, top, scale }: Viewport,
  { font, codePoint }: Spaced,
): void {
  const { cellSize, origin } = font.info;
  const advance = font.advance(codePoint);
  const isOwn = advance !== cellAdvance(font.info);
  const gap = TAG_GAP_CSS_PX * devicePixelRatio;
  const x = left + (origin + advance) * scale;
  const [hairline, height] = [Math.ceil(devicePixelRatio), cellSize.height * scale];
  context.fillStyle = ACCENT_COLOR;
  if (origin > 0) context.fillRect(left + origin * scale, top, hairline, height);
  if (isOwn) context.fillRect(x, top - gap, hairline, height + gap);
  const tagTop = top - gap - TAG_HEIGHT_CSS_PX * devicePixelRatio;
  paintTag(context, { text: `‹ ${advance} ›`, x, top: tagTop, align: 'middle', isStrong: isOwn });
}

export function paintKerning(
  context: CanvasRenderingContext2D,
  { left, top, scale }: Viewport,
  { font, codePoint, neighbours }: Spaced,
): void {
  for (const neighbour of neighbours.filter(({ isAdjacent }) => isAdjacent)) {
    const pair = pairOn(codePoint, neighbour.side);
    const amount = font.kerning(pair.left, pair.right);
    paintTag(context, {
      text: `‹ kern ${amount > 0 ? '+' : ''}${amount} ›`,
      x: left + middleOf(font, neighbour) * scale,
      top: top + font.info.cellSize.height * scale + TAG_GAP_CSS_PX * devicePixelRatio,
      align: 'middle',
      isStrong: amount !== 0,
    });
  }
}

function middleOf(font: FontDocument, { x, codePoint }: Neighbour): number {
  return x + font.info.origin + font.advance(codePoint) / 2;
}

export function spacingHandleAt(
  at: Point,
  { scale }: Viewport,
  spaced: Spaced,
): Handle | undefined {
  const { font, codePoint, neighbours, sideRoom } = spaced;
  const { cellSize, origin } = font.info;
  if (contains(cellSize, at)) return undefined;
  const reach = (GRIP_REACH_CSS_PX * devicePixelRatio) / scale;
  if (at.y < -reach || at.y > cellSize.height + reach) return undefined;
  if (at.y < 0) {
    const advance = font.advance(codePoint);
    if (Math.abs(at.x - origin - advance) > reach) return undefined;
    return dragHandle('Advance', sideRoom, (moved) => setAdvance(codePoint, advance + moved));
  }
  const held = neighbours.find(
    (each) =>
      each.isAdjacent &&
      Math.abs(at.x - middleOf(font, each)) <= Math.max(reach, font.advance(each.codePoint) / 2),
  );
  if (!held) return undefined;
  const pair = pairOn(codePoint, held.side);
  const amount = font.kerning(pair.left, pair.right);
  const direction = held.side === 'left' ? -1 : 1;
  return dragHandle('Kerning', sideRoom, (moved) => setKerning(pair, amount + direction * moved));
}

function dragHandle(
  label: string,
  sideRoom: number,
  changeFor: (movedPx: number) => Change,
): Handle {
  return {
    cursor: 'ew-resize',
    begin(start) {
      const gesture = useProject.getState().history.begin(label);
      useHeldRoom.setState({ sideRoom });
      const ending = (end: () => void) => (): void => {
        end();
        useHeldRoom.setState({ sideRoom: null });
      };
      return {
        moveTo: ({ x }) => gesture.apply([changeFor(Math.round(x - start.x))]),
        finish: ending(gesture.finish),
        cancel: ending(gesture.cancel),
      };
    },
  };
}
