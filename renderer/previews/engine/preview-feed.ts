import type { PreviewFrame } from '../../../core/api/preview';
import { MAX_VIEWS } from '../../../core/preview/limits';
import {
  type Picture,
  type Scene,
  type SceneRaster,
  rasterIdsOf,
} from '../../../core/preview/scene';
import { patched } from '../../../core/preview/scene-patch';
import type { PreviewView } from '../../../core/preview/settings';

export interface FrameRequest {
  readonly views: PreviewView[];
  readonly heldFrameId: number | null;
}

interface HeldFrame {
  readonly id: number | null;
  readonly scenes: readonly Scene[];
  readonly rasters: ReadonlyMap<number, SceneRaster>;
}

export type Viewer = (picture: Picture, view: PreviewView) => void;

/**
 * Fetches every viewer's picture in one call, with at most one call in flight. Requests made
 * meanwhile collapse into one, so a fast stroke builds no queue and its last pixel is always shown.
 */
export class PreviewFeed {
  readonly #views = new Map<Viewer, PreviewView>();
  #held: HeldFrame = { id: null, scenes: [], rasters: new Map() };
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
        const frame = await this.fetchFrame({ views, heldFrameId: this.#held.id });
        this.#held = frameAfter(this.#held, frame);
        const { scenes, rasters } = this.#held;
        asked.forEach(([viewer, view], i) => {
          if (this.#views.has(viewer)) viewer({ scene: scenes[i], rasters }, view);
        });
      } catch (error) {
        this.reportFailure(error);
      }
    }
    this.#isBusy = false;
  }
}

function frameAfter(held: HeldFrame, { id, patches, rasters: added }: PreviewFrame): HeldFrame {
  const scenes = patches.map((patch, i) => patched(held.scenes[i], patch));
  const needed = new Set(scenes.flatMap(rasterIdsOf));
  // A new map, since pictures already shown still refer to the old one.
  const rasters = new Map([...held.rasters].filter(([rasterId]) => needed.has(rasterId)));
  for (const raster of added) rasters.set(raster.id, raster);
  return { id, scenes, rasters };
}
