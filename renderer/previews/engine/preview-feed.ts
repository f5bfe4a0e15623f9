import type { PreviewFrame } from '../../../core/api/preview';
import { MAX_VIEWS } from '../../../core/preview/limits';
import { type Picture, type SceneRaster, rasterIdsOf } from '../../../core/preview/scene';
import type { PreviewView } from '../../../core/preview/settings';

export interface FrameRequest {
  readonly views: PreviewView[];
  readonly heldRasterIds: number[];
}

export type Viewer = (picture: Picture, view: PreviewView) => void;

/**
 * Fetches every viewer's picture in one call, with at most one call in flight. Requests made
 * meanwhile collapse into one, so a fast stroke builds no queue and its last pixel is always shown.
 */
export class PreviewFeed {
  readonly #views = new Map<Viewer, PreviewView>();
  #rasters = new Map<number, SceneRaster>();
  #isStale = false;
  #isBusy = false;

  constructor(
    private readonly fetchFrame: (request: FrameRequest) => Promise<PreviewFrame>,
    private readonly reportFailure: (error: unknown) => void,
  ) {}

  /** Views that are set together are fetched together. */
  watch(viewer: Viewer, view: PreviewView): void {
    this.#views.set(viewer, view);
    this.refresh();
  }

  forget(viewer: Viewer): void {
    this.#views.delete(viewer);
  }

  refresh(): void {
    this.#isStale = true;
    if (this.#isBusy) return;
    this.#isBusy = true;
    queueMicrotask(() => void this.#drain());
  }

  async #drain(): Promise<void> {
    while (this.#isStale && this.#views.size > 0) {
      this.#isStale = false;
      const asked = [...this.#views].slice(0, MAX_VIEWS);
      try {
        const views = asked.map(([, view]) => view);
        const frame = await this.fetchFrame({ views, heldRasterIds: [...this.#rasters.keys()] });
        const rasters = this.#receive(frame);
        asked.forEach(([viewer, view], i) => {
          if (this.#views.has(viewer)) viewer({ scene: frame.scenes[i], rasters }, view);
        });
      } catch (error) {
        this.reportFailure(error);
      }
    }
    this.#isBusy = false;
  }

  #receive({ scenes, rasters: added }: PreviewFrame): Map<number, SceneRaster> {
    const needed = new Set(scenes.flatMap(rasterIdsOf));
    // A new map, since pictures already shown still refer to the old one.
    this.#rasters = new Map([...this.#rasters].filter(([id]) => needed.has(id)));
    for (const raster of added) this.#rasters.set(raster.id, raster);
    return this.#rasters;
  }
}
