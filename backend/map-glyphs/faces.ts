// Opens fonts and merges those of one face.
import { UserError } from '../../core/errors';
import type { Font } from '../../core/font/font';
import { type Face, describeFace } from '../../core/formats/pbf/naming';
import type { FontInput } from './scan';

export interface OpenFont {
  readonly path: string;
  readonly font: Font;
}

export interface FaceSources {
  readonly face: Face;
  /** By code point: the first of the face's fonts that has it. */
  readonly sourceOf: ReadonlyMap<number, OpenFont>;
}

export async function gatherFaces(
  inputs: readonly FontInput[],
  open: (fontPath: string) => Promise<Font>,
): Promise<FaceSources[]> {
  const groups = new Map<string, { first: Font; sourceOf: Map<number, OpenFont> }>();
  for (const { path, name } of inputs) {
    const font = await open(path);
    let id: string;
    try {
      ({ id } = describeFace(font.style, [], name));
    } catch (cause) {
      if (!(cause instanceof UserError)) throw cause;
      throw new UserError(`${path}: ${cause.message}`, { cause });
    }
    const group = groups.get(id) ?? { first: font, sourceOf: new Map<number, OpenFont>() };
    groups.set(id, group);
    const source = { path, font };
    for (const codePoint of font.codePoints())
      if (!group.sourceOf.has(codePoint)) group.sourceOf.set(codePoint, source);
  }
  return [...groups].map(([id, { first, sourceOf }]) => ({
    face: describeFace(first.style, [...sourceOf.keys()], id),
    sourceOf,
  }));
}
