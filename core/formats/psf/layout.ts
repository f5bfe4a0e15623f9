// PC Screen Font, as kbd's "font-formats" document describes it: a header, equal cells with rows
// padded to bytes, then perhaps a table that lists each cell's characters.

const PSF1_MAGIC = [0x36, 0x04];
export const PSF1_HEADER_BYTES = 4;
/** kbd sets `hasSequences` in place of `hasTable`, not with it. */
export const PSF1_MODE = { has512: 1, hasTable: 2, hasSequences: 4 };
export const PSF1_MARKS = { sequence: 0xfffe, end: 0xffff };

export const PSF2_MAGIC = [0x72, 0xb5, 0x4a, 0x86];
/** After the magic, each a little-endian u32. */
export const PSF2_FIELDS = [
  'version',
  'headersize',
  'flags',
  'length',
  'charsize',
  'height',
  'width',
] as const;
export type Psf2Field = (typeof PSF2_FIELDS)[number];
export const PSF2_HEADER_BYTES = 32;
export const PSF2_HAS_TABLE = 1;
export const PSF2_MARKS = { sequence: 0xfe, end: 0xff };

export function psfVersion(bytes: Uint8Array): 1 | 2 | undefined {
  const startsWith = (magic: number[]): boolean => magic.every((byte, i) => bytes[i] === byte);
  if (startsWith(PSF2_MAGIC)) return 2;
  return startsWith(PSF1_MAGIC) ? 1 : undefined;
}
