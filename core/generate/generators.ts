import type { FontDocument } from '../document/document';
import { type Part, buildAccented, recipeFor } from './accents';
import { drawBlock } from './block-elements';
import { boxLines, drawBox, hasRoomForJunctions } from './box-drawing';
import { drawBraille } from './braille';
import type { Proposal } from './proposal';

export interface CharacterSet {
  readonly name: string;
  readonly first: number;
  readonly last: number;
}

export const ACCENTED_SETS: readonly CharacterSet[] = [
  { name: 'Latin-1', first: 0xc0, last: 0xff },
  { name: 'Latin Extended-A', first: 0x100, last: 0x17f },
  { name: 'Latin Extended-B', first: 0x180, last: 0x24f },
  { name: 'Latin Extended Additional', first: 0x1e00, last: 0x1eff },
  { name: 'Greek', first: 0x370, last: 0x3ff },
  { name: 'Cyrillic', first: 0x400, last: 0x4ff },
];

const BOX_DRAWING = { name: 'Box drawing', first: 0x2500, last: 0x257f };
const BLOCK_ELEMENTS = { name: 'Block elements', first: 0x2580, last: 0x259f };
const BRAILLE = { name: 'Braille', first: 0x2800, last: 0x28ff };
export const GRAPHIC_SETS: readonly CharacterSet[] = [BOX_DRAWING, BLOCK_ELEMENTS, BRAILLE];

export function codePointsOf({ first, last }: CharacterSet): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export interface Lack extends Part {
  /** The letters that cannot be built without it. */
  readonly codePoints: number[];
}

export interface Generated {
  readonly proposals: readonly Proposal[];
  readonly lacking: readonly Lack[];
}

/** A generator passes over the code points that are not of its kind. */
export type GlyphGenerator = (font: FontDocument, codePoints: readonly number[]) => Generated;

export const generateAccented: GlyphGenerator = (font, codePoints) => {
  const proposals: Proposal[] = [];
  const lacking = new Map<string, Lack>();
  for (const codePoint of codePoints) {
    const recipe = recipeFor(codePoint);
    if (!recipe) continue;
    const result = buildAccented(font, codePoint, recipe);
    if ('bitmap' in result) proposals.push(result);
    else if (!font.glyphBitmap(codePoint)) {
      for (const part of result.lacks) {
        const lack = lacking.get(part.name) ?? { ...part, codePoints: [] };
        lack.codePoints.push(codePoint);
        lacking.set(part.name, lack);
      }
    }
  }
  return { proposals, lacking: [...lacking.values()] };
};

export const generateGraphics: GlyphGenerator = (font, codePoints) => {
  const size = font.info.cellSize;
  const lines = boxLines(size, font.glyphBitmap(0x2500), font.glyphBitmap(0x2502));
  const boxWarning = hasRoomForJunctions(size, lines)
    ? undefined
    : 'The cell is too small for every junction to be distinct.';
  const brailleWarning =
    size.width < 4 || size.height < 8 ? 'The cell is too small to keep the dots apart.' : undefined;
  const proposals = codePoints.flatMap((codePoint): Proposal[] => {
    const isIn = ({ first, last }: CharacterSet): boolean =>
      codePoint >= first && codePoint <= last;
    // They tile, so they advance by the whole cell even where letters do not.
    const common = { codePoint, advance: font.info.origin > 0 ? size.width : undefined };
    if (isIn(BOX_DRAWING)) {
      return [{ ...common, bitmap: drawBox(codePoint, size, lines), warning: boxWarning }];
    }
    if (isIn(BLOCK_ELEMENTS)) return [{ ...common, bitmap: drawBlock(codePoint, size) }];
    if (!isIn(BRAILLE)) return [];
    return [{ ...common, bitmap: drawBraille(codePoint, size), warning: brailleWarning }];
  });
  return { proposals, lacking: [] };
};
