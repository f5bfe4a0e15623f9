import { sameSize } from '../bitmap';
import type { PixelBox } from '../raster/raster';
import { type Picture, type Quad, boxOfQuad, rasterOf, wholeBox } from './scene';

/** Past this many, one pass over the picture costs less than a pass over its quads for each. */
const MAX_BOXES = 64;

/** The parts to paint again so that one picture becomes the other. During a stroke they are few. */
export function changedBoxes(before: Picture | undefined, after: Picture): PixelBox[] {
  const whole = wholeBox(after.scene);
  const isComparable =
    before &&
    sameSize(before.scene, after.scene) &&
    JSON.stringify(before.scene.encoding) === JSON.stringify(after.scene.encoding);
  if (!isComparable) return [whole];
  const boxes = [...boxesOnlyIn(before, after, whole), ...boxesOnlyIn(after, before, whole)];
  return boxes.length > MAX_BOXES ? [whole] : boxes;
}

function boxesOnlyIn(picture: Picture, other: Picture, clip: PixelBox): PixelBox[] {
  const otherKeys = new Set(other.scene.quads.map(keyOf));
  return picture.scene.quads
    .filter((quad) => !otherKeys.has(keyOf(quad)))
    .map((quad) => boxOfQuad(quad, rasterOf(picture, quad), clip))
    .filter(({ width, height }) => width > 0 && height > 0);
}

function keyOf({ rasterId, leftPx, topPx, pxPerTexel, isMissing }: Quad): string {
  return `${rasterId} ${leftPx} ${topPx} ${pxPerTexel} ${isMissing}`;
}
