import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { type Bitmap, BACKGROUND, INK } from '../../../bitmap';
import { type FontInfo, defaultInfo } from '../../../document/info';
import { FontDocument } from '../../../document/document';
import { UserError } from '../../../errors';
import { documentOfGlyphs } from '../../../font/testing/document-of-glyphs';
import { PixelFont } from '../../../font/pixel-font';
import type { SourceFont } from '../../reader';
import type { WriteJob } from '../../writer';

/** A proportional font: A, and a j that hangs left of its origin and below the baseline. */
export const SAMPLE_BDF = `STARTFONT 2.1
FONT -Test-Sample-Medium-R-Normal--6-60-72-72-P-30-ISO10646-1
SIZE 6 72 72
FONTBOUNDINGBOX 4 6 -1 -2
STARTPROPERTIES 6
FAMILY_NAME "Sample"
COPYRIGHT "Say ""hi"""
FONT_ASCENT 4
FONT_DESCENT 2
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
ENDPROPERTIES
CHARS 2
STARTCHAR A
ENCODING 65
SWIDTH 667 0
DWIDTH 4 0
BBX 3 3 0 0
BITMAP
40
E0
A0
ENDCHAR
STARTCHAR j
ENCODING 106
SWIDTH 333 0
DWIDTH 2 0
BBX 2 2 -1 -1
BITMAP
40
80
ENDCHAR
ENDFONT
`;

export function jobOf(
  info: FontInfo,
  bitmaps: ReadonlyMap<number, Bitmap>,
  advances: Record<number, number> = {},
  kerning: Record<string, number> = {},
): WriteJob<PixelFont> {
  const sheets = [...documentOfGlyphs(info, bitmaps).sheets];
  const font = new PixelFont(new FontDocument({ info, sheets, spacing: { advances, kerning } }));
  const { name, credits } = info;
  return {
    ...{ font, name, credits, codePoints: font.codePoints(), fileStem: 'font', options: {} },
    encodePng: () => new Uint8Array(),
    reportProgress: () => {},
  };
}

const anyCodePoint = fc.oneof(
  fc.integer({ min: 0, max: 0x17f }),
  fc.integer({ min: 0xe000, max: 0x10ffff }),
  fc.constantFrom(0xfffd, 0x10ffff),
);
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom('"', 'a"\nENDFONT\n', 'Ünï 字-*', '\\', '"'.repeat(2000), 'long '.repeat(400)),
);

/** Fixed and proportional fonts of any cell, baseline and origin, under awkward names. */
export const anyJob = fc
  .record({ width: fc.integer({ min: 1, max: 40 }), height: fc.integer({ min: 1, max: 20 }) })
  .chain((cellSize) => {
    const length = cellSize.width * cellSize.height;
    const pixels = fc.uint8Array({ minLength: length, maxLength: length });
    const bitmap = fc.tuple(pixels, fc.constantFrom(0, 3, 128, 256)).map(([data, density]) => ({
      ...cellSize,
      data: data.map((value) => (value < density ? INK : BACKGROUND)),
    }));
    return fc.record({
      cellSize: fc.constant(cellSize),
      name: anyText,
      credits: anyText,
      baseline: fc.nat(cellSize.height),
      origin: fc.oneof(fc.constant(0), fc.nat(cellSize.width - 1)),
      isProportional: fc.boolean(),
      glyphs: fc.array(fc.tuple(anyCodePoint, bitmap, fc.nat(255)), { minLength: 1, maxLength: 6 }),
    });
  })
  .map(({ glyphs, isProportional, ...info }) =>
    jobOf(
      { ...defaultInfo(''), ...info },
      // X11 has no use for a font without a character below U+10000.
      new Map([[0x41, glyphs[0][1]], ...glyphs.map(([code, bitmap]) => [code, bitmap] as const)]),
      isProportional ? Object.fromEntries(glyphs.map(([code, , advance]) => [code, advance])) : {},
    ),
  );

export function bdfToPcf(bdf: Uint8Array | string, flags: readonly string[] = []) {
  const { stdout, stderr, status } = spawnSync('bdftopcf', flags, { input: bdf });
  return { pcf: new Uint8Array(stdout), complaints: stderr.toString(), status };
}

/** Reading damaged copies of a file may yield a font or a `UserError`, and nothing else. */
export function survivesDamage(file: Uint8Array, read: (bytes: Uint8Array) => Promise<SourceFont>) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0xff, 0x0a, 0x20, 0x2d, 0x39));
  const edits = fc.array(fc.tuple(fc.nat(file.length - 1), byte), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const bytes = file.slice();
    for (const [index, value] of changes) bytes[index] = value;
    return read(bytes).then(
      ({ glyphs }) => glyphs.size > 0,
      (error) => error instanceof UserError,
    );
  });
  return fc.assert(property, { seed: 5, numRuns: 2000 });
}
