import { toHex } from '../unicode/code-point';

export function sheetFileName(firstCodePoint: number): string {
  return `src_U+${toHex(firstCodePoint, firstCodePoint > 0xffff ? 6 : 4)}.png`;
}

/** The first code point that a sheet's name gives, or undefined if the name is not a sheet's. */
export function parseSheetFileName(fileName: string): number | undefined {
  const digits = /^src_u\+([0-9a-f]+)\.png$/i.exec(fileName)?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

/** A name that was surely meant as a sheet's, or is a file manager's copy of one. */
export function resemblesSheetFileName(fileName: string): boolean {
  return (
    !fileName.startsWith('.') &&
    /src[_ -]?u[+ _-]?[0-9a-f].*\.(png|bmp|gif|jpe?g|webp)$/i.test(fileName)
  );
}
