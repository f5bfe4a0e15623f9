// A no_std crate of pre-rasterised glyphs: a module and a data file for each weight and height.
import type { Bitmap } from '../../bitmap';
import { UserError } from '../../errors';
import type { Font } from '../../font/font';
import { PixelFont } from '../../font/pixel-font';
import { toHex } from '../../unicode/code-point';
import { listCodePoints } from '../../unicode/ranges';
import { countOf, listOf } from '../../words';
import { kerningWarnings, pictureWarnings } from '../shared/cannot-hold';
import type { Output, OutputFile, WriteJob, Writer } from '../writer';
import { type Face, boxOf, drawInBox, measure } from './boxes';
import { fitBudget } from './budget';
import { WEIGHTS, loadFamily } from './faces';
import { FIXED_SOURCES, GENERATED_NOTE } from './fixed-sources';
import { DEFAULT_HEIGHTS } from './format';
import { type FaceModule, librarySource } from './library-source';
import { manifestOf } from './manifest';
import { type PackedPage, type Page, packPage, pagesOf } from './pages';

const FILE = 'A Rust crate';
const [MIN_HEIGHT, MAX_HEIGHT] = [4, 128];
const MAX_WIDTH = 1024;
const MAX_DATA_MB = 1024;

function parseHeights(text: string): number[] {
  const parts = text.split(/[\s,;]+/).filter(Boolean);
  const isHeight = (part: string): boolean =>
    /^\d+$/.test(part) && Number(part) >= MIN_HEIGHT && Number(part) <= MAX_HEIGHT;
  if (parts.length === 0 || !parts.every(isHeight)) {
    throw new UserError(
      `The option "heights" must list whole numbers from ${MIN_HEIGHT} to ${MAX_HEIGHT}, such as 16,32, not "${text}".`,
    );
  }
  return [...new Set(parts.map(Number))].sort((a, b) => a - b);
}

/** With a pixel font's own height, at which it is sharp. */
function defaultHeights(font: Font): string {
  const ownHeight = font instanceof PixelFont ? font.info.cellSize.height : 0;
  return ownHeight >= MIN_HEIGHT ? `${DEFAULT_HEIGHTS},${ownHeight}` : DEFAULT_HEIGHTS;
}

function pixelFontWarnings({ font, codePoints }: WriteJob, heights: readonly number[]): string[] {
  if (!(font instanceof PixelFont)) return [];
  const ownHeight = font.info.cellSize.height;
  const blurred = heights.filter((height) => height % ownHeight !== 0);
  return [
    blurred.length > 0 &&
      `Pixels are sharp only at multiples of ${ownHeight}. Their edges blur at ${listOf(blurred)}.`,
    ...kerningWarnings(FILE, { font, codePoints }),
  ].filter((warning) => warning !== false);
}

function textFile(path: string, text: string): OutputFile {
  return { path, bytes: new TextEncoder().encode(text) };
}

type DrawnPage = Page & PackedPage;

/** A module's data, and the lines of its source that say where each page is. */
function joinPages(pages: readonly DrawnPage[]): { bytes: Uint8Array; listing: string } {
  const data = new Uint8Array(pages.reduce((sum, { bytes }) => sum + bytes.length, 0));
  let listing = '';
  let at = 0;
  for (const { feature, codePoints, bytes, pixelCount, rowCount } of pages) {
    const span = `0x${toHex(codePoints[0])} to 0x${toHex(codePoints[codePoints.length - 1])}`;
    listing += `    "${feature}": ${span}, at ${at}, ${pixelCount} pixels, ${rowCount} rows;\n`;
    data.set(bytes, at);
    at += bytes.length;
  }
  return { bytes: data, listing };
}

function describeClipping(clipped: ReadonlySet<number>, fitsWidest: boolean): string[] {
  if (clipped.size === 0) return [];
  const list = listCodePoints([...clipped].sort((a, b) => a - b));
  const advice = fitsWidest ? '' : ' The option "fit-widest" makes room in every box.';
  return [
    `${countOf(clipped.size, 'glyph is', 'glyphs are')} clipped by the box: ${list}.${advice}`,
  ];
}

