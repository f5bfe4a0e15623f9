import { type Bitmap, type RgbaImage, INK, hasInk } from '../../bitmap';
import { guessAxis, ruledAxis } from './guess-axis';
import { colorAt, countColors, guessInk, inkMask } from './ink';
import {
  type GridLayout,
  type GridOrder,
  type GridSettings,
  gridCell,
  gridShape,
} from './settings';

const SPACE = 0x20;
const CP437_FULL_BLOCK = 0xdb;

export interface Grid {
  readonly settings: GridSettings;
  /** As `inkMask` gives it, without the ruled lines between cells. */
  readonly mask: Bitmap;
}

/** For each column, or each row, whether it is all of one colour that is not the background. */
function findRules(image: RgbaImage, background: number, isColumns: boolean): boolean[] {
  const { width, height } = image;
  const [count, length, lineStep, step] = isColumns
    ? [width, height, 1, width]
    : [height, width, width, 1];
  return Array.from({ length: count }, (_, line) => {
    const color = colorAt(image, line * lineStep);
    for (let at = 1; at < length; at++)
      if (colorAt(image, line * lineStep + at * step) !== color) return false;
    return color !== background;
  });
}

/** Fills in whatever setting is not given. */
export function guessGrid(
  image: RgbaImage,
  given: Partial<GridSettings> = {},
  threshold = 0.5,
): Grid {
  const { width, height } = image;
  const [[commonest]] = countColors(image, () => true);
  const [across, down] = (['width', 'height'] as const).map((side) => {
    const isRuled = findRules(image, commonest, side === 'width');
    const axis = ruledAxis(isRuled);
    return axis && axis.side === (given.cellSize?.[side] ?? axis.side)
      ? { axis, isRuled }
      : undefined;
  });
  const isInCells = (x: number, y: number): boolean => !across?.isRuled[x] && !down?.isRuled[y];
  const colors = countColors(image, isInCells);
  const ink = given.ink ?? guessInk(colors);
  const mask = inkMask(image, colors, ink, threshold);
  const [columnInk, rowInk] = [width, height].map((length) => new Array<number>(length).fill(0));
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      if (!isInCells(x, y)) mask.data[index] = 0;
      if (mask.data[index] !== INK) continue;
      columnInk[x]++;
      rowInk[y]++;
    }
  }
  const x = across?.axis ?? guessAxis(columnInk, given.cellSize?.width);
  const y = down?.axis ?? guessAxis(rowInk, given.cellSize?.height);
  const layout = {
    cellSize: { width: x.side, height: y.side },
    margin: given.margin ?? { x: x.margin, y: y.margin },
    gap: given.gap ?? { x: x.gap, y: y.gap },
  };
  return { mask, settings: { ...layout, ink, order: given.order ?? guessOrder(mask, layout) } };
}

/** By where the space lies. */
function guessOrder(mask: Bitmap, layout: GridLayout): GridOrder {
  const shape = gridShape(mask, layout);
  const count = shape.width * shape.height;
  const isDrawn = (index: number): boolean =>
    index < count && hasInk(gridCell(mask, layout, index));
  if (isDrawn(SPACE) || !isDrawn(SPACE + 1))
    return { kind: 'from', firstCodePoint: isDrawn(0) ? SPACE + 1 : SPACE };
  const block = count === 256 ? gridCell(mask, layout, CP437_FULL_BLOCK).data : [0];
  const isPc = [...block].filter((pixel) => pixel === INK).length > block.length * 0.7;
  return isPc ? { kind: 'cp437' } : { kind: 'from', firstCodePoint: 0 };
}
