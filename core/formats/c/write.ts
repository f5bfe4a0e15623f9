import { formatCodePoint } from '../../unicode/code-point';
import { countOf } from '../../words';
import { cByteLines, cComment, cGuarded, cSymbol } from '../shared/c-source';
import type { WriteJob, Writer } from '../writer';
import { rendererSource } from './renderer/source';
import { type Settings, settingsOf } from './settings';
import { type Tables, buildTables, toSteps } from './tables';

const KIND_WORDS = { mono: '1-bit', gray: 'anti-aliased', sdf: 'distance-field' };
const PLAIN_STYLE = /^(regular|book|normal|roman|)$/i;

export const cWriter: Writer = {
  async write(job) {
    const settings = settingsOf(job);
    const tables = buildTables(job, settings);
    const bytes = new TextEncoder().encode(headerText(job, settings, tables));
    return {
      files: [{ path: `${job.fileStem}.h`, bytes }],
      warnings: [...warningsOf(job, settings), ...tables.warnings],
      omitted: tables.omitted,
      compiledByteLength: byteLengthOf(tables),
    };
  },
};

function warningsOf({ font, options }: WriteJob, settings: Settings): string[] {
  const { kind, emTexels } = settings;
  const warnings: string[] = [];
  const em = font.metrics.unitsPerEm;
  if (font.isPixelFont && emTexels % em !== 0) {
    const below = em * Math.max(1, Math.floor(emTexels / em));
    const effect = kind === 'mono' ? 'its strokes are uneven' : 'its edges blur';
    warnings.push(
      `At ${emTexels} px a pixel of the font is not a whole number of pixels wide, so ${effect}. Sizes such as ${below} and ${below + em} px are exact.`,
    );
  }
  if (kind !== 'sdf' && (options.padding ?? options.spread) !== undefined)
    warnings.push(`Padding and spread are not used: they are for sdf glyphs, not ${kind}.`);
  return warnings;
}

/** The style, size and kind keep the headers of one family apart. */
function symbolOf({ name, font }: WriteJob, { sizePx, kind }: Settings): string {
  const { familyName, styleName } = font.style;
  const isStyled = name === familyName && !PLAIN_STYLE.test(styleName) && !name.endsWith(styleName);
  const fullName = isStyled ? `${name} ${styleName}` : name;
  const size = String(Number(sizePx.toFixed(2))).replace('.', '_');
  return `${cSymbol(fullName)}_${size}px_${kind}`;
}

function byteLengthOf({ glyphs, index, kerning }: Tables): number {
  return glyphs.reduce((sum, { bytes }) => sum + bytes.length, index.length + kerning.length);
}

function headerText(job: WriteJob, settings: Settings, tables: Tables): string {
  const symbol = symbolOf(job, settings);
  const { glyphCount, pairCount } = tables;
  const about = [
    job.name,
    job.credits,
    `${countOf(glyphCount, `${KIND_WORDS[settings.kind]} glyph`)} at ${settings.sizePx} px and ${countOf(pairCount, 'kerning pair')}, in ${countOf(byteLengthOf(tables), 'byte')}. Written by Inkgrid.`,
  ];
  const definition = definitionText(symbol, job, settings, tables);
  return `${cComment(about.filter(Boolean).join('\n'))}//
//   static void put_pixel(void *context, int x, int y, uint32_t color, uint8_t alpha) { ... }
//
//   inkgrid_target screen = {put_pixel, NULL, 128, 64};
//   inkgrid_style style = inkgrid_default_style(&${symbol});
//   style.align = INKGRID_CENTER;
//   inkgrid_draw(&screen, &style, 64, 0, "Hello");
//
// For C99 and C++. Everything is static, so each source file that uses the font has its own copy.

${rendererSource(settings.kind)}
${cGuarded(`INKGRID_FONT_${symbol}`, definition)}`;
}

function definitionText(symbol: string, job: WriteJob, settings: Settings, tables: Tables): string {
  const { font } = job;
  const { kind, sizePx, emTexels, stepsPerTexel, spreadTexels } = settings;
  const { ascent, descent, lineGap } = font.metrics;
  const isField = kind === 'sdf';
  const isKerned = tables.pairCount > 0;
  const array = (name: string, lines: string): string =>
    `static const uint8_t ${symbol}_${name}[] INKGRID_FLASH = {\n${lines}};\n\n`;
  const glyphLines = tables.glyphs.map(
    ({ codePoint, bytes }) =>
      `  // ${codePoint === undefined ? 'Missing' : formatCodePoint(codePoint)}\n${cByteLines(bytes)}`,
  );
  // In the struct's order, as C++ before 2020 has no designated initialisers.
  const fields = {
    paint: `inkgrid_paint_${kind}_`,
    glyphs: `${symbol}_glyphs`,
    index: `${symbol}_index`,
    kerning: isKerned ? `${symbol}_kerning` : 'NULL',
    glyph_count: tables.glyphCount,
    pair_count: tables.pairCount,
    least_kerning: tables.leastKerning,
    ascent: toSteps(ascent, font, settings),
    descent: toSteps(descent + lineGap, font, settings),
    slope: isField ? Math.round((256 * 255 * emTexels) / (2 * spreadTexels)) : 0,
    em: isField ? emTexels * stepsPerTexel : 0,
    size: Math.round(sizePx),
    code_bytes: tables.codeBytes,
    offset_bytes: tables.offsetBytes,
    amount_bytes: tables.amountBytes,
  };
  return [
    array('glyphs', glyphLines.join('')),
    array('index', cByteLines(tables.index)),
    isKerned ? array('kerning', cByteLines(tables.kerning)) : '',
    `static const inkgrid_font ${symbol} = {\n`,
    ...Object.entries(fields).map(([name, value]) => `  ${value}, // ${name}\n`),
    '};\n',
  ].join('');
}