async function write(job: WriteJob): Promise<Output> {
  const heights = parseHeights(String(job.options.heights ?? defaultHeights(job.font)));
  const fitsWidest = job.options['fit-widest'] === true;
  const { family, warnings } = await loadFamily(job);
  const faces = [...new Set(Object.values(family))];
  const extents = measure(faces, fitsWidest);
  const pages = pagesOf(job.codePoints);
  const [clipped, pictures, advances] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const boxes = heights.map((height) => {
    const fullBox = boxOf(extents, height);
    if (fullBox.width > MAX_WIDTH)
      throw new UserError(`At height ${height} a box would be over ${MAX_WIDTH} pixels wide.`);
    const { box, warning } = fitBudget(faces, fullBox, extents.isPixelGrid);
    if (warning) warnings.push(warning);
    return box;
  });
  let [doneCount, byteCount] = [0, 0];

  /** In every box, while its glyphs are at hand. */
  const drawPage = (face: Face, page: Page): DrawnPage[] => {
    const bitmaps = boxes.map((): Bitmap[] => []);
    for (const codePoint of page.codePoints) {
      const source = face.codePoints.has(codePoint) ? face : family.regular;
      const glyph = source.glyph(codePoint);
      if (glyph.image) pictures.add(codePoint);
      if (face === family.regular) advances.add(glyph.advance);
      for (const [index, box] of boxes.entries()) {
        const { bitmap, isClipped } = drawInBox(source.font, codePoint, glyph, box);
        if (isClipped) clipped.add(codePoint);
        bitmaps[index].push(bitmap);
      }
    }
    const drawn = bitmaps.map((each) => ({ ...page, ...packPage(page.codePoints, each) }));
    for (const { bytes } of drawn) byteCount += bytes.length;
    if (byteCount > MAX_DATA_MB * 2 ** 20)
      throw new UserError(
        `The crate would pass ${MAX_DATA_MB} MB. Choose fewer glyphs or heights.`,
      );
    doneCount += page.codePoints.length;
    job.reportProgress(doneCount / (faces.length * job.codePoints.length));
    return drawn;
  };
  const dataByFace = faces.map((face) => {
    const drawn = pages.map((page) => drawPage(face, page));
    return boxes.map((_, index) => joinPages(drawn.map((inBoxes) => inBoxes[index])));
  });

  const files: OutputFile[] = [];
  const modules: FaceModule[] = [];
  let address = 0;
  for (const [boxIndex, { width, height }] of boxes.entries()) {
    for (const [faceIndex, face] of faces.entries()) {
      const weights = WEIGHTS.filter((weight) => family[weight] === face);
      const name = `${face === family.regular ? 'regular' : weights[0]}_${height}`;
      const { bytes, listing } = dataByFace[faceIndex][boxIndex];
      const source = `face! {\n    "${name}.bin" at ${address}, ${width} x ${height};\n${listing}}\n`;
      files.push(textFile(`src/${name}.rs`, source), { path: `src/${name}.bin`, bytes });
      modules.push({ name, weights, height });
      address += bytes.length;
    }
  }

  const ranges = [...new Set(pages.map(({ feature }) => feature))];
  const heading = [job.name, job.credits].filter(Boolean).join('\n');
  return {
    files: [
      { ...textFile('Cargo.toml', manifestOf(job.name, heights, ranges)), mark: GENERATED_NOTE },
      { ...textFile('src/lib.rs', librarySource(heading, heights, modules)), mark: GENERATED_NOTE },
      ...Object.entries(FIXED_SOURCES).map(([path, text]) => textFile(path, text)),
      ...files,
    ],
    warnings: [
      ...warnings,
      ...describeClipping(clipped, fitsWidest),
      ...(advances.size > 1
        ? [`${FILE} holds no advances: every glyph is centred in a box of one width.`]
        : []),
      ...pixelFontWarnings(job, heights),
      ...pictureWarnings(FILE, pictures.size),
    ],
  };
}

export const rustWriter: Writer = { write };
