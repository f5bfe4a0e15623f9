// Opens a font file with fontkit, and checks what fontkit takes on trust.
import {
  type Font as FontkitFont,
  type Glyph as FontkitGlyph,
  create,
  registerFormat,
} from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { WOFF2Font } from 'fontkit/formats/WOFF2Font';
import { WOFFFont } from 'fontkit/formats/WOFFFont';
import { isScalarValue } from '../../../unicode/code-point';
import { viewOf } from './container';

// Without the script shapers, which are most of fontkit and have no part in kerning a pair.
for (const format of [TTFFont, WOFFFont, WOFF2Font, TrueTypeCollection]) registerFormat(format);

interface TableEntry {
  readonly offset: number;
  readonly length: number;
  readonly compLength?: number;
}

interface CharacterMap {
  readonly version: number;
  /** In format 12, runs of code points whose glyphs are consecutive. */
  readonly groups: { toArray(): { startCharCode: number; endCharCode: number; glyphID: number }[] };
}

/** With the members that fontkit's declarations leave out. A damaged table reads as undefined. */
export type Face = Omit<FontkitFont, 'OS/2' | 'getGlyph'> & {
  getGlyph(glyphId: number): FontkitGlyph & { _getMetrics(): { topBearing: number } };
  readonly hmtx: { readonly metrics: { length: number; get(index: number): { advance: number } } };
  readonly _cmapProcessor: { readonly cmap: CharacterMap; lookup(codePoint: number): number };
  readonly 'OS/2'?: FontkitFont['OS/2'];
  readonly head: {
    readonly lowestRecPPEM: number;
    readonly macStyle: { readonly bold: boolean; readonly italic: boolean };
  };
  readonly directory: { readonly tables: Partial<Record<string, TableEntry>> };
  /** Its cache. */
  _glyphs: object;
  /** Those that it has decoded. */
  readonly _tables: Record<string, unknown>;
  _getTableStream(tag: string): { readonly buffer: Uint8Array; readonly pos: number };
};

const POST_HEADER_LENGTH = 32;
const IMAGE_TABLES = ['sbix', 'SVG ', 'CBDT', 'EBDT'];
const REQUIRED_TABLES = ['head', 'maxp', 'hhea', 'hmtx', 'cmap'];
/** Without these a font would open, and then be wrong without a word. */
const USED_TABLES = ['CFF ', 'CFF2', 'OS/2', 'GPOS', 'fvar', 'gvar', 'vmtx'];

/** The container must have been checked. Throws the cause as a clause: "it is cut short". */
export function openFace(bytes: Uint8Array): Face {
  const opened = create(bytes);
  const face = ('fonts' in opened ? opened.fonts.at(0) : opened) as Face | undefined;
  if (!face) throw new Error('it is a collection of no fonts');
  for (const tag of [...REQUIRED_TABLES, ...USED_TABLES]) {
    if (!hasTable(face, tag)) {
      if (REQUIRED_TABLES.includes(tag)) throw new Error(`it has no ${tag} table`);
    } else if (!Reflect.get(face, tag)) {
      throw new Error(`its ${tag.trim()} table is damaged`);
    }
  }
  if (hasTable(face, 'glyf') && face.type !== 'WOFF2' && !Reflect.get(face, 'loca'))
    throw new Error('its loca table is damaged');
  if (!hasOutlines(face) && !IMAGE_TABLES.some((tag) => hasTable(face, tag)))
    throw new Error('it has no glyphs');
  // One spoilt byte can claim a million characters, and listing them would take seconds.
  const { version, groups } = face._cmapProcessor.cmap;
  if (
    version === 12 &&
    groups
      .toArray()
      .some((run) => run.glyphID + run.endCharCode - run.startCharCode >= face.numGlyphs)
  ) {
    throw new Error('its cmap table is damaged');
  }
  if (face.unitsPerEm === 0) throw new Error('its em is 0 units high');
  skipGlyphNames(face);
  return face;
}

/** Any metric makes fontkit decode `post`, and so the name of every glyph, which we never use. */
function skipGlyphNames(face: Face): void {
  const post = tableBytes(face, 'post');
  if (!post || post.length < POST_HEADER_LENGTH) return;
  const view = viewOf(post);
  face._tables.post = {
    italicAngle: view.getInt32(4) / 0x10000,
    underlinePosition: view.getInt16(8),
    underlineThickness: view.getInt16(10),
  };
}

/** With these tables in sight, fontkit gives colour glyphs in place of outlines. */
export function hideColourTables(face: Face): void {
  delete face.directory.tables.sbix;
  delete face.directory.tables.COLR;
}

/** As a clause. A reader that runs off its data says nothing that a person could use. */
export function causeOf(error: unknown): string {
  const isWorded = error instanceof Error && /^(its?|unpacked,) /.test(error.message);
  return isWorded ? error.message : 'it is damaged';
}

/** Ascending. Symbol and Macintosh character maps answer to more code points than they list. */
export function codePointsOf(face: Face): number[] {
  const latin1 = Array.from({ length: 256 }, (_, codePoint) => codePoint);
  const listed = new Uint32Array(latin1.concat(face.characterSet)).sort();
  const codePoints: number[] = [];
  for (let i = 0; i < listed.length; i++) {
    const codePoint = listed[i];
    if (i > 0 && codePoint === listed[i - 1]) continue;
    if (isScalarValue(codePoint) && face.hasGlyphForCodePoint(codePoint))
      codePoints.push(codePoint);
  }
  return codePoints;
}

/** The first of these that the font has. One in an encoding that fontkit lacks comes as bytes. */
export function nameOf(face: Face, ...keys: string[]): string | undefined {
  return keys.map((key) => face.getName(key)).find((name) => typeof name === 'string');
}

/** Both positive. Fonts leave what they do not know at 0. */
export function lineExtents(face: Face): { ascent: number; descent: number } {
  const os2 = face['OS/2'];
  const [ascent, descent] = [
    [face.ascent, face.descent],
    [os2?.typoAscender, os2?.typoDescender],
    [os2?.winAscent, os2?.winDescent],
  ].find((extents) => extents.some(Boolean)) ?? [face.bbox.maxY, face.bbox.minY];
  return { ascent: ascent ?? 0, descent: Math.abs(descent ?? 0) };
}

/** fontkit would keep every glyph and its path, which for a large font is gigabytes. */
export function transientGlyphOf(face: Face, glyphId: number): ReturnType<Face['getGlyph']> {
  face._glyphs = {};
  return face.getGlyph(glyphId);
}

/** From hmtx alone, so also for a font without outlines. */
export function advanceOf({ hmtx: { metrics } }: Face, glyphId: number): number {
  return metrics.get(Math.min(glyphId, metrics.length - 1)).advance;
}

export function hasTable(face: Face, tag: string): boolean {
  return (face.directory.tables[tag]?.length ?? 0) > 0;
}

export function hasOutlines(face: Face): boolean {
  return ['glyf', 'CFF ', 'CFF2'].some((tag) => hasTable(face, tag));
}

/** Unpacked, for the tables that fontkit does not read. */
export function tableBytes(face: Face, tag: string): Uint8Array | undefined {
  const length = face.directory.tables[tag]?.length;
  if (!length) return undefined;
  const { buffer, pos } = face._getTableStream(tag);
  return buffer.subarray(pos, pos + length);
}
