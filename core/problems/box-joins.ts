import { type Bitmap, type Point, INK, contains, hasInk } from '../bitmap';
import type { FontDocument } from '../document/document';
import { type ArmWeight, boxArms } from '../generate/box-arms';
import { type Findings, type Spot, addToGroup, findingAt, glyphToJudge } from './finding';

const FIRST_BOX = 0x2500;
const LAST_BOX = 0x257f;
const EDGE_NAMES = { up: 'top', down: 'bottom', left: 'left', right: 'right' };
type Side = keyof typeof EDGE_NAMES;

/** Where one arm of a glyph should leave its cell. */
interface ArmEnd {
  readonly codePoint: number;
  readonly side: Side;
  readonly weight: ArmWeight;
  readonly edge: readonly Point[];
  /** `#` or `.` for each pixel of the edge. */
  readonly profile: string;
}

function isInk(bitmap: Bitmap, point: Point): boolean {
  return contains(bitmap, point) && bitmap.data[point.y * bitmap.width + point.x] === INK;
}

/** The next glyph starts at the advance, which need not be the cell's edge. */
function edgeOf(font: FontDocument, codePoint: number, side: Side): Point[] {
  const { cellSize, origin } = font.info;
  if (side === 'up' || side === 'down') {
    const y = side === 'up' ? 0 : cellSize.height - 1;
    return Array.from({ length: cellSize.width }, (_, x) => ({ x, y }));
  }
  const x = side === 'left' ? origin : origin + font.advance(codePoint) - 1;
  return Array.from({ length: cellSize.height }, (_, y) => ({ x, y }));
}

/** Arms of one line must match wherever they meet. */
function lineOf({ side, weight }: ArmEnd): string {
  return `${weight} ${side === 'up' || side === 'down' ? 'vertical' : 'horizontal'}`;
}

/** The commonest profile that has ink. A tie goes to the first: the plain straight line's. */
function usualProfile(ends: readonly ArmEnd[]): string | undefined {
  const byProfile = new Map<string, ArmEnd[]>();
  for (const end of ends) if (end.profile.includes('#')) addToGroup(byProfile, end.profile, end);
  return [...byProfile].sort((a, b) => b[1].length - a[1].length).at(0)?.[0];
}

/** A pixel where an arm leaves the cell without being joined to the first arm. */
function findLooseArm(bitmap: Bitmap, ends: readonly ArmEnd[]): Point | undefined {
  const tips = ends.flatMap(({ edge }) => edge.find((point) => isInk(bitmap, point)) ?? []);
  const unreached = { ...bitmap, data: bitmap.data.slice() };
  const pending = tips.slice(0, 1);
  for (let point = pending.pop(); point; point = pending.pop()) {
    if (!isInk(unreached, point)) continue;
    unreached.data[point.y * bitmap.width + point.x] = 0;
    for (let y = point.y - 1; y <= point.y + 1; y++)
      for (let x = point.x - 1; x <= point.x + 1; x++) pending.push({ x, y });
  }
  return tips.find((tip) => isInk(unreached, tip));
}

/** One finding for each way in which lines fail to meet. */
export function* findBrokenBoxJoins(font: FontDocument): Findings {
  const { width } = font.info.cellSize;
  const endsByLine = new Map<string, ArmEnd[]>();
  // A glyph is listed for one fault at a time.
  const faults = new Map<number, { summary: string; pixel: Point }>();
  for (let codePoint = FIRST_BOX; codePoint <= LAST_BOX; codePoint++) {
    yield null;
    const arms = boxArms(codePoint);
    const bitmap = glyphToJudge(font, codePoint);
    if (!arms || arms.dashed || !bitmap || !hasInk(bitmap)) continue;
    const sides = (Object.keys(EDGE_NAMES) as Side[]).filter((side) => arms[side] !== 'none');
    const ends = sides.map((side): ArmEnd => {
      const edge = edgeOf(font, codePoint, side);
      const profile = edge.map((point) => (isInk(bitmap, point) ? '#' : '.')).join('');
      return { codePoint, side, weight: arms[side], edge, profile };
    });
    for (const end of ends) addToGroup(endsByLine, lineOf(end), end);
    // The strokes of a double line are apart by design.
    const pixel = ends.every(({ weight }) => weight !== 'double') && findLooseArm(bitmap, ends);
    if (pixel) faults.set(codePoint, { summary: 'Box lines break inside the cell', pixel });
  }

  for (const [line, ends] of endsByLine) {
    yield null;
    const usual = usualProfile(ends);
    for (const { codePoint, side, edge, profile } of ends) {
      if (profile === usual || faults.has(codePoint)) continue;
      const summary = profile.includes('#')
        ? `Box line out of step with the other ${line} lines`
        : `Box line stops short of the ${EDGE_NAMES[side]} edge`;
      const wrong = usual ? edge.findIndex((_, i) => profile[i] !== usual[i]) : edge.length >> 1;
      const { x, y } = edge[wrong];
      const pixel = { x: Math.max(0, Math.min(x, width - 1)), y };
      faults.set(codePoint, { summary, pixel });
    }
  }
  const bySummary = new Map<string, Spot[]>();
  for (const [codePoint, { summary, pixel }] of [...faults].sort(([a], [b]) => a - b))
    addToGroup(bySummary, summary, { codePoint, pixel });
  for (const [summary, spots] of bySummary) yield findingAt(font, 'boxJoin', summary, spots);
}
