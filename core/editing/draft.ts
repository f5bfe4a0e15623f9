import { type Point, type Size, BACKGROUND, contains, hasInk, sameBytes } from '../bitmap';
import type { CellAddress, Change } from '../document/change';
import type { FontDocument } from '../document/document';
import type { Cell, Marker, Sheet } from '../sheets/sheet';
import { displayCharacter } from '../unicode/code-point';

/** The cells that are drawn on as one picture: a whole sheet, or one cell of it. */
export type Surface = Pick<Sheet, 'fileName' | 'firstCodePoint' | 'columns' | 'rows' | 'cellSize'>;

export function cellSurface({ fileName, codePoint }: CellAddress, cellSize: Size): Surface {
  return { fileName, firstCodePoint: codePoint, columns: 1, rows: 1, cellSize };
}

export function surfaceSize({ columns, rows, cellSize }: Surface): Size {
  return { width: columns * cellSize.width, height: rows * cellSize.height };
}

/** Equal for surfaces that show the same cells in the same places. */
export function surfaceKey(surface: Surface): string {
  const { width, height } = surfaceSize(surface);
  return `${surface.fileName} ${surface.firstCodePoint} ${surface.columns} ${width}x${height}`;
}

/** `point` must lie on the surface. */
export function codePointAt({ firstCodePoint, columns, cellSize }: Surface, point: Point): number {
  const row = Math.floor(point.y / cellSize.height);
  return firstCodePoint + row * columns + Math.floor(point.x / cellSize.width);
}

/** The top left pixel of a cell. */
export function cellCorner(
  { firstCodePoint, columns, cellSize }: Surface,
  codePoint: number,
): Point {
  const index = codePoint - firstCodePoint;
  return {
    x: (index % columns) * cellSize.width,
    y: Math.floor(index / columns) * cellSize.height,
  };
}

/** To do, or the still empty place of a visible character. A red cell with ink is a draft set aside. */
export function awaitsGlyph(codePoint: number, { bitmap, marker }: Cell): boolean {
  if (marker === 'blue') return true;
  return marker === 'red' && !hasInk(bitmap) && displayCharacter(codePoint) !== '';
}

interface DraftCell {
  readonly original: Cell;
  readonly data: Uint8Array;
}

/**
 * An edit of a surface in the making. It copies only the cells that it touches, so it costs the
 * same on a sheet of any size. Pixels off the surface read as background and ignore writes.
 */
export class Draft {
  readonly size: Size;
  readonly #cells = new Map<number, DraftCell>();
  readonly #dirty = new Set<number>();
  readonly #liftedMarkers: Map<number, Marker>;

  /** `liftedMarkers` carries on from an earlier draft: a cell that is left blank gets its marker back. */
  constructor(
    private readonly font: FontDocument,
    readonly surface: Surface,
    liftedMarkers: Iterable<[codePoint: number, marker: Marker]> = [],
  ) {
    this.size = surfaceSize(surface);
    this.#liftedMarkers = new Map(liftedMarkers);
  }

  get liftedMarkers(): ReadonlyMap<number, Marker> {
    return this.#liftedMarkers;
  }

  get(point: Point): number {
    if (!contains(this.size, point)) return BACKGROUND;
    return this.#cell(codePointAt(this.surface, point)).data[this.#indexInCell(point)];
  }

  set(point: Point, value: number): void {
    if (!contains(this.size, point)) return;
    const codePoint = codePointAt(this.surface, point);
    this.#cell(codePoint).data[this.#indexInCell(point)] = value;
    this.#dirty.add(codePoint);
  }

  /** Takes back every write. */
  reset(): void {
    for (const [codePoint, { original, data }] of this.#cells) {
      if (sameBytes(data, original.bitmap.data)) continue;
      data.set(original.bitmap.data);
      this.#dirty.add(codePoint);
    }
  }

  /** The cells written since the last call. Drawing on a cell that awaits a glyph makes it one. */
  takeChanges(): Change[] {
    const changes = [...this.#dirty].map((codePoint): Change => {
      const { original, data } = this.#cell(codePoint);
      const bitmap = { ...original.bitmap, data: data.slice() };
      let { marker } = original;
      const lifted = this.#liftedMarkers.get(codePoint);
      if (lifted && !sameBytes(data, original.bitmap.data))
        marker = hasInk(bitmap) ? 'none' : lifted;
      const address = { fileName: this.surface.fileName, codePoint };
      return { kind: 'cell', address, cell: { bitmap, marker } };
    });
    this.#dirty.clear();
    return changes;
  }

  #indexInCell({ x, y }: Point): number {
    const { width, height } = this.surface.cellSize;
    return (y % height) * width + (x % width);
  }

  #cell(codePoint: number): DraftCell {
    const known = this.#cells.get(codePoint);
    if (known) return known;
    const { bitmap, marker } = this.font.cell({
      fileName: this.surface.fileName,
      codePoint,
    }) as Cell;
    if (awaitsGlyph(codePoint, { bitmap, marker })) this.#liftedMarkers.set(codePoint, marker);
    const original = { bitmap: { ...bitmap, data: bitmap.data.slice() }, marker };
    const cell = { original, data: bitmap.data.slice() };
    this.#cells.set(codePoint, cell);
    return cell;
  }
}
