import { UserError } from '../../core/errors';
import { UNICODE_BLOCKS, isAssigned, isControl } from '../../core/unicode/blocks';
import { MAX_CODE_POINT } from '../../core/unicode/code-point';
import { type CodePointRange, parseRanges } from '../../core/unicode/ranges';
import { countCharacters } from '../../core/unicode/text-characters';
import { runSliced } from '../../core/run-sliced';
import type { Subset } from '../../core/api/export';
import { readTextFile } from '../text-file';

export interface Selection {
  /** Ascending, and all in the font. */
  readonly codePoints: number[];
  /** Characters that were asked for and that the font lacks, ascending. */
  readonly lacking: number[];
}

const IN_RANGE = 1;
const IN_TEXT = 2;

/** `hint` follows the error if there is no such block. */
export function blockRange(name: string, hint = (): string => ''): CodePointRange {
  const block = UNICODE_BLOCKS.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!block) throw new UserError(`There is no Unicode block "${name}".${hint()}`);
  return [block.first, block.last];
}

/** The characters that a text file uses. */
export async function codePointsIn(textPath: string, encoding?: string): Promise<number[]> {
  const text = await readTextFile(textPath, encoding);
  const uses = await runSliced(countCharacters(text), () => Promise.resolve());
  return uses.map(({ codePoint }) => codePoint);
}

/** By code point, and not 0 for what the subset's parts name between them. Undefined with no part. */
export async function askedFor({
  ranges,
  blocks,
  textFile,
  encoding,
}: Subset): Promise<Uint8Array | undefined> {
  if (ranges === undefined && blocks === undefined && textFile === undefined) return undefined;
  const asked = new Uint8Array(MAX_CODE_POINT + 1);
  for (const [first, last] of [
    ...parseRanges(ranges ?? ''),
    ...(blocks ?? []).map((name) => blockRange(name)),
  ])
    asked.fill(IN_RANGE, first, last + 1);
  if (textFile !== undefined)
    for (const codePoint of await codePointsIn(textFile, encoding)) asked[codePoint] = IN_TEXT;
  return asked;
}

/** With no part to the subset, everything. */
export async function selectCodePoints(available: number[], subset: Subset): Promise<Selection> {
  const asked = await askedFor(subset);
  if (!asked) return { codePoints: available, lacking: [] };
  const codePoints = available.filter((codePoint) => asked[codePoint]);
  for (const codePoint of codePoints) asked[codePoint] = 0;
  const lacking: number[] = [];
  for (let codePoint = 0; codePoint < asked.length; codePoint++) {
    const how = asked[codePoint];
    // A range's gaps and controls are not characters that anyone misses.
    if (how === IN_TEXT || (how === IN_RANGE && isAssigned(codePoint) && !isControl(codePoint)))
      lacking.push(codePoint);
  }
  return { codePoints, lacking };
}
