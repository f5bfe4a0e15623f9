// A PSF reader that shares no code with ours: kbd's psfxtable gives the characters, and the pixels
// are cut straight from the bytes. Gate it with `lacksTool('psfxtable')`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

export const CONSOLE_FONTS_FOLDER = '/usr/share/consolefonts';

/** The 6x12 fonts of Debian's console-setup-linux and fonts-spleen. */
export function consoleFonts6x12(): string[] {
  return fs
    .readdirSync(CONSOLE_FONTS_FOLDER)
    .filter((name) => /(12x6|6x12)\.psfu?\.gz$/.test(name))
    .map((name) => path.join(CONSOLE_FONTS_FOLDER, name));
}

export interface KbdFont {
  width: number;
  height: number;
  /** Each slot as rows of `#` and `.`, as `toTextArt` gives them. */
  slots: string[][];
  slotByCodePoint: Map<number, number>;
  /** By code point: the whole cell as rows. */
  art: Map<number, string[]>;
  /** By code point: "x,y" of each ink pixel from the cell's top left corner, row by row. */
  ink: Map<number, string[]>;
}

/** The file may be gzipped. Sequences are ignored, and a character's last glyph wins. */
export function readWithKbd(file: Uint8Array): KbdFont {
  const bytes = file[0] === 0x1f ? gunzipSync(file) : Buffer.from(file);
  const [start, count, size, height, width] =
    bytes[0] === 0x36
      ? [4, bytes[2] & 1 ? 512 : 256, bytes[3], bytes[3], 8]
      : [8, 16, 20, 24, 28].map((offset) => bytes.readUInt32LE(offset));
  const slots = Array.from({ length: count }, (_, slot) => {
    const bits = [...bytes.subarray(start + slot * size, start + (slot + 1) * size)]
      .map((byte) => byte.toString(2).padStart(8, '0'))
      .join('')
      .replaceAll('0', '.')
      .replaceAll('1', '#');
    const stride = bits.length / height;
    return Array.from({ length: height }, (_, y) => bits.slice(y * stride, y * stride + width));
  });

  const table = execFileSync('psfxtable', ['-i', '-', '-ot', '-'], {
    input: bytes,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const slotByCodePoint = new Map<number, number>();
  for (const [, slot, entry] of table.matchAll(/^(0x\w+)\t(.*)$/gm)) {
    // Commas join the characters of a sequence.
    for (const word of entry.replace(/, */g, ',').split(' ')) {
      if (/^U\+\w+$/.test(word)) slotByCodePoint.set(parseInt(word.slice(2), 16), Number(slot));
    }
  }
  const inks = slots.map((rows) =>
    rows.flatMap((row, y) => [...row].flatMap((pixel, x) => (pixel === '#' ? [`${x},${y}`] : []))),
  );
  const byCodePoint = (values: string[][]) =>
    new Map([...slotByCodePoint].map(([codePoint, slot]) => [codePoint, values[slot]]));
  return { width, height, slots, slotByCodePoint, art: byCodePoint(slots), ink: byCodePoint(inks) };
}
