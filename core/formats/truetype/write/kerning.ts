// https://learn.microsoft.com/typography/opentype/spec/gpos and /kern
import { joined, long, searchFields, startsOf, tag, words } from './sfnt';

/** What the 16-bit length of one subtable allows. Windows reads no second one. */
export const MAX_KERN_TABLE_PAIRS = 10_920;

const SCRIPTS = ['DFLT', 'cyrl', 'grek', 'hebr', 'latn'];
const [PAIR_LOOKUP, EXTENSION_LOOKUP] = [2, 9];
const [X_PLACEMENT, X_ADVANCE] = [1, 4];
/** Leaves room within 16-bit offsets for the header and coverage of one more glyph. */
const SUBTABLE_BYTES = 65_000;

/** Left and right are as seen. */
export interface GlyphPair {
  readonly leftId: number;
  readonly rightId: number;
  readonly units: number;
  readonly isRightToLeft: boolean;
}

/** For programs that do not read GPOS. The pairs are ordered by left and then right glyph. */
export function kernTable(pairs: readonly GlyphPair[]): Uint8Array {
  const kept = pairs.slice(0, MAX_KERN_TABLE_PAIRS);
  return words([
    ...[0, 1, 0, 14 + 6 * kept.length, 1, kept.length, ...searchFields(kept.length, 6)],
    ...kept.flatMap(({ leftId, rightId, units }) => [leftId, rightId, units]),
  ]);
}

export function gposTable(pairs: readonly GlyphPair[]): Uint8Array {
  const lookups = [false, true]
    .map((isRightToLeft) =>
      pairSubtables(
        pairs.filter((pair) => pair.isRightToLeft === isRightToLeft),
        isRightToLeft,
      ),
    )
    .filter((subtables) => subtables.length > 0);
  // Every script shares one script table, whose default language has the one feature.
  const scripts = words([
    SCRIPTS.length,
    ...SCRIPTS.flatMap((script) => [...tag(script), 2 + 6 * SCRIPTS.length]),
    ...[4, 0, 0, 0xffff, 1, 0],
  ]);
  const features = words([1, ...tag('kern'), 8, 0, lookups.length, ...lookups.keys()]);
  const header = words([1, 0, ...startsOf([scripts, features], 10)]);
  return joined([header, scripts, features, lookupList(lookups)]);
}

/** Extension lookups, whose 32-bit offsets reach any number of pairs. */
function lookupList(lookups: readonly Uint8Array[][]): Uint8Array {
  const heads = lookups.map(({ length }) => new Uint8Array(6 + 10 * length));
  const headStarts = startsOf(heads, 2 + 2 * lookups.length);
  let subtableAt = headStarts[lookups.length];
  lookups.forEach((subtables, lookup) => {
    const offsets = subtables.map((_, i) => 6 + 2 * subtables.length + 8 * i);
    const extensions = subtables.flatMap(({ length }, i) => {
      const distance = subtableAt - headStarts[lookup] - offsets[i];
      subtableAt += length;
      return [1, PAIR_LOOKUP, ...long(distance)];
    });
    heads[lookup].set(words([EXTENSION_LOOKUP, 0, subtables.length, ...offsets, ...extensions]));
  });
  return joined([words([lookups.length, ...headStarts.slice(0, -1)]), ...heads, ...lookups.flat()]);
}

/** A glyph's pairs all go in one subtable, since some shapers look no further than the first. */
function pairSubtables(pairs: readonly GlyphPair[], isRightToLeft: boolean): Uint8Array[] {
  const recordsByFirst = new Map<number, number[][]>();
  for (const { leftId, rightId, units } of pairs) {
    // Read from the right, the first glyph has to move as well as advance less.
    const [firstId, ...record] = isRightToLeft
      ? [rightId, leftId, units, units]
      : [leftId, rightId, units];
    const records = recordsByFirst.get(firstId) ?? [];
    recordsByFirst.set(firstId, records);
    records.push(record);
  }
  const groups: { firstIds: number[]; sets: Uint8Array[] }[] = [];
  let usedBytes = Infinity;
  for (const [firstId, records] of [...recordsByFirst].sort(([a], [b]) => a - b)) {
    if (usedBytes > SUBTABLE_BYTES) {
      groups.push({ firstIds: [], sets: [] });
      usedBytes = 0;
    }
    const set = words([records.length, ...records.flat()]);
    groups[groups.length - 1].firstIds.push(firstId);
    groups[groups.length - 1].sets.push(set);
    usedBytes += 4 + set.length;
  }
  const valueFormat = isRightToLeft ? X_PLACEMENT | X_ADVANCE : X_ADVANCE;
  return groups.map(({ firstIds, sets }) => {
    const count = sets.length;
    const setStarts = startsOf(sets, 14 + 4 * count).slice(0, -1);
    const header = [1, 10 + 2 * count, valueFormat, 0, count, ...setStarts];
    return joined([words([...header, 1, count, ...firstIds]), ...sets]);
  });
}
