import fs from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import protobuf from 'protobufjs';
import { expect, it } from 'vitest';
import { INK } from '../../core/bitmap';
import { PixelFont } from '../../core/font/pixel-font';
import { decodeRange } from '../../core/formats/pbf/range-file';
import { rangesOf, renderRange } from '../../core/formats/pbf/ranges';
import { signedDistance } from '../../core/raster/testing/brute-force';
import { loadExportSource } from '../export/source';
import { loadFontFile } from '../fonts/font-file';
import { loadProject } from '../project/load';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { lacks, lacksFile } from '../testing/needs';
import { renderFaces } from './render';

const DEJAVU = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';
const schema = protobuf
  .parse(
    `message Glyph {
      required uint32 id = 1; optional bytes bitmap = 2;
      required uint32 width = 3; required uint32 height = 4;
      required sint32 left = 5; required sint32 top = 6; required uint32 advance = 7;
    }
    message Stack { required string name = 1; required string range = 2; repeated Glyph glyphs = 3; }
    message File { repeated Stack stacks = 1; }`,
  )
  .root.lookupType('File');
const glyphsIn = (bytes) => schema.decode(bytes).stacks[0].glyphs;

function loadFontnik() {
  try {
    return createRequire(import.meta.url)('fontnik');
  } catch {
    return undefined;
  }
}

async function faceOf(id, ...sources) {
  const fonts = await Promise.all(sources.map(async (each) => (await loadExportSource(each)).font));
  const codePoints = [...new Set(fonts.flatMap((font) => font.codePoints()))].sort((a, b) => a - b);
  return { id, fonts, codePoints };
}

const render = async (source) => (await renderFaces([await faceOf('test', source)]))[0].files;

/** The font pixels whose centres a ray finds inside the outline, with the origin in the middle. */
function pixelsOf(outline, side) {
  const edges = outline.flat();
  const data = Uint8Array.from({ length: side * side }, (_, i) => {
    const [x, y] = [(i % side) + 0.5 - side / 2, side / 2 - Math.floor(i / side) - 0.5];
    const crossed = edges.filter(([a, b]) => a.x > x && a.y > y !== b.y > y);
    return crossed.length % 2 ? INK : 0;
  });
  return { width: side, height: side, data };
}

/** Cut down to its ink, since the slow calculation visits every pixel for every texel. */
function inkOf(outline, side) {
  const { data } = pixelsOf(outline, side);
  const inked = [...data.keys()].filter((i) => data[i] === INK);
  const [xs, ys] = [inked.map((i) => i % side), inked.map((i) => Math.floor(i / side))];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) + 1 - left, Math.max(...ys) + 1 - top];
  const ink = { width, height, data: new Uint8Array(width * height) };
  xs.forEach((x, i) => (ink.data[(ys[i] - top) * width + x - left] = INK));
  return { ink, originX: side / 2 - left, originY: side / 2 - top };
}

it('holds every glyph of a pixel font within 1 of the exact distance', async () => {
  const font = new PixelFont((await loadProject(BUNDLED_FONT_FOLDER)).font);
  const scale = 24 / font.metrics.unitsPerEm;
  const side = 2 * font.metrics.unitsPerEm + 8;
  const ranges = await render(BUNDLED_FONT_FOLDER);
  expect(ranges.at(255).path).toBe('test/65280-65535.pbf');
  const glyphs = ranges.flatMap(({ bytes }) => glyphsIn(bytes));
  expect(glyphs.map(({ id }) => id)).toEqual(font.codePoints());
  expect(decodeRange(ranges[0].bytes)[0].glyphs[33]).toEqual({
    ...glyphs[33],
    bitmap: new Uint8Array(glyphs[33].bitmap),
  });
  let worst = 0;
  for (const { id, bitmap, width, height, left, top, advance } of glyphs) {
    const source = font.glyph(id);
    expect(advance).toBe(Math.round(source.advance * scale));
    expect(bitmap.length).toBe(source.outline.length > 0 ? (width + 6) * (height + 6) : 0);
    if (bitmap.length === 0) continue;
    const { ink, originX, originY } = inkOf(source.outline, side);
    for (const [i, byte] of bitmap.entries()) {
      const x = left - 3 + (i % (width + 6)) + 0.5;
      const y = -(top + 24) - 3 + Math.floor(i / (width + 6)) + 0.5;
      const distance = scale * signedDistance(ink, x / scale + originX, y / scale + originY);
      const exact = Math.min(255, Math.max(0, 255 * (0.75 - distance / 8)));
      worst = Math.max(worst, Math.abs(byte - exact));
    }
  }
  expect(worst).toBeLessThanOrEqual(1);
}, 60_000);

it.skipIf(lacksFile(DEJAVU))(
  'draws the same from its own glyf reader as from fontkit',
  async () => {
    const font = await loadFontFile(DEJAVU);
    const plain = { metrics: font.metrics, glyph: (codePoint) => font.glyph(codePoint) };
    const differing = rangesOf(font.codePoints()).filter((range) => {
      const [fast, slow] = [font, plain].map((each) => renderRange('a', [each], range).bytes);
      return fast.length !== slow.length || fast.some((byte, i) => Math.abs(byte - slow[i]) > 1);
    });
    expect(differing.map(({ name }) => name)).toEqual([]);
  },
  60_000,
);

const fontnik = loadFontnik();
it.skipIf(lacksFile(DEJAVU) || lacks('fontnik', !!fontnik))(
  'has the glyph set that fontnik gives DejaVu Sans',
  async () => {
    const font = fs.readFileSync(DEJAVU);
    const ours = (await render(DEJAVU)).flatMap(({ bytes }) => glyphsIn(bytes).map(({ id }) => id));
    const theirs = await Promise.all(
      Array.from({ length: 256 }, (_, i) =>
        promisify(fontnik.range)({ font, start: 256 * i, end: 256 * i + 255 }),
      ),
    );
    expect(ours.filter((id) => id <= 0xffff)).toEqual(
      theirs.flatMap((bytes) => glyphsIn(bytes).map(({ id }) => id)),
    );
    const [{ points }] = await promisify(fontnik.load)(font);
    // Its ranges stop at U+FFFF, but its list does not.
    const isHigh = (id) => id > 0xffff;
    expect(ours.filter(isHigh)).toEqual(points.filter(isHigh).sort((a, b) => a - b));
    expect(ours).toHaveLength(5918);
  },
  60_000,
);
