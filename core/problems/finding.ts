import type { Bitmap, Point } from '../bitmap';
import type { FontDocument } from '../document/document';
import { displayCharacter, formatCodePoint } from '../unicode/code-point';
import { countOf, listOf } from '../words';
import { type FindingKind, findingId } from './finding-id';
import type { Problem } from './problem';

export interface Finding extends Problem {
  readonly kind: FindingKind;
  readonly id: string;
  readonly summary: string;
  readonly codePoints: readonly number[];
}

/** Null is a pause. */
export type Findings = Generator<Finding | null, void>;

export interface Spot {
  readonly codePoint: number;
  readonly pixel: Point;
}

const MAX_CHARACTERS_PER_FINDING = 1024;
const MAX_NAMED_CHARACTERS = 8;

/** The glyphs of a misread sheet are nonsense, and its own warning says why. */
export function glyphToJudge(font: FontDocument, codePoint: number): Bitmap | undefined {
  if (font.sheetsAt(codePoint).some((sheet) => sheet.misreading)) return undefined;
  return font.glyphBitmap(codePoint);
}

export function addToGroup<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** A finding is built in one step, so a vast group makes several. */
export function* inBatches(codePoints: readonly number[]): Generator<number[], void> {
  for (let start = 0; start < codePoints.length; start += MAX_CHARACTERS_PER_FINDING)
    yield codePoints.slice(start, start + MAX_CHARACTERS_PER_FINDING);
}

/** "I (U+0049), l (U+006C) and 3 more characters" */
function nameCharacters(codePoints: readonly number[]): string {
  const names = codePoints.slice(0, MAX_NAMED_CHARACTERS).map((codePoint) => {
    const character = displayCharacter(codePoint);
    return character ? `${character} (${formatCodePoint(codePoint)})` : formatCodePoint(codePoint);
  });
  if (codePoints.length > names.length)
    names.push(countOf(codePoints.length - names.length, 'more character'));
  return listOf(names);
}

/** `codePoints` ascend. `identity` is the part of them that decides whether this is a new finding. */
export function finding(
  font: FontDocument,
  kind: FindingKind,
  summary: string,
  codePoints: readonly number[],
  identity = codePoints,
): Finding {
  const [codePoint] = codePoints;
  return {
    severity: 'warning',
    kind,
    id: findingId(kind, identity),
    message: `${summary}: ${nameCharacters(codePoints)}.`,
    summary,
    fileName: font.addressOf(codePoint)?.fileName,
    codePoint,
    codePoints,
  };
}

export function findingAt(
  font: FontDocument,
  kind: FindingKind,
  summary: string,
  spots: readonly Spot[],
): Finding {
  const codePoints = spots.map((spot) => spot.codePoint);
  const pixels = spots.map((spot) => spot.pixel);
  return { ...finding(font, kind, summary, codePoints), pixel: pixels[0], pixels };
}
