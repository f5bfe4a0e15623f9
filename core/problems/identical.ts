import { type Bitmap, hasInk, sameBytes } from '../bitmap';
import type { FontDocument } from '../document/document';
import { cellCount } from '../sheets/sheet';
import { MAX_CODE_POINT } from '../unicode/code-point';
import { type Findings, addToGroup, finding, glyphToJudge, inBatches } from './finding';
import { type Look, looksIn, mustDiffer } from './homoglyphs';
import { PageSurvey, eachCodePoint } from './page-survey';

/** Characters with no shape of their own to compare. Fonts often give them all one placeholder. */
const SHAPELESS = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

const EMPTY = -1;

/** FNV-1a, cut to a size that V8 keeps unboxed. */
function hashOf({ data }: Bitmap): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < data.length; i++) hash = Math.imul(hash ^ data[i], 0x01000193);
  return hash >>> 2;
}

const DRAWINGS = new PageSurvey(
  eachCodePoint((font, codePoint) => {
    const bitmap = glyphToJudge(font, codePoint);
    if (!bitmap || !hasInk(bitmap) || SHAPELESS.test(String.fromCodePoint(codePoint))) return;
    return { codePoint, hash: hashOf(bitmap) };
  }),
);

function areDrawnAlike(font: FontDocument, first: number, second: number): boolean {
  const [one, other] = [font.glyphBitmap(first), font.glyphBitmap(second)];
  return one !== undefined && other !== undefined && sameBytes(one.data, other.data);
}

/** The code points that share each drawing, by the first of them. */
function* groupByDrawing(font: FontDocument): Generator<null, Map<number, number[]>> {
  // An open-addressed table, at most half full. A Map of this size stalls each time that it grows.
  const cells = font.sheets.reduce((sum, sheet) => sum + cellCount(sheet), 0);
  const slotCount = 2 * Math.min(cells, MAX_CODE_POINT) + 1;
  const firsts = new Int32Array(slotCount).fill(EMPTY);
  const hashes = new Int32Array(slotCount);
  const groups = new Map<number, number[]>();
  yield* DRAWINGS.visit(font, ({ codePoint, hash }) => {
    let slot = hash % slotCount;
    for (; firsts[slot] !== EMPTY; slot = (slot + 1) % slotCount) {
      const first = firsts[slot];
      if (hashes[slot] !== hash || !areDrawnAlike(font, first, codePoint)) continue;
      if (!groups.has(first)) groups.set(first, [first]);
      return addToGroup(groups, first, codePoint);
    }
    firsts[slot] = codePoint;
    hashes[slot] = hash;
  });
  return groups;
}

function* judgeGroup(
  font: FontDocument,
  group: readonly number[],
  lookOf: (codePoint: number) => Look,
): Findings {
  const looks: Look[] = [];
  for (const codePoint of group) {
    yield null;
    looks.push(lookOf(codePoint));
  }
  const clashing: number[] = [];
  // Homoglyphs stay out of the id, so that adding Cyrillic О does not revive a dismissed O and 0.
  const distinct: number[] = [];
  const seen = new Set<string>();
  for (const [index, look] of looks.entries()) {
    yield null;
    if (!looks.some((other) => mustDiffer(look, other))) continue;
    clashing.push(group[index]);
    const key = `${look.skeleton} ${look.identity ?? ''}`;
    if (!seen.has(key)) distinct.push(group[index]);
    seen.add(key);
  }
  if (clashing.length > 0)
    yield finding(font, 'identical', 'Drawn identically', clashing, distinct);
}

/** One finding for each drawing that serves characters which a reader must tell apart. */
export function* findIdenticalGlyphs(font: FontDocument): Findings {
  const groups = yield* groupByDrawing(font);
  const lookOf = looksIn(font.info.cellSize);
  for (const first of Uint32Array.from(groups.keys()).sort())
    for (const batch of inBatches(groups.get(first) ?? [])) yield* judgeGroup(font, batch, lookOf);
}
