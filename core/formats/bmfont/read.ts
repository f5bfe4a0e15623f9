import type { RgbaImage } from '../../bitmap';
import { type KerningPair, pairKey } from '../../document/spacing';
import { UserError } from '../../errors';
import { countOf } from '../../words';
import type { Charset } from '../charsets';
import type { ReadContext, Reader, SourceFont } from '../reader';
import { describeGlyphs } from '../shared/cannot-hold';
import type { OutputFile } from '../writer';
import { charsetOf, spelledCodePoint } from './codes';
import { type Header, type PlacedChar, cutGlyphs } from './cut-glyphs';
import { ALL_CHANNELS } from './descriptor';
import { type Entry, failAt, numberIn, textIn } from './entries';
import { parseDescriptor } from './parse';
import { findPixelSide, shrinkGlyph, shrinkLengths } from './shrink';

export const readBmfont: Reader = async (bytes, context) => {
  const { font, isField } = await readTexels(bytes, context);
  if (!isField) return font;
  const side = findPixelSide(font);
  const grid = side > 1 ? `, and each square of ${side}x${side} texels one pixel` : '';
  const warning = `The atlas is a distance field. What lies inside its edges became ink${grid}.`;
  const glyphs = new Map([...font.glyphs].map(([code, glyph]) => [code, shrinkGlyph(glyph, side)]));
  return { ...shrinkLengths(font, side), glyphs, warnings: [...font.warnings, warning] };
};

/** Our own files, from their first descriptor, back at the size of the font that they came from. */
export async function readWritten(
  files: readonly OutputFile[],
  decodePng: (bytes: Uint8Array, name: string) => RgbaImage,
  texelsPerPixel: number,
): Promise<SourceFont> {
  const loadImage = (name: string): RgbaImage => {
    const page = files.find(({ path }) => path === name);
    if (!page) throw new UserError(`Its page ${name} is missing.`);
    return decodePng(page.bytes, name);
  };
  // A single wrong texel leaves its glyph enlarged, and so fails the comparison.
  const { font } = await readTexels(files[0].bytes, { loadImage }, texelsPerPixel);
  return shrinkLengths(font, texelsPerPixel);
}

/** Only the glyphs are shrunk by `texelsPerPixel`. */
async function readTexels(
  bytes: Uint8Array,
  context: ReadContext,
  texelsPerPixel = 1,
): Promise<{ font: SourceFont; isField: boolean }> {
  // Apart, so that a large font's records are gone before its pages come.
  const { font, chars, header } = await readRecords(bytes, context);
  const { glyphs, isField, warnings } = cutGlyphs(chars, header, context, texelsPerPixel);
  return { font: { ...font, glyphs, warnings: [...font.warnings, ...warnings] }, isField };
}

