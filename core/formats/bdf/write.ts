// BDF 2.1 in Unicode, in the order and within the limits that bdftopcf and FreeType demand.
import type { PixelFont } from '../../font/pixel-font';
import { toHex } from '../../unicode/code-point';
import type { SourceGlyph } from '../reader';
import { describeGlyphs, kerningWarnings } from '../shared/cannot-hold';
import { cellGlyph, croppedGlyph } from '../shared/glyphs';
import { packRows } from '../shared/rows';
import type { Writer } from '../writer';
import { headerLines } from './header';

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => toHex(byte, 2));
const GLYPHS_PER_REPORT = 4096;

export const bdfWriter: Writer<PixelFont> = {
  async write(job) {
    const { font, codePoints } = job;
    const header = headerLines(job);
    // A character-cell font keeps whole cells, since simple converters ignore BBX.
    const glyphOf = header.isCharacterCell ? cellGlyph : croppedGlyph;
    const parts = [`${header.lines.join('\n')}\n`];
    codePoints.forEach((codePoint, i) => {
      if (i % GLYPHS_PER_REPORT === 0) job.reportProgress(i / codePoints.length);
      parts.push(glyphText(codePoint, glyphOf(font, codePoint), font.info.cellSize.height));
    });
    parts.push('ENDFONT\n');
    return {
      files: [{ path: `${job.fileStem}.bdf`, bytes: new TextEncoder().encode(parts.join('')) }],
      warnings: [
        ...header.warnings,
        ...kerningWarnings('A BDF file', job),
        ...astralWarnings(codePoints),
      ],
    };
  },

  async readBack([{ bytes }]) {
    const { readBdf } = await import('./read');
    return { font: await readBdf(bytes), keeps: ['baseline', 'advances'] };
  },
};

function astralWarnings(codePoints: readonly number[]): string[] {
  const astral = codePoints.filter((codePoint) => codePoint > 0xffff);
  if (astral.length === 0) return [];
  return [
    `X11 and u8g2 cannot use characters above U+FFFF, though FreeType can. The file has ${describeGlyphs(astral)} there.`,
  ];
}

function glyphText(codePoint: number, glyph: SourceGlyph, emPx: number): string {
  const { bitmap, left, top, advance } = glyph;
  const lines = [
    `STARTCHAR ${codePoint > 0xffff ? 'u' : 'uni'}${toHex(codePoint)}`,
    `ENCODING ${codePoint}`,
    `SWIDTH ${Math.round((advance * 1000) / emPx)} 0`,
    `DWIDTH ${advance} 0`,
    `BBX ${bitmap.width} ${bitmap.height} ${left} ${top - bitmap.height}`,
    'BITMAP',
  ];
  const bytes = packRows(bitmap);
  const stride = Math.ceil(bitmap.width / 8);
  for (let start = 0; start < bytes.length; start += stride) {
    let row = '';
    for (let i = start; i < start + stride; i++) row += HEX_BYTES[bytes[i]];
    lines.push(row);
  }
  lines.push('ENDCHAR\n');
  return lines.join('\n');
}
