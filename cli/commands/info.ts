import { UserError } from '../../core/errors';
import {
  type FontDescription,
  type GlyphDescription,
  describeFont,
  describeGlyph,
} from '../../core/font/describe';
import type { Decoration } from '../../core/font/font';
import { displayCharacter, formatCodePoint } from '../../core/unicode/code-point';
import { countOf } from '../../core/words';
import { loadAnyFont } from '../source';
import { describeProblem, print, tell } from '../terminal';

const JSON_VERSION = 1;

export interface InfoOptions {
  readonly json?: boolean;
  readonly char?: number;
}

/** A row without a value is left out. */
type Row = readonly [label: string, value: string | number | null];

export async function info(
  sourcePath: string,
  { json, char: codePoint }: InfoOptions,
): Promise<void> {
  const { font, problems } = await loadAnyFont(sourcePath);
  for (const problem of problems) tell(describeProblem(problem));
  if (problems.some(({ severity }) => severity === 'error')) {
    throw new UserError(`Cannot describe ${sourcePath}: some of its glyphs could not be read.`);
  }
  if (codePoint === undefined) {
    const description = describeFont(font);
    print(json ? asJson(description) : fontText(description));
    return;
  }
  const glyph = font.glyph(codePoint);
  if (!glyph) throw new UserError(`${sourcePath} has no glyph for ${formatCodePoint(codePoint)}.`);
  const name = (await import('unicode-name')).unicodeName(codePoint) ?? null;
  const description = describeGlyph(glyph, font.metrics);
  const title = [formatCodePoint(codePoint), displayCharacter(codePoint), name]
    .filter(Boolean)
    .join(' ');
  print(
    json ? asJson({ codePoint, name, ...description }) : `${title}\n\n${glyphText(description)}`,
  );
}

function asJson(report: object): string {
  return JSON.stringify({ version: JSON_VERSION, ...report }, null, 2);
}

function rounded(units: number): number {
  return Number(units.toFixed(2));
}

function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows
    .filter(([, value]) => value !== null)
    .map(
      ([label, value]) =>
        `${label.padEnd(width)}  ${typeof value === 'number' ? rounded(value) : value}`,
    )
    .join('\n');
}

function fontText(font: FontDescription): string {
  const { metrics } = font;
  const line = ({ top, thickness }: Decoration): string =>
    `top at ${rounded(top)}, ${rounded(thickness)} thick`;
  const facts = table([
    ['Kind', font.isPixelFont ? 'pixel font; a unit is a pixel' : 'outline font'],
    [
      'Style',
      `weight ${font.weight}, width class ${font.widthClass}${font.isItalic ? ', italic' : ''}`,
    ],
    [
      'Holds',
      `${countOf(font.glyphCount, 'glyph')} for ${countOf(font.codePointCount, 'code point')}`,
    ],
    ['Units per em', metrics.unitsPerEm],
    ['Ascent', metrics.ascent],
    ['Descent', metrics.descent],
    ['Line gap', metrics.lineGap],
    ['Cap height', metrics.capHeight],
    ['x-height', metrics.xHeight],
    ['Widest advance', metrics.maxAdvance],
    ['Underline', line(metrics.underline)],
    ['Strike-through', line(metrics.strikethrough)],
  ]);
  const coverage = table(
    font.blocks.map(({ name, first, coveredCount, characterCount }) => {
      // Rounded down, so that 100% means complete.
      const percent = Math.floor((100 * coveredCount) / characterCount);
      const share = `${String(percent).padStart(3)}%  ${coveredCount} of ${characterCount}`;
      return [`${formatCodePoint(first).padEnd(8)} ${name}`, share];
    }),
  );
  return [`${font.familyName} ${font.styleName}`, facts, coverage].filter(Boolean).join('\n\n');
}

function glyphText({ bearings, bounds, vertical, image, ...glyph }: GlyphDescription): string {
  const span = (from: number, to: number): string => `${rounded(from)} to ${rounded(to)}`;
  const size = image?.widthPx ? `${image.widthPx}x${image.heightPx} ` : '';
  return table([
    ['Units per em', glyph.unitsPerEm],
    ['Advance', glyph.advance],
    ['Left bearing', bearings.left],
    ['Right bearing', bearings.right],
    [
      'Bounds',
      bounds && `x ${span(bounds.xMin, bounds.xMax)}, y ${span(bounds.yMin, bounds.yMax)}`,
    ],
    ['Vertical advance', vertical.advance],
    ['Top bearing', vertical.topBearing],
    ['Bottom bearing', vertical.bottomBearing],
    ['Contours', glyph.contourCount],
    [
      'Image',
      image && `${size}${image.format.toUpperCase()}, ${countOf(image.byteLength, 'byte')}`,
    ],
  ]);
}
