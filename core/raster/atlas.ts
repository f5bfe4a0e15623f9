// Packs glyph rasters into texture pages, on shelves, tallest first. Glyphs of one size differ
// little in height, so shelves waste little, and a font of any size is packed in one pass.
import type { Point, RgbaImage, Size } from '../bitmap';
import { UserError } from '../errors';

export interface AtlasOptions {
  readonly maxPageSize: Size;
  /** Kept clear between rectangles, and between them and the page's border. */
  readonly paddingPx: number;
  readonly powerOfTwo?: boolean;
}

/** A rectangle's top left corner. One with no area takes no room, at 0, 0 of page 0. */
export interface AtlasSlot extends Point {
  readonly page: number;
}

export interface AtlasLayout {
  /** Of every page, as BMFont demands. */
  readonly pageSize: Size;
  /** At least 1. */
  readonly pageCount: number;
  /** In the order of the rectangles. */
  readonly slots: readonly AtlasSlot[];
}

/** One page, near to square, if that holds everything. The same sizes give the same layout. */
export function packAtlas(rectangles: readonly Size[], options: AtlasOptions): AtlasLayout {
  const { maxPageSize, paddingPx, powerOfTwo } = options;
  const round = (sidePx: number, towards: (exponent: number) => number): number =>
    powerOfTwo ? 2 ** towards(Math.log2(sidePx)) : sidePx;
  const maxWidth = round(maxPageSize.width, Math.floor);
  const maxHeight = round(maxPageSize.height, Math.floor);

  const order = [...rectangles.keys()].filter(
    (i) => rectangles[i].width * rectangles[i].height > 0,
  );
  order.sort(
    (a, b) =>
      rectangles[b].height - rectangles[a].height || rectangles[b].width - rectangles[a].width,
  );
  let area = 0;
  let leastWidth = 1;
  for (const { width, height } of order.map((i) => rectangles[i])) {
    if (!(width + 2 * paddingPx <= maxWidth && height + 2 * paddingPx <= maxHeight)) {
      throw new UserError(
        `A glyph of ${width}x${height} px with ${paddingPx} px of padding does not fit on a page of ${maxWidth}x${maxHeight} px.`,
      );
    }
    area += (width + paddingPx) * (height + paddingPx);
    leastWidth = Math.max(leastWidth, width + 2 * paddingPx);
  }

  const squareWidth = Math.max(leastWidth, Math.ceil(Math.sqrt(area)) + paddingPx);
  for (let wanted = squareWidth; ; wanted = Math.ceil(wanted * WIDENING)) {
    const width = Math.min(maxWidth, round(wanted, Math.ceil));
    const layout = fillShelves(rectangles, order, { width, height: maxHeight }, paddingPx);
    if (layout.pageCount > 1 && width < maxWidth) continue;
    const used = layout.pageSize;
    const pageSize = { width: round(used.width, Math.ceil), height: round(used.height, Math.ceil) };
    return { ...layout, pageSize };
  }
}

/** Each try at a single page is this much wider than the last. */
const WIDENING = 1.1;
const NO_ROOM: AtlasSlot = { page: 0, x: 0, y: 0 };

function fillShelves(
  rectangles: readonly Size[],
  order: readonly number[],
  limit: Size,
  paddingPx: number,
): AtlasLayout {
  const slots = rectangles.map(() => NO_ROOM);
  const pageSize = { width: 1, height: 1 };
  let [page, x, y, nextShelfY] = [0, paddingPx, paddingPx, paddingPx];
  for (const index of order) {
    const width = rectangles[index].width + paddingPx;
    const height = rectangles[index].height + paddingPx;
    if (x + width > limit.width) [x, y] = [paddingPx, nextShelfY];
    if (y + height > limit.height) [page, x, y, nextShelfY] = [page + 1, paddingPx, paddingPx, 0];
    slots[index] = { page, x, y };
    x += width;
    nextShelfY = Math.max(nextShelfY, y + height);
    pageSize.width = Math.max(pageSize.width, x);
    pageSize.height = Math.max(pageSize.height, nextShelfY);
  }
  return { pageSize, pageCount: page + 1, slots };
}

/**
 * One page of `rasters`, which are in the layout's order; only the page's own are asked for. With 3 bytes a texel (MSDF) it is opaque
 * RGB on black. With 1, all four channels hold the value, so a shader may read any of them.
 */
export function drawAtlasPage(
  layout: AtlasLayout,
  page: number,
  rasters: { at(index: number): (Size & { readonly data: Uint8Array }) | undefined },
  bytesPerTexel: 1 | 3,
): RgbaImage {
  const { pageSize, slots } = layout;
  const data = new Uint8Array(pageSize.width * pageSize.height * 4);
  const isRgb = bytesPerTexel === 3;
  if (isRgb) for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
  for (const [index, slot] of slots.entries()) {
    const raster = slot.page === page && rasters.at(index);
    if (!raster) continue;
    const { width, height, data: texels } = raster;
    for (let y = 0, from = 0; y < height; y++) {
      let to = ((slot.y + y) * pageSize.width + slot.x) * 4;
      for (let x = 0; x < width; x++, from += bytesPerTexel, to += 4) {
        data[to] = texels[from];
        data[to + 1] = texels[isRgb ? from + 1 : from];
        data[to + 2] = texels[isRgb ? from + 2 : from];
        if (!isRgb) data[to + 3] = texels[from];
      }
    }
  }
  return { ...pageSize, data };
}
