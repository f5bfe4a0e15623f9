import { sameSize } from '../../../core/bitmap';
import type { Picture, Scene } from '../../../core/preview/scene';
import type { PreviewFacts, PreviewView } from '../../../core/preview/settings';
import { call } from '../../api';
import { reportFailure } from '../../state/notices';
import { useProject } from '../../state/project';
import { type CompositorName, onCompositorChange, paint } from './painter';
import { PreviewFeed, type Viewer } from './preview-feed';

export interface PictureReport extends PreviewFacts {
  readonly compositor: CompositorName;
  /** What is shown, to give to `savePreviewPng`. */
  readonly view: PreviewView;
}

const feed = new PreviewFeed((request) => call('preview', request), reportFailure);
// Before any component subscribes, so that the backend is at work while React draws the canvas.
useProject.subscribe((state, previous) => {
  if (state.revision !== previous.revision) feed.refresh();
});

/** Keeps a canvas showing a view. React has no part in it, so a stroke does not wait for React. */
export class LiveCanvas {
  #shown: { picture: Picture; view: PreviewView } | undefined;
  #compositor: CompositorName = 'software';
  #lastReport = '';
  readonly #stops: (() => void)[];

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onReport: (report: PictureReport) => void,
  ) {
    // A graphics reset blanks the canvas.
    canvas.addEventListener('contextrestored', this.#repaint);
    this.#stops = [
      () => canvas.removeEventListener('contextrestored', this.#repaint),
      () => feed.forget(this.#viewer),
      onCompositorChange(this.#repaint),
    ];
  }

  get scene(): Scene | undefined {
    return this.#shown?.picture.scene;
  }

  show(view: PreviewView): void {
    feed.watch(this.#viewer, view);
  }

  stop(): void {
    this.#stops.forEach((stop) => stop());
  }

  readonly #viewer: Viewer = (picture, view) => this.#paint(picture, view, this.scene);

  readonly #repaint = (): void => {
    if (this.#shown) this.#paint(this.#shown.picture, this.#shown.view, undefined);
  };

  #paint(picture: Picture, view: PreviewView, before: Scene | undefined): void {
    const { canvas } = this;
    const { width, height, facts } = picture.scene;
    if (!sameSize(canvas, picture.scene)) Object.assign(canvas, { width, height });
    canvas.style.width = `${width / view.pixelRatio}px`;
    canvas.style.height = `${height / view.pixelRatio}px`;
    const context = canvas.getContext('2d');
    if (!context) return;
    this.#compositor = paint(context, picture, before) ?? this.#compositor;
    canvas.dataset.compositor = this.#compositor;
    const summary = JSON.stringify([facts, this.#compositor]);
    const isNews = summary !== this.#lastReport || view !== this.#shown?.view;
    this.#shown = { picture, view };
    this.#lastReport = summary;
    if (isNews) this.onReport({ ...facts, compositor: this.#compositor, view });
  }
}
