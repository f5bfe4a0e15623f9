import type { Font } from './font';

/** One face that was split into several files. The first gives its names and metrics. */
export function mergeSubsets(subsets: readonly Font[]): Font {
  const [{ style, metrics, isPixelFont, missingGlyph }] = subsets;
  const owners = new Map<number, Font[]>();
  for (const subset of subsets) {
    for (const codePoint of subset.codePoints()) {
      owners.set(codePoint, [...(owners.get(codePoint) ?? []), subset]);
    }
  }
  const maxAdvance = Math.max(...subsets.map((subset) => subset.metrics.maxAdvance));
  return {
    style,
    metrics: { ...metrics, maxAdvance },
    isPixelFont,
    missingGlyph,
    glyphCount: owners.size,
    codePoints: () => [...owners.keys()].sort((a, b) => a - b),
    glyph: (codePoint) => owners.get(codePoint)?.[0].glyph(codePoint),
    kerning: (left, right) =>
      owners
        .get(left)
        ?.find((subset) => owners.get(right)?.includes(subset))
        ?.kerning(left, right) ?? 0,
  };
}
