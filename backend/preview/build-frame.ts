import type { CallArgs } from '../../core/api';
import type { PreviewFrame } from '../../core/api/preview';
import type { Font } from '../../core/font/font';
import { buildScene } from '../../core/preview/build-scene';
import type { RasterCache } from '../../core/preview/raster-cache';

/** The cache is left holding this frame's rasters alone, which bounds it by the views' size. */
export function buildFrame(
  font: Font,
  { text, views, heldRasterIds }: CallArgs<'preview'>,
  cache: RasterCache,
): PreviewFrame {
  const built = views.map((view) => buildScene(font, text, view, cache));
  cache.sweep();
  const lacking = new Map(built.flatMap(({ rasters }) => [...rasters]));
  for (const id of heldRasterIds) lacking.delete(id);
  return { scenes: built.map(({ scene }) => scene), rasters: [...lacking.values()] };
}
