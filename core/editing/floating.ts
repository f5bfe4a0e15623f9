import { BACKGROUND } from '../bitmap';
import type { Draft } from './draft';
import { type Patch, type Rect, buildPatch } from './patch';

/**
 * Pixels that are already in the font but can still be picked up again, with whatever lies past
 * the edge and without what they cover.
 */
export interface Floating {
  readonly pixels: Patch;
  readonly covered: Patch;
  /** Whether the covered ink shows through its background. */
  readonly merges: boolean;
}

export function readPatch(draft: Draft, rect: Rect): Patch {
  return buildPatch(rect, (x, y) => draft.get({ x, y }));
}

export function writePatch(draft: Draft, patch: Patch, merges = false): void {
  patch.data.forEach((pixel, index) => {
    if (merges && pixel === BACKGROUND) return;
    const x = patch.x + (index % patch.width);
    draft.set({ x, y: patch.y + Math.floor(index / patch.width) }, pixel);
  });
}

export function liftRect(draft: Draft, rect: Rect): Floating {
  const covered = buildPatch(rect, () => BACKGROUND);
  return { pixels: readPatch(draft, rect), covered, merges: true };
}

export function dropPatch(draft: Draft, pixels: Patch, merges: boolean): Floating {
  const covered = readPatch(draft, pixels);
  writePatch(draft, pixels, merges);
  return { pixels, covered, merges };
}

/** Picks the floating pixels up and puts `pixels` down instead. */
export function replaceFloating(draft: Draft, floating: Floating, pixels: Patch): Floating {
  writePatch(draft, floating.covered);
  return dropPatch(draft, pixels, floating.merges);
}
