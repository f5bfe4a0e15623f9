// An invented country. Its unit is a CSS pixel at zoom 0, with the capital near the origin and y down.
import type { Point } from '../../bitmap';

export type PlaceKind = 'city' | 'water' | 'town' | 'village';

export interface Place extends Point {
  readonly name: string;
  readonly kind: PlaceKind;
}

const placesOf = (kind: PlaceKind, rows: [name: string, x: number, y: number][]): Place[] =>
  rows.map(([name, x, y]) => ({ name, kind, x, y }));

/** The most important first. */
export const PLACES: readonly Place[] = [
  ...placesOf('city', [
    ['Quillhaven', 0, 6],
    ['Vexmouth', -236, 14],
    ['Port Jarrowick', 248, -2],
    ['Zembrook', -112, -58],
    ['Oxenfyrd', 420, -70],
    ['Kelvarra', -430, -52],
  ]),
  ...placesOf('water', [
    ['Gulf of Ysmere', 60, 72],
    ['Loch Avrin', 128, -52],
    ['Pewter Sound', -330, 84],
  ]),
  ...placesOf('town', [
    ['Fjällby', 62, -18],
    ['Wyrlow', -64, -14],
    ['Saint-Évrane', -150, -4],
    ['Brázdov', 172, -12],
    ['Glimmerby', 12, -62],
    ['Thrupney', -204, -46],
    ['Upper Daxley', 262, -66],
    ['Mølvik', 340, 2],
    ['Ixworthy', -322, -22],
    ['Harrowfen', -300, -104],
    ['Nünzell', 90, -118],
    ['Cinderwick', -70, -128],
    ['Peñalvo', 520, -14],
    ['Rookhollow', -540, -6],
    ['Elmsgarth', 310, -140],
  ]),
  ...placesOf('village', [
    ['Tansy Cross', 26, -12],
    ['Little Quill', -24, -8],
    ['Ebbing', 38, 14],
    ['Gullwick', -40, 16],
    ['Juniper End', -8, -32],
    ['Mab’s Mill', 46, -40],
    ['Yarrowby', -52, -42],
    ['Pikestaff', 96, 4],
    ['Dovecote', -98, 8],
    ['Askew', 92, -28],
    ['Foxglove', -108, -26],
    ['Wrenlow', 132, -4],
    ['Hob Hill', -42, -84],
    ['Kettleby', 58, -80],
    ['Sloe', -166, -34],
    ['Larkrise', 208, -38],
    ['Brinepool', -190, 18],
    ['Umberlea', 300, -30],
    ['Nettlecombe', -262, -30],
    ['Ashquay', 390, -18],
    ['Crake', -380, -4],
    ['Overtarn', 190, -96],
    ['Mistley Gap', -168, -104],
  ]),
];

/** Further than the widest view sees at the lowest zoom. */
const REACH = 6000;

function trace(count: number, pointAt: (share: number) => Point): Point[] {
  return Array.from({ length: count + 1 }, (_, i) => pointAt(i / count));
}

export function coastYAt(x: number): number {
  return 36 + 9 * Math.sin(x / 61 + 2) + 4 * Math.sin(x / 19) + 1.5 * Math.sin(x / 6.3) - x / 90;
}

function blob(centre: Point, width: number, height: number): Point[] {
  return trace(48, (share) => {
    const angle = share * 2 * Math.PI;
    const swell = 1 + 0.16 * Math.sin(3 * angle + centre.x) + 0.07 * Math.sin(7 * angle + centre.y);
    return {
      x: centre.x + (Math.cos(angle) * swell * width) / 2,
      y: centre.y + (Math.sin(angle) * swell * height) / 2,
    };
  });
}

export const WATERS: readonly Point[][] = [
  [
    { x: -REACH, y: REACH },
    { x: -REACH, y: 0 },
    ...trace(500, (share) => ({ x: share * 2000 - 1000, y: coastYAt(share * 2000 - 1000) })),
    { x: REACH, y: 0 },
    { x: REACH, y: REACH },
  ],
  blob({ x: 130, y: -54 }, 70, 34),
];

export const FORESTS: readonly Point[][] = [
  blob({ x: -28, y: -56 }, 62, 40),
  blob({ x: -262, y: -70 }, 110, 52),
  blob({ x: 336, y: -62 }, 96, 56),
  blob({ x: 190, y: -130 }, 150, 50),
  blob({ x: -480, y: -110 }, 140, 70),
  blob({ x: 72, y: -2 }, 26, 14),
];

export const RIVER: readonly Point[] = trace(36, (share) => ({
  x: 110 - 96 * share + 5 * Math.sin(share * 17),
  y: -50 + 96 * share + 4 * Math.sin(share * 11),
}));

export interface Road {
  readonly isMajor: boolean;
  readonly points: readonly Point[];
}

function roadBetween(from: Place, to: Place): Road {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const points = trace(6, (share) => {
    const bend = 0.04 * Math.sin(share * 2 * Math.PI) * (dx > 0 ? 1 : -1);
    return { x: from.x + dx * share - dy * bend, y: from.y + dy * share + dx * bend };
  });
  return { isMajor: from.kind === 'city', points };
}

/** Each settlement is joined to the nearest of those more important than itself. */
export const ROADS: readonly Road[] = PLACES.filter(({ kind }) => kind !== 'water').flatMap(
  (place, index, settlements) => {
    const distanceTo = ({ x, y }: Point): number => Math.hypot(x - place.x, y - place.y);
    return settlements
      .slice(0, index)
      .sort((a, b) => distanceTo(a) - distanceTo(b))
      .slice(0, 1)
      .map((nearest) => roadBetween(place, nearest));
  },
);
