import { sameSize } from '../bitmap';
import type { PixelBox } from '../raster/raster';
import { boxOfQuad, intersection, isEmpty, union, wholeBox } from './geometry';
import type { Layer, Quad, Scene } from './scene';
import { sameFields } from './scene-patch';

/** Past this many, one pass over the picture costs less than a pass over its quads for each. */
const MAX_BOXES = 64;

/** The parts to paint again so that one scene becomes the other. During a stroke they are few. */
export function changedBoxes(before: Scene | undefined, after: Scene): PixelBox[] {
  const whole = [wholeBox(after)];
  const isComparable =
    before &&
    sameSize(before, after) &&
    before.background === after.background &&
    before.layers.length === after.layers.length &&
    before.layers.every((layer, i) => haveSameFrame(layer, after.layers[i]));
  if (!isComparable) return whole;
  const boxes = after.layers
    .flatMap((layer, i) => boxesOfChanges(before.layers[i].quads, layer))
    .filter((box) => !isEmpty(box));
  return boxes.length > MAX_BOXES ? whole : boxes;
}

function haveSameFrame(a: Layer, b: Layer): boolean {
  return (
    a.blend === b.blend &&
    a.quads.length === b.quads.length &&
    a.clip.left === b.clip.left &&
    a.clip.top === b.clip.top &&
    sameSize(a.clip, b.clip)
  );
}

/** Where each quad that differs was and is: one box if the two overlap, as for a redrawn glyph. */
function boxesOfChanges(before: readonly Quad[], { quads, clip }: Layer): PixelBox[] {
  return quads.flatMap((quad, i) => {
    if (sameFields(before[i], quad)) return [];
    const [was, is] = [boxOfQuad(before[i], clip), boxOfQuad(quad, clip)];
    return isEmpty(intersection(was, is)) ? [was, is] : [union(was, is)];
  });
}
