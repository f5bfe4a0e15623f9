import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Size } from '../../core/bitmap';
import { type GridSettings, gridShape } from '../../core/formats/grid/settings';
import { countOf } from '../../core/words';
import { hairlineWidth, prepareCanvas } from '../paint';

const ROOM: Size = { width: 548, height: 244 };
const MIN_ZOOM = 2;
const MAX_ZOOM = 8;
const MAX_CANVAS_SIDE_PX = 4096;
const LINE_COLOR = '#f0a030';

interface Props {
  readonly png: Uint8Array;
  readonly settings: GridSettings;
  /** Given the colour of a pixel that was clicked, as `#rrggbb`. */
  readonly onPick: (color: string) => void;
}

function paintCells(
  context: CanvasRenderingContext2D,
  picture: Size,
  settings: GridSettings,
  scale: number,
): void {
  const { cellSize, margin, gap } = settings;
  const shape = gridShape(picture, settings);
  const [pitchX, pitchY] = [(cellSize.width + gap.x) * scale, (cellSize.height + gap.y) * scale];
  const [left, top] = [margin.x * scale, margin.y * scale];
  const [width, height] = [
    shape.width * pitchX - gap.x * scale,
    shape.height * pitchY - gap.y * scale,
  ];
  const line = hairlineWidth();
  context.beginPath();
  for (let x = left; x < left + width; x += pitchX) {
    context.rect(x, top, line, height);
    if (gap.x > 0) context.rect(x + cellSize.width * scale - line, top, line, height);
  }
  for (let y = top; y < top + height; y += pitchY) {
    context.rect(left, y, width, line);
    if (gap.y > 0) context.rect(left, y + cellSize.height * scale - line, width, line);
  }
  context.rect(left + width - line, top, line, height);
  context.rect(left, top + height - line, width, line);
  context.fillStyle = LINE_COLOR;
  context.globalAlpha = 0.7;
  context.fill();
  context.globalAlpha = 1;
}

/** The picture at a whole zoom, with its cells outlined. */
export function GridPicture({ png, settings, onPick }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [picture, setPicture] = useState<ImageBitmap>();
  useEffect(() => {
    const blob = new Blob([new Uint8Array(png)], { type: 'image/png' });
    // A picture that only the backend can decode still imports, without this view.
    createImageBitmap(blob, { colorSpaceConversion: 'none' }).then(setPicture, () =>
      setPicture(undefined),
    );
  }, [png]);
  useLayoutEffect(() => {
    if (!canvas.current || !picture) return;
    const { width, height } = picture;
    const zoom = Math.min(
      MAX_ZOOM,
      Math.max(MIN_ZOOM, Math.min(ROOM.width / width, ROOM.height / height)),
    );
    const scale = Math.max(
      1,
      Math.floor(Math.min(zoom * devicePixelRatio, MAX_CANVAS_SIDE_PX / width)),
    );
    const [shownWidth, shownHeight] = [width, height].map((side) =>
      Math.min(side * scale, MAX_CANVAS_SIDE_PX),
    );
    const context = prepareCanvas(canvas.current, shownWidth, shownHeight);
    context.imageSmoothingEnabled = false;
    context.drawImage(picture, 0, 0, width * scale, height * scale);
    paintCells(context, picture, settings, scale);
    canvas.current.dataset.scale = `${scale}`;
  }, [picture, settings]);

  const pick = ({ offsetX, offsetY }: MouseEvent): void => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    if (!picture || !context) return;
    const zoom = Number(canvas.current?.dataset.scale) / devicePixelRatio;
    context.drawImage(picture, -Math.floor(offsetX / zoom), -Math.floor(offsetY / zoom));
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    if (alpha > 0) onPick(`#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`);
  };
  const shape = picture && gridShape(picture, settings);
  const label = shape
    ? `The picture, in ${countOf(shape.width, 'column')} and ${countOf(shape.height, 'row')}`
    : 'The picture';
  return (
    <div className="import-view import-picture" role="group" aria-label="Picture" tabIndex={0}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={label}
        title="Click a pixel to take its colour as the ink"
        onClick={({ nativeEvent }) => pick(nativeEvent)}
      />
    </div>
  );
}
