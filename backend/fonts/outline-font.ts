import path from 'node:path';
import { UserError } from '../../core/errors';
import { type Font, type FontMetrics, type FontStyle, type Glyph, WEIGHT_NAMES } from '../../core/font/font';
import { glyphBounds } from '../../core/font/glyph-metrics';
import { formatCodePoint } from '../../core/unicode/code-point';
import type { KerningList, ListsKerning } from '../../core/formats/shared/kerning';
import { type Face, causeOf, codePointsOf, hasOutlines, hasTable, lineExtents, nameOf, openFace } from '../../core/formats/truetype/read/face';
import { readKerning } from '../../core/formats/truetype/read/kerning';
import { glyfReader } from '../../core/formats/truetype/read/glyf';
import type { ReadsUnoriented } from '../../core/formats/pbf/ranges';
import { checkUnpacks } from './container';
import { glyphReader } from './glyph-reader';
import { hasKerning, pairKerning } from './kerning';
import type { FontRecipe, PortableFont } from './portable';

const FONTKIT_GLYPH_COST = 4;
const CODE_POINT_COUNT = 0x110000;

/** `weight` picks an instance of a variable font. */
export function readOutlineFont(filePath: string, bytes: Uint8Array, weight?: number): Font {
  try {
    checkUnpacks(bytes);
    const face = openFace(bytes);
    const axis = face.variationAxes.wght;
    if (!axis || weight === undefined) return new OutlineFont(filePath, face);
    const wght = Math.min(Math.max(weight, axis.min), axis.max);
    return new OutlineFont(filePath, face.getVariation({ wght }) as Face, wght);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`Cannot read ${filePath}: ${causeOf(error)}.`, { cause: error });
  }
}

/** Glyphs and pairs are read when first asked for, so a font of any size opens at once. */
class OutlineFont implements PortableFont, ListsKerning, ReadsUnoriented {
  readonly isPixelFont = false;
  readonly recipe: FontRecipe;
  readonly glyphCost: number;
  readonly glyphCount: number;
  readonly style: FontStyle;
  readonly metrics: FontMetrics;
  readonly #codePoints: ReadonlySet<number>;
  readonly #glyphs = new Map<number, Glyph>();
  readonly #pairs: Map<number, number> | undefined;
  readonly #readGlyph: (glyphId: number) => Glyph;
  readonly #readGlyf: ReturnType<typeof glyfReader>;
  #missingGlyph: Glyph | undefined;

  constructor(
    readonly filePath: string,
    private readonly face: Face,
    instanceWeight?: number,
  ) {
    this.recipe = { filePath, weight: instanceWeight };
    this.#readGlyph = glyphReader(face);
    this.#readGlyf = glyfReader(face);
    this.glyphCost = this.#readGlyf ? 1 : FONTKIT_GLYPH_COST;
    this.glyphCount = face.numGlyphs;
    this.#codePoints = new Set(codePointsOf(face));
    this.#pairs = hasKerning(face) ? new Map() : undefined;
    this.style = styleOf(face, path.parse(filePath).name, instanceWeight);
    this.metrics = this.#measure();
  }

  get missingGlyph(): Glyph {
    return (this.#missingGlyph ??= this.#reading('its glyph for missing characters', () =>
      this.#readGlyph(0),
    ));
  }

  get isBitmapsOnly(): boolean {
    if (!hasTable(this.face, 'EBLC')) return false;
    return !hasOutlines(this.face) || this.codePoints().every((each) => this.transientGlyph(each)?.outline.length === 0);
  }

  codePoints(): number[] {
    return [...this.#codePoints];
  }

  glyph(codePoint: number): Glyph | undefined {
    const glyph = this.transientGlyph(codePoint);
    if (glyph) this.#glyphs.set(codePoint, glyph);
    return glyph;
  }

  transientGlyph(codePoint: number): Glyph | undefined {
    const kept = this.#glyphs.get(codePoint);
    if (kept || !this.#codePoints.has(codePoint)) return kept;
    return this.#reading(`its glyph for ${formatCodePoint(codePoint)}`, () =>
      this.#readGlyph(this.face._cmapProcessor.lookup(codePoint)),
    );
  }

  unorientedGlyph(codePoint: number): Glyph | undefined {
    if (!this.#codePoints.has(codePoint)) return undefined;
    const glyph = this.#reading(`its glyph for ${formatCodePoint(codePoint)}`, () => {
      const read = this.#readGlyf?.(this.face._cmapProcessor.lookup(codePoint));
      // A blank one may have layers or a picture.
      return read?.outline.length ? read : undefined;
    });
    return glyph ?? this.transientGlyph(codePoint);
  }

  kerning(left: number, right: number): number {
    if (!this.#pairs) return 0;
    const key = left * CODE_POINT_COUNT + right;
    let units = this.#pairs.get(key);
    if (units !== undefined) return units;
    if (!this.glyph(left) || !this.glyph(right)) return 0;
    units = this.#reading('its kerning', () => pairKerning(this.face, left, right));
    this.#pairs.set(key, units);
    return units;
  }

  kerningAmong(codePoints: readonly number[]): KerningList {
    const byGlyphId = new Map<number, number[]>();
    for (const codePoint of codePoints) {
      const id = this.face._cmapProcessor.lookup(codePoint);
      byGlyphId.set(id, [...(byGlyphId.get(id) ?? []), codePoint]);
    }
    return this.#reading('its kerning', () => readKerning(this.face, byGlyphId, 1));
  }

  #reading<Result>(part: string, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      throw new UserError(`Cannot read ${this.filePath}: ${part} is damaged.`, { cause: error });
    }
  }

  #heightOf(letter: string): number | undefined {
    const glyph = this.glyph(letter.charCodeAt(0));
    return glyph && glyphBounds(glyph)?.yMax;
  }

  /** Fonts leave what they do not know at 0, so 0 counts as unstated. */
  #measure(): FontMetrics {
    const { face } = this;
    const { unitsPerEm, 'OS/2': os2 } = face;
    const xHeight = (os2 && face.xHeight) || this.#heightOf('x');
    const capHeight = (os2 && face.capHeight) || this.#heightOf('H');
    const thickness = face.underlineThickness || unitsPerEm / 20;
    const strikeThickness = os2?.yStrikeoutSize || thickness;
    return {
      unitsPerEm,
      ...lineExtents(face),
      lineGap: face.lineGap,
      maxAdvance: face.hhea.advanceWidthMax,
      xHeight,
      capHeight,
      underline: { top: face.underlinePosition || -thickness, thickness },
      strikethrough: {
        top: os2?.yStrikeoutPosition || ((xHeight ?? unitsPerEm / 2) + strikeThickness) / 2,
        thickness: strikeThickness,
      },
    };
  }
}

function styleOf(face: Face, fileStem: string, instanceWeight: number | undefined): FontStyle {
  const { 'OS/2': os2, head } = face;
  const isItalic = head.macStyle.italic || !!os2?.fsSelection.italic || !!os2?.fsSelection.oblique;
  const instanceName =
    instanceWeight === undefined
      ? undefined
      : `${WEIGHT_NAMES[instanceWeight / 100 - 1] ?? instanceWeight}${isItalic ? ' Italic' : ''}`;
  return {
    familyName: nameOf(face, 'preferredFamily', 'fontFamily') ?? fileStem,
    styleName: instanceName ?? nameOf(face, 'preferredSubfamily', 'fontSubfamily') ?? 'Regular',
    weight: instanceWeight ?? (os2?.usWeightClass || (head.macStyle.bold ? 700 : 400)),
    widthClass: os2?.usWidthClass || 5,
    isItalic,
  };
}
