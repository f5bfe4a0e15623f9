// Lists the pairs that a font kerns, by walking its tables and not by trying every pair:
// https://learn.microsoft.com/typography/opentype/spec/gpos, /chapter2 and /kern.
import { tagAt, viewOf } from './container';

const [PAIR_LOOKUP, EXTENSION_LOOKUP] = [2, 9];
const [X_PLACEMENT, X_ADVANCE] = [1, 4];
const PREFERRED_SCRIPTS = ['latn', 'DFLT'];
/** A few spoilt bytes can describe billions of pairs. */
const MAX_STEPS = 30_000_000;

/** How much further apart two glyphs stand, in font units, in text that runs each way. */
export interface Adjustment {
  readonly leftToRight: number;
  readonly rightToLeft: number;
}

/** By the glyph that is read second. */
export type Partners = Map<number, Adjustment>;

/** Adds a glyph's partners, and returns whether it has settled all its pairs. */
type Subtable = (firstId: number, partners: Partners) => boolean;

export class GposKerning {
  /** The kerning lookups of each script, without repeats. */
  readonly #scripts: Subtable[][][];
  readonly #view: DataView;
  #steps = 0;

  /** Only `glyphIds` are of interest as partners. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly glyphIds: readonly number[],
  ) {
    this.#view = viewOf(bytes);
    const lookups = new Map<number, Subtable[]>();
    this.#scripts = this.#lookupIndexesByScript().map((indexes) =>
      indexes.map((index) => {
        const lookup = lookups.get(index) ?? this.#lookup(index);
        lookups.set(index, lookup);
        return lookup;
      }),
    );
  }

  get isEmpty(): boolean {
    return this.#scripts.length === 0;
  }

  /** A script's lookups add up. Where scripts disagree, the first wins. */
  partnersOf(firstId: number): Partners {
    const all: Partners = new Map();
    for (const lookups of this.#scripts) {
      const sums: Partners = new Map();
      for (const subtables of lookups) {
        const found: Partners = new Map();
        this.#spend(subtables.length);
        subtables.some((subtable) => subtable(firstId, found));
        for (const [secondId, { leftToRight, rightToLeft }] of found) {
          const sum = sums.get(secondId);
          sums.set(secondId, {
            leftToRight: leftToRight + (sum?.leftToRight ?? 0),
            rightToLeft: rightToLeft + (sum?.rightToLeft ?? 0),
          });
        }
      }
      for (const [secondId, sum] of sums) if (!all.has(secondId)) all.set(secondId, sum);
    }
    return all;
  }

