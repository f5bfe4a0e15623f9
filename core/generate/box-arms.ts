// What each character of the Box Drawing block is made of: https://www.unicode.org/charts/PDF/U2500.pdf

export type ArmWeight = 'none' | 'light' | 'heavy' | 'double';

/** The lines that run from the middle of the cell to its edges. */
export interface BoxArms {
  up: ArmWeight;
  down: ArmWeight;
  left: ArmWeight;
  right: ArmWeight;
  /** A dashed line need not reach the cell's edges. */
  dashed: boolean;
}

/** Each character, then its arms: up, down, left, right. */
const TABLE = `
  ─..ll ━..HH │ll.. ┃HH.. ┄..ll ┅..HH ┆ll.. ┇HH.. ┈..ll ┉..HH ┊ll.. ┋HH.. ┌.l.l ┍.l.H ┎.H.l ┏.H.H
  ┐.ll. ┑.lH. ┒.Hl. ┓.HH. └l..l ┕l..H ┖H..l ┗H..H ┘l.l. ┙l.H. ┚H.l. ┛H.H. ├ll.l ┝ll.H ┞Hl.l ┟lH.l
  ┠HH.l ┡Hl.H ┢lH.H ┣HH.H ┤lll. ┥llH. ┦Hll. ┧lHl. ┨HHl. ┩HlH. ┪lHH. ┫HHH. ┬.lll ┭.lHl ┮.llH ┯.lHH
  ┰.Hll ┱.HHl ┲.HlH ┳.HHH ┴l.ll ┵l.Hl ┶l.lH ┷l.HH ┸H.ll ┹H.Hl ┺H.lH ┻H.HH ┼llll ┽llHl ┾lllH ┿llHH
  ╀Hlll ╁lHll ╂HHll ╃HlHl ╄HllH ╅lHHl ╆lHlH ╇HlHH ╈lHHH ╉HHHl ╊HHlH ╋HHHH ╌..ll ╍..HH ╎ll.. ╏HH..
  ═..DD ║DD.. ╒.l.D ╓.D.l ╔.D.D ╕.lD. ╖.Dl. ╗.DD. ╘l..D ╙D..l ╚D..D ╛l.D. ╜D.l. ╝D.D. ╞ll.D ╟DD.l
  ╠DD.D ╡llD. ╢DDl. ╣DDD. ╤.lDD ╥.Dll ╦.DDD ╧l.DD ╨D.ll ╩D.DD ╪llDD ╫DDll ╬DDDD ╭.l.l ╮.ll. ╯l.l.
  ╰l..l ╱.... ╲.... ╳.... ╴..l. ╵l... ╶...l ╷.l.. ╸..H. ╹H... ╺...H ╻.H.. ╼..lH ╽lH.. ╾..Hl ╿Hl..
`
  .trim()
  .split(/\s+/);

const WEIGHTS: Record<string, ArmWeight> = { l: 'light', H: 'heavy', D: 'double' };

/** Into how many dashes a cell's length of this line is cut: 1 for a solid line. */
export function dashCount(codePoint: number): number {
  if (codePoint >= 0x254c && codePoint <= 0x254f) return 2;
  if (codePoint >= 0x2504 && codePoint <= 0x2507) return 3;
  if (codePoint >= 0x2508 && codePoint <= 0x250b) return 4;
  return 1;
}

/** Undefined outside U+2500-257F, and for the three diagonals, which have no arms. */
export function boxArms(codePoint: number): BoxArms | undefined {
  const entry = TABLE[codePoint - 0x2500];
  if (entry === undefined || entry.endsWith('....')) return undefined;
  const weightAt = (index: number): ArmWeight => WEIGHTS[entry.charAt(index)] ?? 'none';
  return {
    up: weightAt(1),
    down: weightAt(2),
    left: weightAt(3),
    right: weightAt(4),
    dashed: dashCount(codePoint) > 1,
  };
}
