// Writing and reading a BDF font the size of Unifont: 57,000 glyphs of 16x16.
import { type Bitmap, BACKGROUND, INK } from '../core/bitmap';
import { defaultInfo } from '../core/document/info';
import { readBdf } from '../core/formats/bdf/read';
import { jobOf } from '../core/formats/bdf/testing/samples';
import { bdfWriter } from '../core/formats/bdf/write';
import { medianMs, report } from './support/measure';

const GLYPH_COUNT = 57_000;
const FIRST_CODE_POINT = 0x10000;
const cellSize = { width: 16, height: 16 };

const bitmaps = new Map<number, Bitmap>();
for (let i = 0; i < GLYPH_COUNT; i++) {
  const data = new Uint8Array(256).map((_, pixel) =>
    Math.sin(i + pixel * pixel) > 0.5 ? INK : BACKGROUND,
  );
  bitmaps.set(FIRST_CODE_POINT + i, { ...cellSize, data });
}
// One narrow glyph makes the font proportional, so that every box has to be found.
const job = jobOf(defaultInfo('Large', cellSize), bitmaps, { [FIRST_CODE_POINT]: 8 });
const [{ bytes }] = (await bdfWriter.write(job)).files;

const times = await medianMs(
  { write: () => bdfWriter.write(job), read: () => readBdf(bytes) },
  { warmUp: 0, timed: 3 },
);
report('Write 57,000 glyphs', times.write, 'ms', 1000);
report('Read 57,000 glyphs', times.read, 'ms', 1000);
