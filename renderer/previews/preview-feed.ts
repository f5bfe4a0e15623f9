import type { CallArgs } from '../../core/api';
import type { PreviewFrame } from '../../core/api/preview';
import type { Bitmap } from '../../core/bitmap';
import type { Picture } from '../../core/preview/scene';

export type PreviewRequest = Omit<CallArgs<'preview'>, 'heldRasterIds'>;

/**
 * Fetches previews with at most one request in flight. Those made meanwhile collapse into the
 * latest, so a fast stroke builds no queue and its last pixel is always shown.
 */
export class PreviewFeed {
  #rasters = new Map<number, Bitmap>();
  #waiting: PreviewRequest | undefined;
  #isBusy = false;

  constructor(
    private readonly fetchFrame: (request: CallArgs<'preview'>) => Promise<PreviewFrame>,
    private readonly show: (pictures: Picture[], request: PreviewRequest) => void,
    private readonly reportFailure: (error: unknown) => void,
  ) {}

  request(request: PreviewRequest): void {
    this.#waiting = request;
    if (!this.#isBusy) void this.#drain();
  }

  async #drain(): Promise<void> {
    this.#isBusy = true;
    while (this.#waiting) {
      const request = this.#waiting;
      this.#waiting = undefined;
      try {
        const heldRasterIds = [...this.#rasters.keys()];
        this.show(this.#receive(await this.fetchFrame({ ...request, heldRasterIds })), request);
      } catch (error) {
        this.reportFailure(error);
      }
    }
    this.#isBusy = false;
  }

  #receive({ scenes, rasters: added }: PreviewFrame): Picture[] {
    const needed = new Set(scenes.flatMap(({ quads }) => quads.map(({ rasterId }) => rasterId)));
    // A new map, since pictures already shown still refer to the old one.
    const rasters = new Map([...this.#rasters].filter(([id]) => needed.has(id)));
    for (const raster of added) rasters.set(raster.id, raster);
    this.#rasters = rasters;
    return scenes.map((scene) => ({ scene, rasters }));
  }
}
