// Where two pixels touch only at a corner, four edges meet, and no median of three straight
// distances can draw that. Bilinear filtering itself can: it reproduces the product x y exactly,
// and the sign of that product is the chequer. So the four texels round such a point hold it.
import type { Edge } from '../../outline/flatten';
import { EDGE_VALUE, type MsdfRaster, encodeDistance, medianAt, setAllChannels } from './field';

/** Makes the product a true distance at the texels round a point midway between them. */
const SLOPE_PER_PX = 2;

export function drawContacts(raster: MsdfRaster, edges: readonly Edge[], rangePx: number): void {
  for (const { x, y, sign } of findContacts(edges)) {
    const centreX = x - raster.left - 0.5;
    const centreY = y - raster.top - 0.5;
    const texels = [0, 1, 2, 3].map((corner) => {
      const column = Math.floor(centreX) + (corner & 1);
      const row = Math.floor(centreY) + (corner >> 1);
      const distancePx = sign * SLOPE_PER_PX * (column - centreX) * (row - centreY);
      return { texel: row * raster.width + column, distancePx };
    });
    // Pixels smaller than a texel leave no chequer to draw.
    const isChequer = texels.every(
      ({ texel, distancePx }) => (medianAt(raster.data, texel) - EDGE_VALUE) * distancePx >= 0,
    );
    if (!isChequer) continue;
    for (const { texel, distancePx } of texels) {
      setAllChannels(raster.data, texel, encodeDistance(distancePx, rangePx));
    }
  }
}

interface Contact {
  readonly x: number;
  readonly y: number;
  /** 1 if the ink lies above left and below right, otherwise -1. */
  readonly sign: number;
}

/** Points that two level edges leave in opposite directions, or two upright ones do. */
function findContacts(edges: readonly Edge[]): Contact[] {
  const leaving = new Map<string, Edge>();
  const contacts: Contact[] = [];
  for (const edge of edges) {
    const { x0: x, y0: y, x1, y1 } = edge;
    if (x !== x1 && y !== y1) continue;
    const key = `${x},${y}`;
    const other = leaving.get(key);
    if (other && (x1 - x) * (other.x1 - x) + (y1 - y) * (other.y1 - y) < 0) {
      contacts.push({ x, y, sign: y === y1 ? 1 : -1 });
    }
    leaving.set(key, edge);
  }
  return contacts;
}
