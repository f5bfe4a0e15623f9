// A finding's id is its kind and its characters, such as "identical:0031,0049,006C" or
// "blank:0100-017F". font.json stores the dismissed ones, so this spelling must not change.
import { MAX_CODE_POINT, toHex } from '../unicode/code-point';

const KINDS = [
  'identical',
  'blank',
  'unassigned',
  'offBaseline',
  'baselineSetting',
  'boxJoin',
] as const;
export type FindingKind = (typeof KINDS)[number];

type Range = [first: number, last: number];

/** `codePoints` ascend. */
export function findingId(kind: FindingKind, codePoints: readonly number[]): string {
  const ranges: Range[] = [];
  for (const codePoint of codePoints) {
    const range = ranges.at(-1);
    if (range?.[1] === codePoint - 1) range[1] = codePoint;
    else ranges.push([codePoint, codePoint]);
  }
  const words = ranges.map(([first, last]) =>
    first === last ? toHex(first) : `${toHex(first)}-${toHex(last)}`,
  );
  return `${kind}:${words.join(',')}`;
}

/** Text that is no id has no ranges. */
function parseId(id: string): { kind: string; ranges: Range[] } {
  const [kind, list = ''] = id.split(':');
  const ranges = list.split(',').map((word): Range => {
    const [first, last = first] = word.split('-');
    return [parseInt(first, 16), parseInt(last, 16)];
  });
  return { kind, ranges: ranges.filter(([first, last]) => first >= 0 && first <= last) };
}

/** Both lists ascend. */
function covers(outer: readonly Range[], inner: readonly Range[]): boolean {
  let index = 0;
  return inner.every(([first, last]) => {
    while (index < outer.length && outer[index][1] < first) index++;
    return index < outer.length && outer[index][0] <= first && last <= outer[index][1];
  });
}

export class Dismissals {
  readonly #byKind = new Map<string, { groups: Range[][]; characters: Uint8Array }>();

  /** An id of an unknown kind, perhaps from a newer Inkgrid, dismisses nothing. */
  add(id: string): void {
    const { kind, ranges } = parseId(id);
    if (!KINDS.some((known) => known === kind)) return;
    const entry = this.#byKind.get(kind) ?? {
      groups: [],
      characters: new Uint8Array(MAX_CODE_POINT + 1),
    };
    this.#byKind.set(kind, entry);
    entry.groups.push(ranges);
    for (const [first, last] of ranges) entry.characters.fill(1, first, last + 1);
  }

  /** Whether all of a finding's characters were dismissed together. */
  hasGroup(id: string): boolean {
    const { kind, ranges } = parseId(id);
    return this.#byKind.get(kind)?.groups.some((group) => covers(group, ranges)) ?? false;
  }

  hasCharacter(kind: string, codePoint: number): boolean {
    return this.#byKind.get(kind)?.characters[codePoint] === 1;
  }
}
