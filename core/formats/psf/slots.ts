// Which drawing goes in which of a PSF file's slots.

export interface Slot {
  /** Packed rows. */
  readonly drawing: Uint8Array;
  readonly codePoints: number[];
}

export interface Arrangement {
  /** With holes where a slot stays blank and has no character. */
  readonly slots: readonly (Slot | undefined)[];
  readonly overflow: readonly number[];
}

type Drawings = ReadonlyMap<number, Uint8Array>;

/** VGA text mode joins only the slots from 0xC0 to 0xDF to their right neighbour. */
const VGA_JOINED = { firstSlot: 0xc0, characters: '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀' };

/** What a console needs most comes first. Within a tier, the lower code point. */
const TIERS = [
  /[\ufffd─│┌┐└┘├┤┬┴┼█▒]/u,
  /[\u00a0-\u00ff]/u,
  /[‐–—‘’‚“”„•…€←↑→↓▲▶▼◀◆●■░▓▀▄▌▐═║╔╗╚╝╠╣╦╩╬≤≥≠π]/u,
  /[\u0100-\u017f\u0218-\u021b]/u,
  /[\u0400-\u045fҐґ]/u,
  /[\u0384-\u03ce]/u,
  /[\u2500-\u259f]/u,
  // Last come what the console never gives a cell: controls, combining marks and the like.
  /[^\p{Cc}\p{Cf}\p{Mn}\p{Me}]/u,
  /./su,
];

export function isPrintableAscii(codePoint: number): boolean {
  return codePoint >= 0x20 && codePoint <= 0x7e;
}

/**
 * The console clears the screen with slot 32, and shows an ASCII character that the table lacks
 * from the slot of that number. So those slots hold nothing else, even in a font without ASCII.
 */
export function arrangeForConsole(drawings: Drawings, slotCount: 256 | 512): Arrangement {
  const table = new SlotTable(slotCount);
  const rest: number[][] = TIERS.map(() => []);
  for (const [codePoint, drawing] of drawings) {
    const character = String.fromCodePoint(codePoint);
    if (isPrintableAscii(codePoint)) table.put(codePoint, codePoint, drawing);
    else rest[TIERS.findIndex((tier) => tier.test(character))].push(codePoint);
  }

  const chosen = new Map<string, Slot>();
  const overflow: number[] = [];
  const free = [...table.slots.keys()].filter((slot) => !isPrintableAscii(slot));
  for (const codePoint of rest.flat()) {
    const drawing = drawings.get(codePoint);
    if (!drawing || table.share(codePoint, drawing)) continue;
    const key = keyOf(drawing);
    if (!chosen.has(key) && chosen.size < free.length) chosen.set(key, { drawing, codePoints: [] });
    (chosen.get(key)?.codePoints ?? overflow).push(codePoint);
  }

  const unplaced = new Set(chosen.values());
  [...VGA_JOINED.characters].forEach((character, index) => {
    const drawing = drawings.get(character.charCodeAt(0));
    const slot = drawing && chosen.get(keyOf(drawing));
    if (slot && unplaced.delete(slot)) table.slots[VGA_JOINED.firstSlot + index] = slot;
  });
  const empty = free.filter((position) => !table.slots[position]);
  [...unplaced].forEach((slot, index) => (table.slots[empty[index]] = slot));
  return { slots: table.slots, overflow };
}

/** The first 256 slots are Latin-1, for the many small kernels that never read the table. */
export function arrangeAll(drawings: Drawings): Arrangement {
  const table = new SlotTable(256);
  for (const [codePoint, drawing] of drawings) {
    if (codePoint < 256) table.put(codePoint, codePoint, drawing);
    else if (!table.share(codePoint, drawing)) table.put(table.slots.length, codePoint, drawing);
  }
  return { slots: table.slots, overflow: [] };
}

function keyOf(drawing: Uint8Array): string {
  return String.fromCharCode(...drawing);
}

class SlotTable {
  readonly slots: (Slot | undefined)[];
  readonly #byDrawing = new Map<string, Slot>();

  constructor(length: number) {
    this.slots = Array.from({ length });
  }

  put(position: number, codePoint: number, drawing: Uint8Array): void {
    const slot = { drawing, codePoints: [codePoint] };
    this.slots[position] = slot;
    const key = keyOf(drawing);
    if (!this.#byDrawing.has(key)) this.#byDrawing.set(key, slot);
  }

  /** Adds the character to a slot that has its drawing already, if there is one. */
  share(codePoint: number, drawing: Uint8Array): boolean {
    const slot = this.#byDrawing.get(keyOf(drawing));
    slot?.codePoints.push(codePoint);
    return slot !== undefined;
  }
}
