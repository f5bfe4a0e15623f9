import type { KerningPair } from '../../document/spacing';
import { FONT_WEIGHTS, type Font } from '../../font/font';
import { type AtlasLayout, packAtlas } from '../../raster/atlas';
import { pictureWarnings } from '../shared/cannot-hold';
import type { Output, WriteJob, Writer } from '../writer';
import { ALL_CHANNELS, CHANNEL_HOLDS, type Descriptor } from './descriptor';
import type { AtlasKind } from './format';
import { findKerning } from '../shared/kerning';
import { type AtlasGlyph, atlasGlyphs } from './glyph-rasters';
import { drawPage, fieldMarginPx } from './pages';
import { faceInText, faceInXml, pageFileName, printJson, printText, printXml } from './print';

const OUTLINE_SIZE_PX = { bitmap: 32, sdf: 42, msdf: 42 };
/** A pixel font's field is about this tall: 4 texels to a pixel in the default cell. */
const PIXEL_FIELD_SIZE_PX = 48;
const LEAST_TEXELS_PER_PIXEL = { bitmap: 1, sdf: 2, msdf: 2 };
const DRAWING_SHARE = 0.7;

interface Atlas {
  readonly kind: AtlasKind;
  readonly sizePx: number;
  readonly rangePx: number;
  readonly gapPx: number;
  readonly glyphs: readonly AtlasGlyph[];
  readonly layout: AtlasLayout;
}

export function atlasWriter(kind: AtlasKind): Writer {
  return {
    write: async (job) => write(kind, job),
    async readBack(files, job, decodePng) {
      const sizePx = sizeOf(kind, job);
      if (!isOnPixelGrid(kind, job.font, sizePx)) return undefined;
      const { readWritten } = await import('./read');
      const font = await readWritten(files, decodePng, sizePx / job.font.metrics.unitsPerEm);
      return { font, keeps: ['baseline', 'advances', 'kerning'] };
    },
  };
}

function sizeOf(kind: AtlasKind, { font, options }: WriteJob): number {
  if (options.size !== undefined) return Number(options.size);
  if (!font.isPixelFont) return OUTLINE_SIZE_PX[kind];
  const em = font.metrics.unitsPerEm;
  if (kind === 'bitmap') return em;
  return em * Math.max(LEAST_TEXELS_PER_PIXEL[kind], Math.round(PIXEL_FIELD_SIZE_PX / em));
}

function isOnPixelGrid(kind: AtlasKind, font: Font, sizePx: number): boolean {
  const scale = sizePx / font.metrics.unitsPerEm;
  return font.isPixelFont && Number.isInteger(scale) && scale >= LEAST_TEXELS_PER_PIXEL[kind];
}

function write(kind: AtlasKind, job: WriteJob): Output {
  const done = { glyphs: 0, pages: 0 };
  const report = (part: keyof typeof done, share: number): void => {
    done[part] = share;
    job.reportProgress(DRAWING_SHARE * done.glyphs + (1 - DRAWING_SHARE) * done.pages);
  };
  const atlas = layOutAtlas(kind, job, (share) => report('glyphs', share));
  const { kerning, warnings } = findKerning(job.font, job.codePoints);
  const descriptor = describe(atlas, job, kerning);
  const { pages } = descriptor;
  const printers = { ...(kind === 'bitmap' && { fnt: printText }), xml: printXml, json: printJson };
  const pageFiles = pages.map((path, page) => {
    const bytes = job.encodePng(drawPage(kind, atlas.layout, page, atlas.glyphs));
    report('pages', (page + 1) / pages.length);
    return { path, bytes };
  });
  job.reportProgress(1);
  const files = [
    ...Object.entries(printers).map(([extension, print]) => ({
      path: `${job.fileStem}.${extension}`,
      bytes: new TextEncoder().encode(print(descriptor)),
    })),
    ...pageFiles,
  ];
  return { files, warnings: [...warningsOf(atlas, job), ...warnings] };
}

function layOutAtlas(kind: AtlasKind, job: WriteJob, reportDrawn: (share: number) => void): Atlas {
  const { options } = job;
  const sizePx = sizeOf(kind, job);
  const rangePx = kind === 'bitmap' ? 0 : Number(options['distance-range']);
  const gapPx = Number(options['glyph-gap']);
  const pageSidePx = Number(options['page-size']);
  const glyphs = atlasGlyphs(job, { kind, sizePx, rangePx }, reportDrawn);
  const layout = packAtlas(glyphs, {
    maxPageSize: { width: pageSidePx, height: pageSidePx },
    paddingPx: gapPx,
    powerOfTwo: options['power-of-two'] === true,
  });
  return { kind, sizePx, rangePx, gapPx, glyphs, layout };
}

