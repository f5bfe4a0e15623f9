import type { Raster } from '../raster/raster';
import type { SceneRaster } from './scene';

export interface CachedRaster extends SceneRaster, Raster {
  /** Of an MSDF: the share of its glyph's box that it gets wrong. */
  readonly error?: number;
}

type Variants = Map<string, CachedRaster>;

let lastId = 0;

/** Rasters by glyph. An edited glyph is a new object, so it misses and nothing else does. */
export class RasterCache {
  #used = new Map<object, Variants>();
  #unused = new Map<object, Variants>();

  /** `variant` must tell apart everything but the glyph that `rasterize` depends on. */
  get(
    glyph: object,
    variant: string,
    rasterize: () => Raster & Partial<CachedRaster>,
  ): CachedRaster {
    const variants: Variants = this.#used.get(glyph) ?? new Map();
    const raster = variants.get(variant) ??
      this.#unused.get(glyph)?.get(variant) ?? { channels: 1, ...rasterize(), id: ++lastId };
    this.#used.set(glyph, variants.set(variant, raster));
    return raster;
  }

  /** Forgets whatever was not asked for since the last sweep. */
  sweep(): void {
    this.#unused = this.#used;
    this.#used = new Map();
  }
}
