import type { Rectangle } from '../../text/types';

function areWithin(gapPx: number, a: Rectangle, b: Rectangle): boolean {
  return (
    a.left < b.left + b.width + gapPx &&
    b.left < a.left + a.width + gapPx &&
    a.top < b.top + b.height + gapPx &&
    b.top < a.top + a.height + gapPx
  );
}

/**
 * The labels that a map shows, given the most important first: each is kept unless it comes within
 * `gapPx` of one already kept. A hidden label hides nothing.
 */
export function withoutCollisions<Label extends { readonly box: Rectangle }>(
  labels: readonly Label[],
  gapPx: number,
): Label[] {
  const kept: Label[] = [];
  for (const label of labels)
    if (!kept.some(({ box }) => areWithin(gapPx, box, label.box))) kept.push(label);
  return kept;
}
