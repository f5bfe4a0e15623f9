import type { Glyph } from '../font/font';
import type { Raster } from '../raster/raster';

/** An id is never reused, not even by another cache, so a holder of it cannot be out of date. */
export interface CachedRaster extends Raster {
  readonly id: number;
}

let lastId = 0;

/** Rasters by glyph. An edited glyph is a new object, so it misses and nothing else does. */
export class RasterCache {
  #used = new Map<Glyph, Map<string, CachedRaster>>();
  #unused = new Map<Glyph, Map<string, CachedRaster>>();

  /** `variant` must tell apart everything but the glyph that `rasterize` depends on. */
  get(glyph: Glyph, variant: string, rasterize: () => Raster): CachedRaster {
    const variants = this.#used.get(glyph) ?? new Map<string, CachedRaster>();
    const raster = variants.get(variant) ??
      this.#unused.get(glyph)?.get(variant) ?? { ...rasterize(), id: ++lastId };
    this.#used.set(glyph, variants.set(variant, raster));
    return raster;
  }

  /** Forgets whatever was not asked for since the last sweep. */
  sweep(): void {
    this.#unused = this.#used;
    this.#used = new Map();
  }
}