async function readRecords(
  bytes: Uint8Array,
  context: ReadContext,
): Promise<{ font: Omit<SourceFont, 'glyphs'>; chars: PlacedChar[]; header: Header }> {
  const { entries, warnings } = await parseDescriptor(bytes);
  const all = (tag: string): Entry[] => entries.filter((entry) => entry.tag === tag);
  const [info, common] = [all('info').at(0), all('common').at(0)];
  if (!common) throw new UserError('It has no common record, which gives the height of a line.');
  const [charEntries, kerningEntries] = [all('char'), all('kerning')];
  warnings.push(...checkCount(all('chars').at(0), charEntries.length, 'glyph'));
  warnings.push(...checkCount(all('kernings').at(0), kerningEntries.length, 'kerning pair'));
  if (charEntries.length === 0) throw new UserError('It lists no glyphs.');

  let roundedCount = 0;
  const whole: WholeReader = (entry, key, fallback) => {
    const value = numberIn(entry, key, fallback);
    if (!Number.isInteger(value)) roundedCount++;
    return Math.round(value) || 0;
  };
  const lineHeight = whole(common, 'lineHeight');
  const base = whole(common, 'base', lineHeight);
  const ids = charEntries.map((entry) => whole(entry, 'id'));
  const { charset, warnings: assumptions } = await charsetOf(info, ids, context.charset);
  const { chars, warnings: losses } = readChars(charEntries, charset, whole);
  const isField = all('distancefield').some((entry) => /sdf/i.test(textIn(entry, 'fieldType')));
  warnings.push(...assumptions, ...losses);

  const kerning = new Map<string, KerningPair>();
  const listed = new Set(chars.map(({ codePoint }) => codePoint));
  let orphanCount = 0;
  for (const entry of kerningEntries) {
    const [left, right] = ['first', 'second'].map(
      (key) => codePointOf(whole(entry, key), charset) ?? -1,
    );
    const amount = whole(entry, 'amount');
    if (!listed.has(left) || !listed.has(right)) orphanCount++;
    else if (amount !== 0) kerning.set(pairKey(left, right), { left, right, amount });
  }
  if (orphanCount > 0)
    warnings.push(
      `Left out: ${countOf(orphanCount, 'kerning pair')} of glyphs that the font lacks.`,
    );
  if (roundedCount > 0)
    warnings.push(`Rounded to whole pixels: ${countOf(roundedCount, 'measurement')}.`);

  const font = {
    name: textIn(info, 'face').trim() || undefined,
    credits: textIn(info, 'credits') || undefined,
    ascent: Math.max(0, base),
    descent: Math.max(0, lineHeight - base),
    isBaselineGuessed: textIn(common, 'base') === '',
    kerning: [...kerning.values()],
    warnings,
  };
  return { font, chars, header: { info, common, base, pages: all('page'), isField } };
}

type WholeReader = (entry: Entry, key: string, fallback?: number) => number;

/** BMFont gives the id -1 to the glyph for missing characters. */
function codePointOf(id: number, charset: Charset): number | undefined {
  return id < 0 ? undefined : charset(id);
}

function readChars(
  entries: readonly Entry[],
  charset: Charset,
  whole: WholeReader,
): { chars: PlacedChar[]; warnings: string[] } {
  const chars = new Map<number, PlacedChar>();
  const unmapped: number[] = [];
  const repeated = new Set<number>();
  for (const entry of entries) {
    const id = whole(entry, 'id');
    const codePoint = spelledCodePoint(entry, id) ?? codePointOf(id, charset);
    if (codePoint === undefined) {
      unmapped.push(id);
      continue;
    }
    if (chars.has(codePoint)) repeated.add(codePoint);
    chars.set(codePoint, {
      place: entry.place,
      codePoint,
      id,
      x: whole(entry, 'x'),
      y: whole(entry, 'y'),
      width: whole(entry, 'width'),
      height: whole(entry, 'height'),
      xoffset: whole(entry, 'xoffset'),
      yoffset: whole(entry, 'yoffset'),
      xadvance: whole(entry, 'xadvance'),
      page: whole(entry, 'page', 0),
      chnl: whole(entry, 'chnl', ALL_CHANNELS),
    });
  }
  const warnings: string[] = [];
  if (unmapped.length > 0) {
    warnings.push(
      `Left out: ${countOf(unmapped.length, 'glyph')} whose id stands for no character, such as ${unmapped[0]}.`,
    );
  }
  if (repeated.size > 0)
    warnings.push(
      `Listed more than once, and kept as last listed: ${describeGlyphs([...repeated])}.`,
    );
  return { chars: [...chars.values()], warnings };
}

/** Some generators count one too many, so only a larger gap proves the file cut short. */
function checkCount(list: Entry | undefined, found: number, noun: string): string[] {
  const stated = list ? numberIn(list, 'count', 0) : 0;
  if (!list || stated <= found) return [];
  const gap = `announces ${countOf(stated, noun)} but lists ${found}`;
  if (stated > found + 1) failAt(list, `it ${gap}: the file is cut short, or that count is wrong`);
  return [`The file ${gap}.`];
}
