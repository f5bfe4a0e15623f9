// BMFont's records under the format's own names: https://angelcode.com/products/bmfont/doc/file_format.html
// Lengths are in texels, with y down from the top of the line.

export type CharRecord = {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly xoffset: number;
  readonly yoffset: number;
  readonly xadvance: number;
  readonly page: number;
  /** 1 blue, 2 green, 4 red, 8 alpha. */
  readonly chnl: number;
};

export const ALL_CHANNELS = 15;

/** What `alphaChnl`, `redChnl` and the others say that their channel holds. */
export const CHANNEL_HOLDS = { glyph: 0, outline: 1, both: 2, zero: 3, one: 4 } as const;

export type KerningRecord = {
  readonly first: number;
  readonly second: number;
  readonly amount: number;
};

export type Fields = Readonly<Record<string, string | number | readonly number[]>>;

/** An atlas to be written. Fields stand in the spec's order, on which some engines rely. */
export interface Descriptor {
  readonly face: string;
  readonly credits: string;
  /** Without the face. */
  readonly info: Fields;
  readonly common: Fields;
  readonly distanceField?: Fields;
  readonly pages: readonly string[];
  readonly chars: readonly CharRecord[];
  readonly kernings: readonly KerningRecord[];
}

/** Of all of an atlas's glyphs together, written or read. */
export const MAX_ATLAS_TEXELS = 256_000_000;
