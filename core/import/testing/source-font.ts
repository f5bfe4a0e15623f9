import { fromTextArt } from '../../bitmap';
import type { SourceFont, SourceGlyph } from '../../formats/reader';

/** It stands on the baseline and advances by its width, unless `place` says otherwise. */
export function sourceGlyph(rows: string[], place: Partial<SourceGlyph> = {}): SourceGlyph {
  const bitmap = fromTextArt(rows);
  return { bitmap, left: 0, top: bitmap.height, advance: bitmap.width, ...place };
}

export function sourceFont(
  glyphs: Record<string, SourceGlyph>,
  rest: Partial<SourceFont> = {},
): SourceFont {
  const entries = Object.entries(glyphs).map(
    ([character, glyph]) => [character.codePointAt(0) ?? 0, glyph] as const,
  );
  return { ascent: 2, descent: 1, warnings: [], glyphs: new Map(entries), ...rest };
}
