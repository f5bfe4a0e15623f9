// What BDF and its compiled form, PCF, both hold, and how that becomes a font in Unicode.
import { type Bitmap, type Size, blankBitmap, hasInk } from '../../bitmap';
import { UserError } from '../../errors';
import { MAX_CELL_SIDE_PX, MAX_FILE_BYTES } from '../../limits';
import { isScalarValue, toHex } from '../../unicode/code-point';
import { countOf } from '../../words';
import { type Charset, findCharset, loadCharset, unicodeCharset } from '../charsets';
import type { SourceFont, SourceGlyph } from '../reader';

export interface XGlyph extends SourceGlyph {
  readonly name: string;
  /** In the font's own character set. Undefined for an unencoded glyph. */
  readonly code: number | undefined;
}

/** With the font's full name as `FONT`. */
export type Properties = ReadonlyMap<string, string>;

export interface XFont {
  readonly properties: Properties;
  readonly ascent: number;
  readonly descent: number;
  readonly glyphs: readonly XGlyph[];
  readonly warnings: readonly string[];
}

/** The fields of an X logical font description: `-misc-fixed-medium-r-…-iso10646-1`. */
export const XLFD_FIELDS = [
  'FOUNDRY',
  'FAMILY_NAME',
  'WEIGHT_NAME',
  'SLANT',
  'SETWIDTH_NAME',
  'ADD_STYLE_NAME',
  'PIXEL_SIZE',
  'POINT_SIZE',
  'RESOLUTION_X',
  'RESOLUTION_Y',
  'SPACING',
  'AVERAGE_WIDTH',
  'CHARSET_REGISTRY',
  'CHARSET_ENCODING',
] as const;
export type XlfdField = (typeof XLFD_FIELDS)[number];

/** A box may be far larger than its ink, and only the ink has to fit a cell. */
const MAX_BOX_SIDE_PX = 4 * MAX_CELL_SIDE_PX;
const MAX_EXAMPLES = 5;

/** Hands out one font's bitmaps, so that a small file cannot ask for unbounded memory. */
export class BitmapBudget {
  #pixelsLeft = MAX_FILE_BYTES;

