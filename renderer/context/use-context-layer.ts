import { useCanvasOptions } from '../canvas/state';
import { ACCENT_COLOR } from '../markers';
import { useProject } from '../state/project';
import type { ContextLayer } from './layer';

const GUIDE_OVERHANG_PX = 14;

/** For the current cell. The component that calls it is drawn again whenever the layer changes. */
export function useContextLayer(): ContextLayer {
  const showGuides = useCanvasOptions((options) => options.showGuides);
  const { baseline, cellSize } = useProject((state) => state.font.info);
  return {
    sideRoom: 0,
    paintUnder() {},
    paintOver(context, { left, top, scale }) {
      if (!showGuides) return;
      const overhang = Math.round(GUIDE_OVERHANG_PX * devicePixelRatio);
      context.fillStyle = ACCENT_COLOR;
      context.fillRect(
        left - overhang,
        top + baseline * scale,
        cellSize.width * scale + 2 * overhang,
        1,
      );
    },
    handleAt: () => undefined,
  };
}
