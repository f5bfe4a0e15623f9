// Big-endian fields, and the file that holds the tables:
// https://learn.microsoft.com/typography/opentype/spec/otff

const CHECKSUM_TOTAL = 0xb1b0afba;

/** Signed or unsigned. */
export function words(values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(2 * values.length);
  values.forEach((value, i) => {
    bytes[2 * i] = value >> 8;
    bytes[2 * i + 1] = value;
  });
  return bytes;
}

/** A 32-bit field, as two for `words`. */
export function long(value: number): [number, number] {
  return [value >>> 16, value & 0xffff];
}

export function tag(text: string): [number, number] {
  const wordAt = (i: number): number => (text.charCodeAt(i) << 8) | text.charCodeAt(i + 1);
  return [wordAt(0), wordAt(2)];
}

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const starts = startsOf(parts, 0);
  const bytes = new Uint8Array(starts[parts.length]);
  parts.forEach((part, i) => bytes.set(part, starts[i]));
  return bytes;
}

/** Where each part starts when they are joined, and then where the last one ends. */
export function startsOf(parts: readonly Uint8Array[], first: number): number[] {
  const starts = [first];
  parts.forEach((part, i) => starts.push(starts[i] + part.length));
  return starts;
}

/** searchRange, entrySelector and rangeShift. */
export function searchFields(count: number, entryBytes: number): number[] {
  const exponent = 31 - Math.clz32(count);
  return [entryBytes << exponent, exponent, entryBytes * count - (entryBytes << exponent)];
}

export function padded(bytes: Uint8Array): Uint8Array {
  return bytes.length % 4 === 0 ? bytes : joined([bytes, new Uint8Array(-bytes.length & 3)]);
}

export function sfntFile(tables: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const tags = Object.keys(tables).sort();
  const bodies = tags.map((name) => padded(tables[name]));
  const starts = startsOf(bodies, 12 + 16 * tags.length);
  const records = tags.flatMap((name, i) => [
    ...tag(name),
    ...[checksum(bodies[i]), starts[i], tables[name].length].flatMap(long),
  ]);
  const directory = words([1, 0, tags.length, ...searchFields(tags.length, 16), ...records]);
  const file = joined([directory, ...bodies]);
  file.set(words(long(CHECKSUM_TOTAL - checksum(file))), starts[tags.indexOf('head')] + 8);
  return file;
}

function checksum(bytes: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < bytes.length; i++) sum = (sum + (bytes[i] << (24 - 8 * (i & 3)))) | 0;
  return sum;
}
