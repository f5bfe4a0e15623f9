// The byte codes of the tables. renderer/ decodes them.

const LONGEST_RUN = 128;
const LITERAL = 0x80;
/** A shorter repeat saves nothing, as the literals after it need a new count. */
const SHORTEST_REPEAT = 3;

/**
 * A byte holds a run's length less one. With its high bit set that many values follow, and
 * otherwise one value to repeat. Pairs of count and value alone would double every slope.
 */
export function encodeRuns(values: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(values.length + Math.ceil(values.length / LONGEST_RUN));
  let length = 0;
  let literalCountAt = -1;
  for (let at = 0; at < values.length;) {
    let repeats = 1;
    while (repeats < LONGEST_RUN && values[at + repeats] === values[at]) repeats++;
    if (repeats >= SHORTEST_REPEAT) {
      bytes[length++] = repeats - 1;
      bytes[length++] = values[at];
      at += repeats;
      literalCountAt = -1;
      continue;
    }
    if (literalCountAt >= 0 && bytes[literalCountAt] < 0xff) bytes[literalCountAt]++;
    else {
      literalCountAt = length++;
      bytes[literalCountAt] = LITERAL;
    }
    bytes[length++] = values[at++];
  }
  return bytes.subarray(0, length);
}

/** Seven bits a byte, lowest first, and the high bit if more follow. The lowest bit is the sign. */
export function encodeSigned(value: number): number[] {
  const bytes: number[] = [];
  let rest = 2 * Math.abs(value) + Number(value < 0);
  for (; rest >= 0x80; rest >>= 7) bytes.push(0x80 | (rest & 0x7f));
  return [...bytes, rest];
}

/** Highest byte first. */
export function encodeFixed(value: number, byteCount: number): number[] {
  return Array.from({ length: byteCount }, (_, i) => (value >> (8 * (byteCount - 1 - i))) & 0xff);
}

/** How many bytes the largest of these needs. None is negative. */
export function bytesToHold(values: readonly number[]): number {
  const most = values.reduce((a, b) => Math.max(a, b), 1);
  return Math.ceil((32 - Math.clz32(most)) / 8);
}
