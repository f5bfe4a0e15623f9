import type { CellAddress, Change } from '../../core/document/change';
import { type Fit, fitChanges } from '../../core/document/fit-advance';
import { MAX_ADVANCE_PX, MAX_KERNING_PX, advanceChange } from '../../core/document/spacing';
import { clamp } from '../../core/raster/raster';
import { isScalarValue } from '../../core/unicode/code-point';
import { type Pair, type Side, pairOn, useContextOptions } from '../context/options';
import { createPreferences } from '../state/preferences';
import { commit, currentFont } from '../state/project';
import { selectedAddresses, useSelection } from '../state/selection';

export const MAX_GAP_PX = 16;

export const useFitOptions = createPreferences<Fit>(
  'fitAdvance',
  { gapPx: 1, trimsLeft: true },
  { gapPx: Array.from({ length: MAX_GAP_PX + 1 }, (_, gapPx) => gapPx) },
);

export function setAdvance(codePoint: number, advance: number): Change {
  return advanceChange(currentFont().info, codePoint, clamp(advance, 0, MAX_ADVANCE_PX));
}

export function setKerning(pair: Pair, amount: number): Change {
  return { kind: 'kerning', ...pair, amount: clamp(amount, -MAX_KERNING_PX, MAX_KERNING_PX) };
}

/** Undefined where no font can hold a glyph. */
export function currentCharacter(): number | undefined {
  const codePoint = useSelection.getState().current?.codePoint;
  return codePoint !== undefined && isScalarValue(codePoint) ? codePoint : undefined;
}

export function selectedCharacters(): number[] {
  return [...new Set(selectedAddresses().map(({ codePoint }) => codePoint))].filter(isScalarValue);
}

export function stepAdvances(stepPx: number): void {
  const font = currentFont();
  commit(
    'Advance',
    selectedCharacters().map((each) => setAdvance(each, font.advance(each) + stepPx)),
  );
}

export function resetAdvances(codePoints: readonly number[]): void {
  const { advances } = currentFont().spacing;
  commit(
    'Reset Advance',
    codePoints
      .filter((codePoint) => codePoint in advances)
      .map((codePoint) => ({ kind: 'advance', codePoint, advance: null })),
  );
}

export function fitAdvances(addresses: readonly CellAddress[]): void {
  commit('Fit to Ink', fitChanges(currentFont(), addresses, useFitOptions.getState()));
}

/** Shows the neighbours too, so that no pair is kerned unseen. */
export function stepKerning(side: Side, stepPx: number): void {
  const codePoint = currentCharacter();
  if (codePoint === undefined) return;
  const pair = pairOn(codePoint, side);
  useContextOptions.setState({ showNeighbours: true });
  commit('Kerning', [setKerning(pair, currentFont().kerning(pair.left, pair.right) + stepPx)]);
}
