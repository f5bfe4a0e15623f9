import { sameSize } from '../bitmap';
import type { PixelBox } from '../raster/raster';
import { boxOfQuad, isEmpty, wholeBox } from './geometry';
import type { Layer, Quad, Scene } from './scene';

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
    .flatMap(({ quads, clip }, i) =>
      differingQuads(before.layers[i].quads, quads).map((quad) => boxOfQuad(quad, clip)),
    )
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

function differingQuads(before: readonly Quad[], after: readonly Quad[]): Quad[] {
  const differing: Quad[] = [];
  after.forEach((quad, i) => sameFields(before[i], quad) || differing.push(before[i], quad));
  return differing;
}

/** It runs for every glyph in view after every edit, so it allocates nothing. */
function sameFields(a: object, b: object): boolean {
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in right) if (!(key in left)) return false;
  for (const key in left) {
    const one = left[key];
    const other = right[key];
    if (one === other) continue;
    if (!(one instanceof Object && other instanceof Object && sameFields(one, other))) return false;
  }
  return true;
}
