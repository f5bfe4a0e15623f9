import { setImmediate } from 'node:timers/promises';
import type { PreviewFrame } from '../../core/api/preview';
import { UserError } from '../../core/errors';
import type { Font } from '../../core/font/font';
import { MAX_SHEET_PIXELS } from '../../core/limits';
import { buildScene, fittedSize } from '../../core/preview/build-scene';
import { composite } from '../../core/preview/composite';
import { RasterCache } from '../../core/preview/raster-cache';
import type { Picture, SceneRaster } from '../../core/preview/scene';
import { patchBetween } from '../../core/preview/scene-patch';
import type { PreviewFacts, PreviewView } from '../../core/preview/settings';
import { refuseSourceFile, writeExportFiles } from '../export/write-files';
import { encodePng } from '../png';
import { FontLibrary } from './font-library';

/** After a view that took this long, waiting edits go first, so that they reach the journal. */
const SLOW_VIEW_MS = 20;

/** Builds previews, keeping fonts, layouts and rasters from one to the next. */
export class Previewer {
  readonly #library = new FontLibrary();
  readonly #cache = new RasterCache();
  #last: { id: number; pictures: readonly Picture[] } = { id: 0, pictures: [] };

  /** The cache is left holding this frame's rasters alone, which bounds it by the views' size. */
  async frame(
    own: Font,
    views: readonly PreviewView[],
    heldFrameId: number | null,
  ): Promise<PreviewFrame> {
    const pictures: Picture[] = [];
    for (const view of views) {
      const startMs = performance.now();
      pictures.push(await this.#pictureOrProblem(own, view));
      if (performance.now() - startMs > SLOW_VIEW_MS) await setImmediate();
    }
    this.#cache.sweep();
    const held = heldFrameId === this.#last.id ? this.#last.pictures : [];
    this.#last = { id: this.#last.id + 1, pictures };
    const lacking = new Map<number, SceneRaster>();
    for (const { rasters } of pictures) rasters.forEach((raster, id) => lacking.set(id, raster));
    for (const { rasters } of held) for (const id of rasters.keys()) lacking.delete(id);
    return {
      id: this.#last.id,
      patches: pictures.map(({ scene }, i) => patchBetween(held[i]?.scene, scene)),
      rasters: [...lacking.values()],
    };
  }

  /** Either side of the view may be `FIT`. */
  async savePng(own: Font, view: PreviewView, filePath: string): Promise<PreviewFacts> {
    refuseSourceFile(filePath);
    const { width, height } = fittedSize(view, await this.#library.fontsFor(own, view.settings));
    if (width * height > MAX_SHEET_PIXELS) {
      throw new UserError(
        `Cannot write ${filePath}: ${width}x${height} pixels is over the limit of 64 megapixels.`,
      );
    }
    const picture = await this.#picture(own, view);
    writeExportFiles([{ path: filePath, bytes: encodePng(composite(picture)) }]);
    return picture.scene.facts;
  }

  async #picture(own: Font, view: PreviewView): Promise<Picture> {
    const fonts = await this.#library.fontsFor(own, view.settings);
    const picture = buildScene(view, fonts, this.#cache);
    const mayFindMore =
      picture.scene.facts.missingCodePoints.length > 0 &&
      (await this.#library.loadDefaultFallback(view.settings));
    return mayFindMore ? buildScene(view, fonts, this.#cache) : picture;
  }

  /** A font that cannot be read spoils no other view, and a bad fallback does not hide the text. */
  async #pictureOrProblem(own: Font, view: PreviewView): Promise<Picture> {
    try {
      return await this.#picture(own, view);
    } catch (error) {
      const { settings } = view;
      if (!(error instanceof UserError) || (settings.fallback === 'none' && !settings.fontPath))
        throw error;
      const plainer =
        settings.fallback === 'none'
          ? ({ ...settings, fontPath: null, text: '', scene: 'text' } as const)
          : ({ ...settings, fallback: 'none' } as const);
      const { scene, rasters } = await this.#pictureOrProblem(own, { ...view, settings: plainer });
      const facts = { ...scene.facts, problem: scene.facts.problem ?? error.message };
      return { scene: { ...scene, facts }, rasters };
    }
  }

  /** The view, made as tall as its content if that is taller. */
  async unscrolled(own: Font, view: PreviewView): Promise<PreviewView> {
    const { contentHeightPx } = (await this.#picture(own, view)).scene.facts;
    return { ...view, scrollTopPx: 0, height: Math.max(view.height, contentHeightPx) };
  }
}
