import { ACCENT_COLOR, PAPER_COLOR } from '../markers';

export const TAG_HEIGHT_CSS_PX = 15;
const PADDING_CSS_PX = 5;
const QUIET_TEXT_COLOR = '#d9dade';
const QUIET_COLOR = '#3a3d44';

interface Tag {
  readonly text: string;
  /** In device pixels. */
  readonly x: number;
  readonly top: number;
  readonly align: 'left' | 'middle';
  readonly isStrong?: boolean;
}

/** A label on its own ground, so that it reads over the paper and over either theme's stage. */
export function paintTag(context: CanvasRenderingContext2D, tag: Tag): void {
  const height = Math.round(TAG_HEIGHT_CSS_PX * devicePixelRatio);
  // Left set, since changing a canvas's font makes the browser bring the page's styles up to date.
  context.font = `500 ${10 * devicePixelRatio}px 'Inter Variable', system-ui, sans-serif`;
  context.save();
  const width = Math.round(
    context.measureText(tag.text).width + 2 * PADDING_CSS_PX * devicePixelRatio,
  );
  const left = Math.round(tag.align === 'left' ? tag.x : tag.x - width / 2);
  context.fillStyle = tag.isStrong ? ACCENT_COLOR : QUIET_COLOR;
  context.beginPath();
  context.roundRect(left, Math.round(tag.top), width, height, 4 * devicePixelRatio);
  context.fill();
  context.fillStyle = tag.isStrong ? PAPER_COLOR : QUIET_TEXT_COLOR;
  context.textAlign = 'center';
  context.fillText(tag.text, left + width / 2, Math.round(tag.top + height * 0.73));
  context.restore();
}
