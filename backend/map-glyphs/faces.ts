// Opens fonts and merges those of one face.
import { UserError } from '../../core/errors';
import type { Font, FontStyle } from '../../core/font/font';
import { type Face, describeFace } from '../../core/formats/pbf/naming';
import type { FontInput } from './scan';

export interface FoundFace {
  readonly face: Face;
  /** The first that has a glyph wins. */
  readonly sources: readonly string[];
  readonly fonts: readonly Font[];
  /** Ascending. */
  readonly codePoints: readonly number[];
}

export async function gatherFaces(
  inputs: readonly FontInput[],
  open: (fontPath: string) => Promise<Font>,
): Promise<FoundFace[]> {
  const groups = new Map<
    string,
    { style: FontStyle; sources: string[]; fonts: Font[]; codePoints: Set<number> }
  >();
  for (const { path, name } of inputs) {
    const font = await open(path);
    let id: string;
    try {
      ({ id } = describeFace(font.style, [], name));
    } catch (cause) {
      if (!(cause instanceof UserError)) throw cause;
      throw new UserError(`${path}: ${cause.message}`, { cause });
    }
    const group = groups.get(id) ?? {
      style: font.style,
      sources: [],
      fonts: [],
      codePoints: new Set(),
    };
    groups.set(id, group);
    group.sources.push(path);
    group.fonts.push(font);
    for (const codePoint of font.codePoints()) group.codePoints.add(codePoint);
  }
  return [...groups].map(([id, { style, sources, fonts, codePoints }]) => ({
    face: describeFace(style, [...codePoints], id),
    sources,
    fonts,
    codePoints: [...codePoints].sort((a, b) => a - b),
  }));
}
