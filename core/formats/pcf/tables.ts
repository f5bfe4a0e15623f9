// A PCF file is a list of tables, each of which starts with a word that says how it is stored.
import { UserError } from '../../errors';

const TABLE_TYPES = {
  properties: 0x1,
  accelerators: 0x2,
  metrics: 0x4,
  bitmaps: 0x8,
  encodings: 0x20,
  'glyph names': 0x80,
  'BDF accelerators': 0x100,
} as const;
export type TableName = keyof typeof TABLE_TYPES;

const HEADER_BYTES = 8;
const ENTRY_BYTES = 16;

/** A cursor that never reads past the end of the file. */
export class Table {
  readonly format: number;
  readonly isBigEndian: boolean;
  readonly #view: DataView;

  constructor(
    private readonly file: Uint8Array,
    private readonly name: string,
    private position: number,
  ) {
    this.#view = new DataView(file.buffer, file.byteOffset, file.length);
    this.format = this.#view.getUint32(this.skip(4), true);
    this.isBigEndian = (this.format & 0x4) !== 0;
  }

  uint8(): number {
    return this.file[this.skip(1)];
  }

  uint16(): number {
    return this.#view.getUint16(this.skip(2), !this.isBigEndian);
  }

  int16(): number {
    return (this.uint16() << 16) >> 16;
  }

  uint32(): number {
    return this.#view.getUint32(this.skip(4), !this.isBigEndian);
  }

  int32(): number {
    return this.uint32() | 0;
  }

  bytes(length: number): Uint8Array {
    return this.file.subarray(this.skip(length), this.position);
  }

  list<Item>(count: number, itemBytes: number, read: () => Item): Item[] {
    this.#need(count * itemBytes);
    return Array.from({ length: count }, read);
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    this.#need(length);
    this.position += length;
    return this.position - length;
  }

  readonly place = (): string => `In the ${this.name} table`;

  fail(cause: string): never {
    throw new UserError(`${this.place()} at byte ${this.position}, ${cause}.`);
  }

  #need(length: number): void {
    if (this.position + length <= this.file.length) return;
    this.fail(`the file is cut short or damaged: it ends at byte ${this.file.length}`);
  }
}

/** The sizes in the list of contents are ignored: bdftopcf overstates some. */
export function findTable(file: Uint8Array, name: TableName): Table | undefined {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const count = file.length < HEADER_BYTES ? Infinity : view.getUint32(4, true);
  const end = HEADER_BYTES + count * ENTRY_BYTES;
  if (end > file.length) {
    throw new UserError(`At byte ${file.length}, the file is cut short inside its list of tables.`);
  }
  for (let entry = HEADER_BYTES; entry < end; entry += ENTRY_BYTES) {
    if (view.getUint32(entry, true) !== TABLE_TYPES[name]) continue;
    return new Table(file, name, view.getUint32(entry + 12, true));
  }
  return undefined;
}

export function requireTable(file: Uint8Array, name: TableName): Table {
  const table = findTable(file, name);
  if (!table) throw new UserError(`The file has no ${name} table.`);
  return table;
}
