import type { Point, Size } from '../../../core/bitmap';

/** Slots come in multiples of this, so that an edited glyph usually fits the slot that it left. */
const SLOT_STEP = 8;

interface Slot extends Point {
  readonly sizeKey: string;
}

/** Where each raster lies in a square texture: on shelves, with freed slots used again. */
export class AtlasSlots {
  readonly #taken = new Map<number, Slot>();
  readonly #free = new Map<string, Slot[]>();
  /** The next free corner of the open shelf of each height. */
  readonly #shelves = new Map<number, Point>();
  #usedHeight = 0;

  constructor(private readonly side: number) {}

  get(id: number): Point | undefined {
    return this.#taken.get(id);
  }

  /** Undefined if there is no room. */
  add(id: number, size: Size): Point | undefined {
    const width = Math.ceil(size.width / SLOT_STEP) * SLOT_STEP;
    const height = Math.ceil(size.height / SLOT_STEP) * SLOT_STEP;
    const sizeKey = `${width}x${height}`;
    const corner = this.#free.get(sizeKey)?.pop() ?? this.#shelve(width, height);
    if (corner) this.#taken.set(id, { ...corner, sizeKey });
    return this.get(id);
  }

  keepOnly(isNeeded: (id: number) => boolean): void {
    for (const [id, slot] of this.#taken) {
      if (isNeeded(id)) continue;
      this.#taken.delete(id);
      const free = this.#free.get(slot.sizeKey) ?? [];
      free.push(slot);
      this.#free.set(slot.sizeKey, free);
    }
  }

  #shelve(width: number, height: number): Point | undefined {
    let corner = this.#shelves.get(height);
    if (!corner || corner.x + width > this.side) {
      if (width > this.side || this.#usedHeight + height > this.side) return undefined;
      corner = { x: 0, y: this.#usedHeight };
      this.#usedHeight += height;
    }
    this.#shelves.set(height, { x: corner.x + width, y: corner.y });
    return corner;
  }
}
