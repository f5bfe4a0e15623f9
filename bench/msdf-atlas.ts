// An ASCII MSDF atlas of DejaVu Sans, from the font file to the bytes of its page and descriptors,
// kerning included.
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { loadOutlineFont } from '../backend/fonts/load';
import { decodePng, encodePng } from '../backend/png';
import { lacksFile } from '../backend/testing/needs';
import { msdfFormat } from '../core/formats/bmfont/format';
import { bytesOf, writeAtlas } from '../core/formats/bmfont/testing/atlases';
import { drawAtlasPage, packAtlas } from '../core/raster/atlas';
import type { MsdfRaster } from '../core/raster/msdf/msdf';
import { DEJAVU_SANS, PRINTABLE_ASCII, loadMsdfgen } from '../core/raster/msdf/testing/msdfgen';
import { medianMs, report } from './support/measure';

// msdf-bmfont-xml's defaults.
const SIZE_PX = 42;
const RANGE_PX = 4;
const PAGES = { maxPageSize: { width: 512, height: 512 }, paddingPx: 1 };

function encodeAtlas(rasters: MsdfRaster[]): Uint8Array {
  const layout = packAtlas(rasters, PAGES);
  assert.equal(layout.pageCount, 1);
  return encodePng(drawAtlasPage(layout, 0, rasters, 3));
}

async function byInkgrid(): Promise<Uint8Array> {
  const font = await loadOutlineFont(DEJAVU_SANS);
  const options = { size: SIZE_PX, 'distance-range': RANGE_PX };
  const { files, text } = await writeAtlas(msdfFormat, font, options, {
    codePoints: PRINTABLE_ASCII,
  });
  const { pages, kernings } = JSON.parse(text('json'));
  assert(pages.length === 1 && kernings.length > 100);
  return bytesOf(files, pages[0]);
}

/** It runs the native msdfgen once for each glyph, 15 at a time. */
async function byBmfontXml(): Promise<Uint8Array> {
  const generate = createRequire(import.meta.url)('msdf-bmfont-xml');
  const options = {
    fontSize: SIZE_PX,
    distanceRange: RANGE_PX,
    charset: String.fromCodePoint(...PRINTABLE_ASCII),
  };
  // It has no quiet mode.
  const writers = [process.stdout, process.stderr].map((stream) => ({
    stream,
    write: stream.write,
  }));
  for (const { stream } of writers) stream.write = () => true;
  try {
    return await new Promise((resolve, reject) =>
      generate(DEJAVU_SANS, options, (error: unknown, pages: { texture: Uint8Array }[]) =>
        error ? reject(error) : resolve(pages[0].texture),
      ),
    );
  } finally {
    for (const { stream, write } of writers) stream.write = write;
  }
}

if (!lacksFile(DEJAVU_SANS)) {
  const openInMsdfgen = await loadMsdfgen();
  /** The module only makes fields, so it borrows our packer and encoder, and kerns nothing. */
  const byWebAssembly = (): Uint8Array => {
    const font = openInMsdfgen(DEJAVU_SANS);
    const rasters = PRINTABLE_ASCII.map((codePoint) =>
      font.rasterize(codePoint, SIZE_PX, RANGE_PX, font.boxOf(codePoint, SIZE_PX, RANGE_PX)),
    );
    font.close();
    return encodeAtlas(rasters);
  };
  const makers = { inkgrid: byInkgrid, bmfontXml: byBmfontXml, webAssembly: byWebAssembly };

  // All three must have drawn the same amount of ink.
  const inkAreas: number[] = [];
  for (const make of Object.values(makers)) {
    const { data } = decodePng(await make(), 'the atlas');
    const votes = (red: number): number =>
      (data[red] >> 7) + (data[red + 1] >> 7) + (data[red + 2] >> 7);
    inkAreas.push(data.filter((_, i) => i % 4 === 0 && votes(i) >= 2).length);
  }
  assert(Math.max(...inkAreas) < 1.02 * Math.min(...inkAreas), `Ink areas differ: ${inkAreas}`);

  const { inkgrid, bmfontXml, webAssembly } = await medianMs(makers, { warmUp: 1, timed: 5 });
  report('Inkgrid', inkgrid, 'ms');
  report('msdf-bmfont-xml', bmfontXml, 'ms');
  report('msdfgen as WebAssembly', webAssembly, 'ms');
  report("share of msdf-bmfont-xml's time", (100 * inkgrid) / bmfontXml, '%', 20);
  report('times as fast as msdf-bmfont-xml', bmfontXml / inkgrid, 'x');
  report('times as fast as msdfgen as WebAssembly', webAssembly / inkgrid, 'x');
}
