// Turns font files and projects into the range files of a set of map glyphs.
import type { Font, FontStyle } from '../../core/font/font';
import { rangesOf, renderRange } from '../../core/formats/pbf/ranges';
import { loadExportSource } from '../export/source';

export interface FaceSources {
  /** The stack's name, and its folder. */
  readonly name: string;
  /** Outline fonts or pixel projects. The first that has a glyph wins. */
  readonly sources: readonly string[];
}

export interface RenderedRange {
  readonly face: FaceSources;
  /** Of the face's first source. */
  readonly style: FontStyle;
  /** `{name}/{start}-{end}.pbf` */
  readonly path: string;
  readonly codePoints: readonly number[];
  readonly bytes: Uint8Array;
}

export interface RenderOptions {
  /** From 0 to 1. */
  readonly reportProgress?: (share: number) => void;
}

/** Face by face as given, each in ascending ranges. Only one face is in memory at a time. */
export async function* renderFaces(
  faces: readonly FaceSources[],
  { reportProgress }: RenderOptions = {},
): AsyncGenerator<RenderedRange> {
  for (const [faceIndex, face] of faces.entries()) {
    const fonts: Font[] = [];
    for (const source of face.sources) fonts.push((await loadExportSource(source)).font);
    const all = [...new Set(fonts.flatMap((font) => font.codePoints()))].sort((a, b) => a - b);
    let doneCount = 0;
    for (const range of rangesOf(all)) {
      const { name, codePoints } = range;
      const bytes = renderRange(face.name, fonts, range);
      doneCount += codePoints.length;
      if (codePoints.length > 0)
        reportProgress?.((faceIndex + doneCount / all.length) / faces.length);
      yield { face, style: fonts[0].style, path: `${face.name}/${name}.pbf`, codePoints, bytes };
    }
  }
}
