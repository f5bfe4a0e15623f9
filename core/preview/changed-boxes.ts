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
  return after.flatMap((quad, i) => (sameFields(before[i], quad) ? [] : [before[i], quad]));
}

function sameFields(a: object, b: object): boolean {
  const [left, right] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => {
      const [one, other] = [left[key], right[key]];
      return one instanceof Object && other instanceof Object
        ? sameFields(one, other)
        : one === other;
    })
  );
}
