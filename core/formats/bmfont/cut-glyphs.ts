// Cuts the glyphs out of an atlas, one page in memory at a time.
import { INK, type RgbaImage, blankBitmap } from '../../bitmap';
import { countOf } from '../../words';
import type { ReadContext, SourceGlyph } from '../reader';
import { cropToInk } from '../shared/glyphs';
import { CHANNEL_HOLDS, type CharRecord, MAX_ATLAS_TEXELS } from './descriptor';
import { type Entry, failAt, numberIn, textIn } from './entries';
import { type PageHints, findInk } from './ink';
import { shrinkGlyph } from './shrink';

export interface PlacedChar extends CharRecord {
  readonly place: string;
  readonly codePoint: number;
}

export interface Header {
  readonly info: Entry | undefined;
  readonly common: Entry;
  readonly pages: readonly Entry[];
  readonly isField: boolean;
  readonly base: number;
}

const NO_PIXELS = blankBitmap({ width: 0, height: 0 });

/** Each is shrunk as soon as it is cut, since a large font's fields would not fit in memory. */
export function cutGlyphs(
  chars: readonly PlacedChar[],
  header: Header,
  { loadImage, threshold = 0.5 }: ReadContext,
  texelsPerPixel: number,
): { glyphs: Map<number, SourceGlyph>; isField: boolean; warnings: string[] } {
  const glyphs = new Map<number, SourceGlyph>();
  const charsByPage = new Map<number, PlacedChar[]>();
  let texelCount = 0;
  for (const char of chars) {
    const { width, height, page, codePoint, xadvance } = char;
    if (Math.min(char.x, char.y, width, height) < 0)
      failAt(char, 'a glyph has a negative position or size');
    texelCount += width * height;
    if (texelCount > MAX_ATLAS_TEXELS)
      failAt(char, `the glyphs pass the limit of ${MAX_ATLAS_TEXELS / 1e6} megapixels`);
    const blank = { bitmap: NO_PIXELS, left: 0, top: 0, advance: xadvance };
    glyphs.set(codePoint, shrinkGlyph(blank, texelsPerPixel));
    if (width * height === 0) continue;
    if (!charsByPage.has(page)) charsByPage.set(page, []);
    charsByPage.get(page)?.push(char);
  }

  const files = new Map(
    header.pages.map((page, index) => [numberIn(page, 'id', index), textIn(page, 'file')]),
  );
  const least = Math.max(1, 255 * threshold);
  const warnings = new Set<string>();
  let { isField } = header;
  let shadedCount = 0;
  for (const [page, onPage] of charsByPage) {
    const file =
      files.get(page) ||
      failAt(onPage[0], `a glyph is on page ${page}, for which no file is named`);
    const image = loadImage(file.replaceAll('\\', '/'));
    for (const warning of checkPage(image, file, onPage, header.common)) warnings.add(warning);
    const ink = findInk(image, onPage, hintsOf(header));
    if (ink.warning) warnings.add(ink.warning);
    isField ||= ink.isField === true;
    for (const char of onPage) {
      const bitmap = blankBitmap(char);
      let isShaded = false;
      for (let y = char.y, to = 0; y < char.y + char.height; y++) {
        for (let x = char.x; x < char.x + char.width; x++, to++) {
          const value = ink.valueAt(4 * (y * image.width + x), char.chnl);
          if (value >= least) bitmap.data[to] = INK;
          isShaded ||= value > 4 && value < 251;
        }
      }
      shadedCount += Number(isShaded);
      const top = header.base - char.yoffset;
      const glyph = cropToInk({ bitmap, left: char.xoffset, top, advance: char.xadvance });
      glyphs.set(char.codePoint, shrinkGlyph(glyph, texelsPerPixel));
    }
  }
  if (!isField && shadedCount > 0) {
    warnings.add(
      `There are shades between ink and background in ${countOf(shadedCount, 'glyph')}. Those from ${Math.round(100 * threshold)}% up became ink.`,
    );
  }
  return { glyphs, isField, warnings: [...warnings] };
}

function hintsOf({ info, common, isField }: Header): PageHints {
  const hasOutline = Number(textIn(info, 'outline')) > 0;
  const padding = info?.fields.get('padding');
  return {
    isField,
    isPacked: ['1', 'true'].includes(textIn(common, 'packed').trim()),
    encodesOutline: hasOutline && numberIn(common, 'alphaChnl', 0) === CHANNEL_HOLDS.both,
    hasPadding: /[1-9]/.test(
      Array.isArray(padding) ? JSON.stringify(padding) : textIn(info, 'padding'),
    ),
  };
}

function checkPage(
  { width, height }: RgbaImage,
  file: string,
  chars: readonly PlacedChar[],
  common: Entry,
): string[] {
  const outside = chars.find(
    (char) => char.x + char.width > width || char.y + char.height > height,
  );
  if (outside) failAt(outside, `a glyph reaches outside ${file}, which is ${width}x${height} px`);
  const stated = `${numberIn(common, 'scaleW', 0) || width}x${numberIn(common, 'scaleH', 0) || height}`;
  if (stated === `${width}x${height}`) return [];
  return [
    `${file} is ${width}x${height} px, though the descriptor says ${stated}. If it was rescaled, the glyphs are wrong.`,
  ];
}