function describe(atlas: Atlas, job: WriteJob, pairs: readonly KerningPair[]): Descriptor {
  const { kind, sizePx, rangePx, gapPx, glyphs, layout } = atlas;
  const { font, codePoints } = job;
  const { unitsPerEm, ascent, descent, lineGap } = font.metrics;
  const isField = kind !== 'bitmap';
  // A field is drawn at any size, so its spacing keeps hundredths where the syntax can.
  const stepsPerPx = isField ? 100 : 1;
  const toPx = (units: number, steps = stepsPerPx): number =>
    Math.round((units * sizePx * steps) / unitsPerEm) / steps;
  const base = toPx(ascent, 1);
  const isSmooth = Number(isField || !isOnPixelGrid(kind, font, sizePx));
  const colourHolds = isField ? CHANNEL_HOLDS.glyph : CHANNEL_HOLDS.one;
  return {
    face: job.name,
    credits: job.credits,
    info: {
      size: sizePx,
      bold: Number(font.style.weight >= FONT_WEIGHTS.bold),
      italic: Number(font.style.isItalic),
      charset: '',
      unicode: 1,
      stretchH: 100,
      smooth: isSmooth,
      aa: 1,
      padding: Array<number>(4).fill(fieldMarginPx(rangePx)),
      spacing: [gapPx, gapPx],
      outline: 0,
    },
    common: {
      lineHeight: base + toPx(descent + lineGap, 1),
      base,
      scaleW: layout.pageSize.width,
      scaleH: layout.pageSize.height,
      pages: layout.pageCount,
      packed: 0,
      alphaChnl: isField ? CHANNEL_HOLDS.one : CHANNEL_HOLDS.glyph,
      redChnl: colourHolds,
      greenChnl: colourHolds,
      blueChnl: colourHolds,
    },
    distanceField: isField ? { fieldType: kind, distanceRange: rangePx } : undefined,
    pages: Array.from({ length: layout.pageCount }, (_, page) => pageFileName(job.fileStem, page)),
    chars: codePoints.map((id, index) => {
      const { left, top, width, height, advance } = glyphs[index];
      const { x, y, page } = layout.slots[index];
      return {
        id,
        x,
        y,
        width,
        height,
        xoffset: left,
        yoffset: base + top,
        xadvance: toPx(advance),
        page,
        chnl: ALL_CHANNELS,
      };
    }),
    kernings: pairs
      .map(({ left, right, amount }) => ({ first: left, second: right, amount: toPx(amount) }))
      .filter(({ amount }) => amount !== 0),
  };
}

function warningsOf({ kind, sizePx, glyphs, layout }: Atlas, { font, name }: WriteJob): string[] {
  const warnings: string[] = [];
  if (font.isPixelFont && !isOnPixelGrid(kind, font, sizePx)) {
    const em = font.metrics.unitsPerEm;
    const below = em * Math.max(LEAST_TEXELS_PER_PIXEL[kind], Math.floor(sizePx / em));
    const cause =
      kind === 'bitmap'
        ? 'a whole number of texels wide, so its edges blur'
        : 'two or more whole texels wide, so its corners go wrong';
    warnings.push(
      `At ${sizePx} px a pixel of the font is not ${cause}. Sizes such as ${below} and ${below + em} px are exact.`,
    );
  }
  if (kind === 'bitmap' && faceInText(name) !== name) {
    warnings.push(
      `The .fnt file names the font "${faceInText(name)}", as its readers would misread the name as it is.`,
    );
  }
  if (faceInXml(name) !== name) {
    warnings.push(
      `The .xml file names the font "${faceInXml(name)}", as it cannot hold the name as it is.`,
    );
  }
  if (kind !== 'bitmap' && layout.pageCount > 1) {
    warnings.push(
      `The atlas has ${layout.pageCount} pages. PixiJS reads them all, but three-msdf-text-utils draws from one only: for it, choose fewer characters or a smaller size.`,
    );
  }
  const pictureCount = glyphs.filter(({ hasPicture }) => hasPicture).length;
  return [...warnings, ...pictureWarnings('The atlas', pictureCount)];
}
