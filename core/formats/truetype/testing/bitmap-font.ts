import { blankBitmap } from '../../../bitmap';
import { cmapTable } from '../write/cmap';
import { encodeGlyph } from '../write/glyph';
import { metricsTables } from '../write/metrics';
import { nameTable } from '../write/names';
import { joined, long, sfntFile, words } from '../write/sfnt';
import { jobOf, run } from './fonts';

interface Image {
  readonly format: number;
  readonly bytes: readonly number[];
}

/** A font without outlines. By size in pixels, the EBDT records of its glyphs from A on. */
export async function bitmapFont(imagesBySize: Record<number, Image[]>): Promise<Uint8Array> {
  const strikes = Object.entries(imagesBySize);
  const codePoints = run(65, Math.max(...strikes.map(([, { length }]) => length)));
  const data = [0, 2, 0, 0];
  const [records, indexes]: Uint8Array[][] = [[], []];
  let indexAt = 8 + 48 * strikes.length;
  for (const [sizePx, images] of strikes) {
    const count = images.length;
    // A subtable for each glyph.
    const index = words([
      ...images.flatMap((_, i) => [i + 1, i + 1, ...long(8 * count + 16 * i)]),
      ...images.flatMap(({ format, bytes }) => {
        const start = data.push(...bytes) - bytes.length;
        return [1, format, ...[start, 0, bytes.length].flatMap(long)];
      }),
    ]);
    const record = new Uint8Array(48);
    record.set(words([indexAt, index.length, count].flatMap(long)));
    record.set([+sizePx - 2, -2], 16);
    record.set([0, 1, 0, count, +sizePx, +sizePx, 1, 1], 40);
    records.push(record);
    indexes.push(index);
    indexAt += index.length;
  }
  const { metrics } = jobOf(new Map([[65, blankBitmap({ width: 4, height: 12 })]])).font;
  const glyphs = [0, ...codePoints].map(() => encodeGlyph([], 4));
  return sfntFile({
    ...metricsTables(metrics, glyphs, codePoints),
    cmap: cmapTable(codePoints),
    name: (await nameTable('Bitmaps', '')).bytes,
    EBLC: joined([words([2, 0, ...long(strikes.length)]), ...records, ...indexes]),
    EBDT: Uint8Array.from(data),
  });
}
