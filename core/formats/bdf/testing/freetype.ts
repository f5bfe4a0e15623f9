// A reader of BDF and PCF that we did not write: FreeType, with Python's codecs for legacy charsets.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { lacks } from '../../../../backend/testing/needs';
import { INK } from '../../../bitmap';
import type { SourceGlyph } from '../../reader';

const PYTHON = '/usr/bin/python3';
export const X11_FONT_FOLDER = '/usr/share/fonts/X11/misc';

export interface InkGlyph {
  readonly advance: number;
  /**
   * "x,y" for each ink pixel, in reading order and joined by spaces. It is the pixel's top left
   * corner, with y UP from the origin: the row that stands on the baseline has y = 1.
   */
  readonly ink: string;
}

export interface InkFont {
  readonly name: string;
  readonly ascent: number;
  readonly descent: number;
  /** By Unicode code point. */
  readonly glyphs: Map<number, InkGlyph>;
}

type DumpedGlyph = [number, number, number, number, number, number, string];

export function lacksFreeType(): boolean {
  return lacks('python3-freetype', spawnSync(PYTHON, ['-c', 'import freetype']).status === 0);
}

/** The paths of the installed X11 fonts whose cell is 6x12. */
export function x11Fonts6x12(): string[] {
  return fs
    .readdirSync(X11_FONT_FOLDER)
    .filter((name) => /^(6x12|cl[RBI]6x12|spleen-6x12|ter-u12[nb]).*\.pcf\.gz$/.test(name))
    .map((name) => path.join(X11_FONT_FOLDER, name));
}

/** One process reads all the files, which may be gzipped. */
export function readWithFreeType(filePaths: readonly string[]): InkFont[] {
  const script = path.join(import.meta.dirname, 'freetype_dump.py');
  const output = execFileSync(PYTHON, [script, ...filePaths], { maxBuffer: 2 ** 28 }).toString();
  return output
    .trim()
    .split('\n')
    .map((line) => {
      const font = JSON.parse(line);
      return { ...font, glyphs: new Map(font.glyphs.map(parseGlyph)) };
    });
}

function parseGlyph(glyph: DumpedGlyph): [number, InkGlyph] {
  const [codePoint, advance, left, top, width, pitch, hex] = glyph;
  const bytes = Buffer.from(hex, 'hex');
  const ink: string[] = [];
  for (let y = 0; y * pitch < bytes.length; y++) {
    for (let x = 0; x < width; x++) {
      if (bytes[y * pitch + (x >> 3)] & (0x80 >> (x % 8))) ink.push(`${left + x},${top - y}`);
    }
  }
  return [codePoint, { advance, ink: ink.join(' ') }];
}

/** One of our glyphs in the same form. For a cell, `left` is minus the origin and `top` the baseline. */
export function inkOf({ bitmap: { width, data }, left, top, advance }: SourceGlyph): InkGlyph {
  const ink: string[] = [];
  data.forEach((pixel, i) => {
    if (pixel === INK) ink.push(`${left + (i % width)},${top - Math.floor(i / width)}`);
  });
  return { advance, ink: ink.join(' ') };
}

export function inkOfAll(glyphs: ReadonlyMap<number, SourceGlyph>): Map<number, InkGlyph> {
  return new Map([...glyphs].map(([codePoint, glyph]) => [codePoint, inkOf(glyph)]));
}
