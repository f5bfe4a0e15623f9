import { type Bitmap, copyBitmap } from '../../core/bitmap';
import { Draft, type Surface, cellCorner, surfaceKey } from '../../core/editing/draft';
import {
  type Floating,
  dropPatch,
  liftRect,
  replaceFloating,
  writePatch,
} from '../../core/editing/floating';
import type { Patch, Rect } from '../../core/editing/patch';
import { createStore } from '../state/live';
import { commit, currentFont, useProject } from '../state/project';
import { useSelection } from '../state/selection';
import { currentSurface, useSheetView } from './surface';

interface Marquee {
  readonly surfaceKey: string;
  readonly rect: Rect;
}

interface Lifted {
  readonly floating: Floating;
  readonly liftedMarkers: Draft['liftedMarkers'];
}

export const useMarquee = createStore<{ marquee: Marquee | null }>({ marquee: null });

/** The present marquee's pixels at each state of the history, so that it follows undo and redo. */
const liftedByState = new Map<string, Lifted>();

const stateId = (): string => useProject.getState().history.stateId;

export function marqueeRect(): Rect | undefined {
  return useMarquee.getState().marquee?.rect;
}

export function showMarqueeAt({ x, y, width, height }: Rect): void {
  const surface = currentSurface();
  const rect = { x, y, width, height };
  if (surface) useMarquee.setState({ marquee: { surfaceKey: surfaceKey(surface), rect } });
}

export function dropMarquee(): void {
  liftedByState.clear();
  if (marqueeRect()) useMarquee.setState({ marquee: null });
}

/** Call once the font holds `floating`. */
export function settleMarquee(floating: Floating, { liftedMarkers }: Draft): void {
  liftedByState.set(stateId(), { floating, liftedMarkers });
  showMarqueeAt(floating.pixels);
}

/** The marquee's pixels, with a draft in which to move them. */
export function liftMarquee(): { floating: Floating; draft: Draft } | undefined {
  const surface = currentSurface();
  const rect = marqueeRect();
  if (!surface || !rect) return undefined;
  const lifted = liftedByState.get(stateId());
  const draft = new Draft(currentFont(), surface, lifted?.liftedMarkers);
  const floating = lifted?.floating ?? liftRect(draft, rect);
  settleMarquee(floating, draft);
  return { floating, draft };
}

/** One undoable step. */
export function transformMarquee(label: string, transform: (pixels: Patch) => Patch): void {
  const lifted = liftMarquee();
  if (!lifted) return;
  const { draft, floating } = lifted;
  const result = replaceFloating(draft, floating, transform(floating.pixels));
  commit(label, draft.takeChanges());
  settleMarquee(result, draft);
}

/** A copy of what the marquee holds, if there is one. */
export function marqueeBitmap(): Bitmap | undefined {
  const lifted = liftMarquee();
  return lifted && copyBitmap(lifted.floating.pixels);
}

/** One undoable step. Pixels that were moved or pasted give back what they covered. */
export function clearMarqueePixels(label = 'Clear'): void {
  const lifted = liftMarquee();
  if (!lifted) return;
  writePatch(lifted.draft, lifted.floating.covered);
  commit(label, lifted.draft.takeChanges());
  dropMarquee();
}

/** Where each marquee last lay, so that a part copied from one glyph lands in the same place. */
let lastRect: Rect | undefined;

function pastePlace(surface: Surface, codePoint: number, bitmap: Bitmap): Patch {
  const corner = cellCorner(surface, codePoint);
  const rect = marqueeRect();
  if (rect) return { ...bitmap, x: rect.x, y: rect.y };
  const { width, height } = surface.cellSize;
  const isLastCopied = lastRect?.width === bitmap.width && lastRect.height === bitmap.height;
  const { x, y } = (isLastCopied && lastRect) || { x: 0, y: 0 };
  return {
    ...bitmap,
    x: corner.x + Math.max(0, Math.min(x % width, width - bitmap.width)),
    y: corner.y + Math.max(0, Math.min(y % height, height - bitmap.height)),
  };
}

/** One undoable step, which leaves the pixels in a marquee that can be moved. */
export function pasteFloating(bitmap: Bitmap, { merge }: { readonly merge: boolean }): void {
  const surface = currentSurface();
  const { current } = useSelection.getState();
  if (!surface || !current) return;
  const draft = new Draft(currentFont(), surface);
  const pixels = pastePlace(surface, current.codePoint, copyBitmap(bitmap));
  const floating = dropPatch(draft, pixels, merge);
  commit('Paste', draft.takeChanges());
  settleMarquee(floating, draft);
}

function dropIfOutOfSight(): void {
  const { marquee } = useMarquee.getState();
  if (!marquee) return;
  const surface = currentSurface();
  if (!surface || surfaceKey(surface) !== marquee.surfaceKey) dropMarquee();
}

useMarquee.subscribe(({ marquee }) => (lastRect = marquee?.rect ?? lastRect));
useSelection.subscribe(dropIfOutOfSight);
useSheetView.subscribe(dropIfOutOfSight);
useProject.subscribe(({ font, revision }, previous) => {
  if (font !== previous.font) return dropMarquee();
  if (revision === previous.revision) return;
  dropIfOutOfSight();
  const lifted = liftedByState.get(stateId());
  if (lifted) showMarqueeAt(lifted.floating.pixels);
});
