import { type FontRecipe, openRecipe } from '../fonts/portable';
import { type DrawnTask, type RangeQueue, drainQueue } from './queue';

export interface MapGlyphsRequest {
  readonly queue: RangeQueue;
  /** For each face, its fonts. */
  readonly recipes: readonly (readonly FontRecipe[])[];
}

/** One thread's share of a set of map glyphs. */
export function runMapGlyphsJob({ queue, recipes }: MapGlyphsRequest): Promise<DrawnTask[]> {
  return drainQueue(queue, (faceIndex) => Promise.all(recipes[faceIndex].map(openRecipe)));
}
