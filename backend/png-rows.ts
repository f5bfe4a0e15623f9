// The usual sheet, 8-bit RGB or RGBA, goes straight from its unpacked rows to pixels, which is
// faster than the general decoder. A pixel is one 32-bit word here, red lowest, and its four
// channels are filtered at once. https://www.w3.org/TR/png-3/#9Filters

const NONE = 0;
const SUB = 1;
const UP = 2;
const AVERAGE = 3;
const PAETH = 4;

const LOW_BITS = 0x7f7f7f7f;
const OPAQUE = 0xff << 24;

/**
 * `rows` holds a filter byte and then the samples, for each row. Throws on an unknown filter.
 * With four channels the pixels take the place of `rows`: each is written before where it was read.
 */
export function unfilterToRgba(
  rows: Uint8Array,
  width: number,
  height: number,
  channels: 3 | 4,
): Uint8Array {
  const length = width * height * 4;
  const rgba =
    channels === 4 ? new Uint8Array(rows.buffer, rows.byteOffset, length) : new Uint8Array(length);
  const source = new DataView(rows.buffer, rows.byteOffset, rows.length);
  const target = new DataView(rgba.buffer, rgba.byteOffset, length);
  const above = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    unfilterRow(source, y * (width * channels + 1), channels, above, target, y * width * 4);
  }
  return rgba;
}

/** Leaves the row in `above`, for the next. */
function unfilterRow(
  source: DataView,
  from: number,
  channels: 3 | 4,
  above: Int32Array,
  target: DataView,
  to: number,
): void {
  const filter = source.getUint8(from);
  if (filter > PAETH) throw new Error('its pixel data is damaged');
  // An RGB pixel is read together with the byte before it, which is then shifted out.
  const shift = channels === 3 ? 8 : 0;
  const alpha = channels === 3 ? OPAQUE : 0;
  if (filter === NONE) {
    // As Inkgrid writes its own sheets.
    for (let x = 0, at = from + channels - 3; x < above.length; x++, at += channels) {
      const pixel = source.getInt32(at, true) >> shift;
      target.setInt32(to + x * 4, pixel | alpha, true);
      above[x] = pixel;
    }
    return;
  }
  let left = 0;
  let upLeft = 0;
  for (let x = 0, at = from + channels - 3; x < above.length; x++, at += channels) {
    const up = above[x];
    let predicted = 0;
    if (filter === PAETH) predicted = up === upLeft ? left : paeth(left, up, upLeft);
    else if (filter === SUB) predicted = left;
    else if (filter === UP) predicted = up;
    else if (filter === AVERAGE) predicted = (left & up) + (((left ^ up) >> 1) & LOW_BITS);
    const change = source.getInt32(at, true) >> shift;
    // Adds channel to channel, with no carry between them.
    left =
      change === 0
        ? predicted
        : ((predicted & LOW_BITS) + (change & LOW_BITS)) ^ ((predicted ^ change) & ~LOW_BITS);
    target.setInt32(to + x * 4, left | alpha, true);
    above[x] = left;
    upLeft = up;
  }
}

/** In each channel, the neighbour that is nearest to left + up - upLeft. */
function paeth(left: number, up: number, upLeft: number): number {
  if (left === upLeft || left === up) return up;
  let predicted = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const upStep = ((up >> shift) & 0xff) - ((upLeft >> shift) & 0xff);
    const leftStep = ((left >> shift) & 0xff) - ((upLeft >> shift) & 0xff);
    const toLeft = Math.abs(upStep);
    const toUp = Math.abs(leftStep);
    const toUpLeft = Math.abs(upStep + leftStep);
    const nearest = toLeft <= toUp && toLeft <= toUpLeft ? left : toUp <= toUpLeft ? up : upLeft;
    predicted |= nearest & (0xff << shift);
  }
  return predicted;
}