  /** `place` starts a sentence: "At line 12". */
  take(size: Size, place: () => string): Bitmap {
    const { width, height } = size;
    const refuse = (cause: string): never => {
      throw new UserError(`${place()}, ${cause}.`);
    };
    if (width < 0 || height < 0) refuse(`a glyph has the negative size ${width}x${height}`);
    if (Math.max(width, height) > MAX_BOX_SIDE_PX) {
      const limit = `${MAX_CELL_SIDE_PX}x${MAX_CELL_SIDE_PX}`;
      refuse(`a glyph is ${width}x${height} pixels, and the largest cell is ${limit}`);
    }
    this.#pixelsLeft -= width * height;
    if (this.#pixelsLeft < 0) refuse(`the glyphs unpack to over ${MAX_FILE_BYTES / 2 ** 20} MB`);
    return blankBitmap(size);
  }
}

/** A sentence that names the first few of some glyphs, or none if there are none. */
export function glyphWarning(finding: string, labels: readonly string[]): string[] {
  if (labels.length === 0) return [];
  const examples = labels.slice(0, MAX_EXAMPLES).map(excerpt);
  if (labels.length > MAX_EXAMPLES) examples.push('…');
  return [`${finding} (${countOf(labels.length, 'glyph')}: ${examples.join(', ')}).`];
}

/** Text from a file, fit for a message. */
export function excerpt(text: string): string {
  return text.slice(0, 40).replace(/\p{C}/gu, '?') + (text.length > 40 ? '…' : '');
}

export async function toSourceFont(font: XFont, charsetName?: string): Promise<SourceFont> {
  if (font.glyphs.length === 0) throw new UserError('The font has no glyphs.');
  const warnings = [...font.warnings];
  const charset = charsetName ? await loadCharset(charsetName) : await ownCharset(font, warnings);
  const glyphs = placeGlyphs(font.glyphs, charset, warnings);
  if (glyphs.size === 0) {
    throw new UserError(`No glyph of the font stands for a character. ${warnings.join(' ')}`);
  }
  const { properties, ascent, descent } = font;
  const credits = ['COPYRIGHT', 'NOTICE'].flatMap((key) => properties.get(key) || []).join('\n');
  return {
    name: nameOf(properties),
    credits: credits || undefined,
    ascent,
    descent,
    glyphs,
    warnings,
  };
}

/** The property, or else that part of the font's full name. */
function field(properties: Properties, key: XlfdField): string {
  const [lead, ...parts] = (properties.get('FONT') ?? '').split('-');
  const isXlfd = lead === '' && parts.length === XLFD_FIELDS.length;
  return (properties.get(key) || (isXlfd ? parts[XLFD_FIELDS.indexOf(key)] : '')).trim();
}

function nameOf(properties: Properties): string | undefined {
  const family = field(properties, 'FAMILY_NAME');
  if (!family) return properties.get('FONT')?.replace(/^-.*/, '') || undefined;
  const weight = field(properties, 'WEIGHT_NAME').replace(/^(medium|regular|normal|book)$/i, '');
  const slant = { I: 'Italic', O: 'Oblique' }[field(properties, 'SLANT').toUpperCase()] ?? '';
  const styles = [weight, slant].filter(
    (word) => !family.toLowerCase().includes(word.toLowerCase()),
  );
  return [family, ...styles].join(' ');
}

async function ownCharset({ properties, glyphs }: XFont, warnings: string[]): Promise<Charset> {
  const registry = field(properties, 'CHARSET_REGISTRY');
  const name = [registry, field(properties, 'CHARSET_ENCODING')].filter(Boolean).join('-');
  const hasCodeAbove = (limit: number): boolean => glyphs.some(({ code = 0 }) => code > limit);
  const assumeUnicode = (reason: string): Charset => {
    warnings.push(
      `${reason}, so its codes were taken as Unicode. If characters are misplaced, import it again and name its character set.`,
    );
    return unicodeCharset;
  };
  if (!name) {
    return hasCodeAbove(0x7f) ? assumeUnicode('The font names no character set') : unicodeCharset;
  }
  // Editors leave their default label on fonts that have long outgrown it.
  const labelLimit = /^iso-?8859-1$/i.test(name) ? 0xff : /^iso646.*irv$/i.test(name) ? 0x7f : NaN;
  if (hasCodeAbove(labelLimit)) return assumeUnicode(`The font has codes beyond ${excerpt(name)}`);
  return (
    (await findCharset(name)) ??
    (await findCharset(registry)) ??
    assumeUnicode(`The font's character set, ${excerpt(name)}, is font-specific or unknown`)
  );
}

function placeGlyphs(
  all: readonly XGlyph[],
  charset: Charset,
  warnings: string[],
): Map<number, SourceGlyph> {
  const glyphs = new Map<number, SourceGlyph>();
  const [unmapped, repeated, named, unencoded]: string[][] = [[], [], [], []];
  const place = (codePoint: number, { bitmap, left, top, advance }: XGlyph): void => {
    glyphs.set(codePoint, { bitmap, left, top, advance });
  };
  for (const glyph of all) {
    if (glyph.code === undefined) continue;
    const codePoint = charset(glyph.code);
    // Many fonts fill their character set's holes with blanks.
    if (codePoint === undefined && !hasInk(glyph.bitmap)) continue;
    if (codePoint === undefined) unmapped.push(`0x${toHex(glyph.code, 2)}`);
    else if (glyphs.has(codePoint)) repeated.push(`U+${toHex(codePoint)}`);
    else place(codePoint, glyph);
  }
  // PCF has no codes above 0xFFFF, so such glyphs keep only their names.
  for (const glyph of all) {
    if (glyph.code !== undefined) continue;
    const digits = /^(?:uni|u\+?)([0-9A-F]{4,6})$/i.exec(glyph.name)?.[1];
    const codePoint = parseInt(digits ?? '', 16);
    const isFree = isScalarValue(codePoint) && !glyphs.has(codePoint);
    if (isFree) place(codePoint, glyph);
    (isFree ? named : unencoded).push(glyph.name || 'unnamed');
  }
  warnings.push(
    ...glyphWarning('Codes that stand for no character were left out', unmapped),
    ...glyphWarning(
      'Where a character has several glyphs, all but the first were left out',
      repeated,
    ),
    ...glyphWarning('Unencoded glyphs were placed by their names', named),
    ...glyphWarning('Unencoded glyphs were left out', unencoded),
  );
  return glyphs;
}