  #word(at: number): number {
    return this.#view.getUint16(at);
  }

  #spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS) throw new RangeError('There is no end to the pairs.');
  }

  /** Where each record starts, in a list that is led by its count. */
  #records(countAt: number, recordBytes: number): number[] {
    const length = this.#word(countAt);
    this.#spend(length);
    return Array.from({ length }, (_, i) => countAt + 2 + i * recordBytes);
  }

  #lookupIndexesByScript(): number[][] {
    const [scripts, features] = [this.#word(4), this.#word(6)];
    if (!scripts || !features) return [];
    const rank = (at: number): number => PREFERRED_SCRIPTS.indexOf(tagAt(this.bytes, at)) >>> 0;
    const lists = this.#records(scripts, 6)
      .sort((a, b) => rank(a) - rank(b))
      .map((record) => {
        const script = scripts + this.#word(record + 4);
        // Its default language, or else its first.
        const language = this.#word(script) || (this.#word(script + 2) && this.#word(script + 8));
        const indexes = (language ? this.#records(script + language + 4, 2) : [])
          .map((at) => features + 2 + 6 * this.#word(at))
          .filter((feature) => tagAt(this.bytes, feature) === 'kern')
          .flatMap((feature) => this.#records(features + this.#word(feature + 4) + 2, 2))
          .map((at) => this.#word(at));
        return [...new Set(indexes)];
      });
    return [
      ...new Map(lists.filter(({ length }) => length).map((list) => [list.join(), list])).values(),
    ];
  }

  #lookup(index: number): Subtable[] {
    const list = this.#word(8);
    const lookup = list + this.#word(list + 2 + 2 * index);
    return this.#records(lookup + 4, 2).flatMap((record) => {
      const at = lookup + this.#word(record);
      const type = this.#word(lookup);
      if (type === PAIR_LOOKUP) return this.#subtable(at);
      const isExtended = type === EXTENSION_LOOKUP && this.#word(at + 2) === PAIR_LOOKUP;
      return isExtended ? this.#subtable(at + this.#view.getUint32(at + 4)) : [];
    });
  }

  #subtable(at: number): Subtable {
    const coverage = this.#coverage(at + this.#word(at + 2));
    const [firstFormat, secondFormat] = [this.#word(at + 4), this.#word(at + 6)];
    const valueBytes = fieldBytes(firstFormat) + fieldBytes(secondFormat);
    const field = (start: number, format: number, flag: number): number =>
      format & flag ? this.#view.getInt16(start + fieldBytes(format & (flag - 1))) : 0;
    const adjustmentAt = (first: number): Adjustment => {
      const second = first + fieldBytes(firstFormat);
      const shift =
        field(second, secondFormat, X_PLACEMENT) - field(first, firstFormat, X_PLACEMENT);
      return {
        leftToRight: field(first, firstFormat, X_ADVANCE) + shift,
        rightToLeft: field(second, secondFormat, X_ADVANCE) - shift,
      };
    };

    if (this.#word(at) === 1) {
      return (firstId, partners) => {
        const index = coverage.get(firstId);
        if (index === undefined) return false;
        for (const record of this.#records(at + this.#word(at + 10 + 2 * index), 2 + valueBytes)) {
          const secondId = this.#word(record);
          if (!partners.has(secondId)) partners.set(secondId, adjustmentAt(record + 2));
        }
        return false;
      };
    }

    const [firstClasses, secondClasses] = [8, 10].map((offset) =>
      this.#classes(at + this.#word(at + offset)),
    );
    const members = Array.from({ length: this.#word(at + 14) }, (): number[] => []);
    this.#spend(members.length + this.glyphIds.length);
    for (const id of this.glyphIds) members.at(secondClasses.get(id) ?? 0)?.push(id);
    return (firstId, partners) => {
      if (!coverage.has(firstId)) return false;
      const row = at + 16 + (firstClasses.get(firstId) ?? 0) * members.length * valueBytes;
      this.#spend(members.length);
      members.forEach((secondIds, column) => {
        const adjustment = adjustmentAt(row + column * valueBytes);
        if (!adjustment.leftToRight && !adjustment.rightToLeft) return;
        this.#spend(secondIds.length);
        for (const id of secondIds) if (!partners.has(id)) partners.set(id, adjustment);
      });
      return true;
    };
  }

  /** Each covered glyph's index. */
  #coverage(at: number): Map<number, number> {
    if (this.#word(at) !== 1) return this.#ranges(at + 2, 1);
    return new Map(this.#records(at + 2, 2).map((record, i) => [this.#word(record), i]));
  }

  #classes(at: number): Map<number, number> {
    if (this.#word(at) !== 1) return this.#ranges(at + 2, 0);
    const firstId = this.#word(at + 2);
    return new Map(this.#records(at + 4, 2).map((record, i) => [firstId + i, this.#word(record)]));
  }

  /** Ranges of glyphs, each with a value that grows by `increment` from glyph to glyph. */
  #ranges(countAt: number, increment: number): Map<number, number> {
    const values = new Map<number, number>();
    for (const record of this.#records(countAt, 6)) {
      const [first, last, value] = [0, 2, 4].map((offset) => this.#word(record + offset));
      this.#spend(Math.max(0, last - first));
      for (let id = first; id <= last; id++) values.set(id, value + increment * (id - first));
    }
    return values;
  }
}

/** Two for each field that the flags name. */
function fieldBytes(flags: number): number {
  let bytes = 0;
  for (let rest = flags & 0xff; rest > 0; rest >>= 1) bytes += 2 * (rest & 1);
  return bytes;
}

/** The horizontal pair lists of a `kern` table, Microsoft's or Apple's: by left, then right glyph. */
export function kernTablePairs(bytes: Uint8Array): Map<number, Map<number, number>> {
  const view = viewOf(bytes);
  const isApple = view.getUint16(0) === 1;
  const count = isApple ? view.getUint32(4) : view.getUint16(2);
  const pairs = new Map<number, Map<number, number>>();
  for (let i = 0, at = isApple ? 8 : 4; i < count && at < bytes.length; i++) {
    const body = at + (isApple ? 8 : 6);
    const isPairList = view.getUint16(at + 4) === (isApple ? 0 : 1);
    // The stated length overflows in a long list, so the count of pairs decides.
    const end = isPairList
      ? body + 8 + 6 * view.getUint16(body)
      : at + (isApple ? view.getUint32(at) : view.getUint16(at + 2));
    for (let pair = body + 8; isPairList && pair < end; pair += 6) {
      const [leftId, rightId] = [view.getUint16(pair), view.getUint16(pair + 2)];
      const row = pairs.get(leftId) ?? new Map<number, number>();
      pairs.set(leftId, row.set(rightId, (row.get(rightId) ?? 0) + view.getInt16(pair + 4)));
    }
    at = Math.max(end, body);
  }
  return pairs;
}
