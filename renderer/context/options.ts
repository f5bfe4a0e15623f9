import { codePointsOf } from '../../core/text/pen-positions';
import type { KerningPair } from '../../core/document/spacing';
import { isScalarValue } from '../../core/unicode/code-point';
import { createPreferences } from '../state/preferences';

export const MAX_NEIGHBOURS = 8;

export const useContextOptions = createPreferences('context', {
  showNeighbours: false,
  /** An empty side repeats the current glyph. */
  leftText: 'H',
  rightText: 'n',
  showOnionSkin: false,
  /** If empty, `onionSkinOf` chooses. */
  onionText: '',
  showReference: false,
  /** A font file, or empty for Noto Sans Mono. */
  referencePath: '',
});

export type Side = 'left' | 'right';
export type Pair = Omit<KerningPair, 'amount'>;

/** In reading order, and never empty. */
export function neighboursOf(codePoint: number, side: Side): number[] {
  const chosen = codePointsOf(useContextOptions.getState()[`${side}Text`]);
  if (chosen.length === 0) return [codePoint];
  return side === 'left' ? chosen.slice(-MAX_NEIGHBOURS) : chosen.slice(0, MAX_NEIGHBOURS);
}

export function pairOn(codePoint: number, side: Side): Pair {
  const neighbours = neighboursOf(codePoint, side);
  return side === 'left'
    ? { left: neighbours[neighbours.length - 1], right: codePoint }
    : { left: codePoint, right: neighbours[0] };
}

/** The designer's choice, or else an accented letter's base, or else the character before. */
export function onionSkinOf(codePoint: number): number {
  const chosen = useContextOptions.getState().onionText.codePointAt(0);
  if (chosen !== undefined) return chosen;
  const base = isScalarValue(codePoint)
    ? codePointsOf(String.fromCodePoint(codePoint).normalize('NFD'))[0]
    : codePoint;
  return base === codePoint ? Math.max(0, codePoint - 1) : base;
}
