// BDF 2.1 in Unicode, in the order and within the limits that bdftopcf and FreeType demand.
import { type Bitmap, INK } from '../../bitmap';
import type { PixelFont } from '../../font/pixel-font';
import { toHex } from '../../unicode/code-point';
import { countOf } from '../../words';
import type { WriteJob, Writer } from '../writer';
import { headerLines } from './header';

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => toHex(byte, 2));
const GLYPHS_PER_REPORT = 4096;

/** Within a cell, y down. `right` and `bottom` are exclusive. */
interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const bdfWriter: Writer<PixelFont> = {
  async write(job) {
    const { font, codePoints } = job;
    const header = headerLines(job);
    const parts = [`${header.lines.join('\n')}\n`];
    codePoints.forEach((codePoint, i) => {
      if (i % GLYPHS_PER_REPORT === 0) job.reportProgress(i / codePoints.length);
      parts.push(glyphText(font, codePoint, header.isCharacterCell));
    });
    parts.push('ENDFONT\n');
    return {
      files: [{ path: `${job.fileStem}.bdf`, bytes: new TextEncoder().encode(parts.join('')) }],
      warnings: [...header.warnings, ...limitations(job)],
    };
  },

  async readBack([{ bytes }]) {
    const { readBdf } = await import('./read');
    return { font: await readBdf(bytes), keeps: ['baseline', 'advances'] };
  },
};

function limitations({ font, codePoints }: WriteJob<PixelFont>): string[] {
  const warnings: string[] = [];
  const written = new Set(codePoints);
  const pairs = font
    .kerningPairs()
    .filter(({ left, right }) => written.has(left) && written.has(right));
  if (pairs.length > 0) {
    warnings.push(`BDF holds no kerning, so the file lacks ${countOf(pairs.length, 'pair')}.`);
  }
  const astralCount = codePoints.filter((codePoint) => codePoint > 0xffff).length;
  if (astralCount > 0) {
    warnings.push(
      `The file has ${countOf(astralCount, 'character')} above U+FFFF, which FreeType can use but X11 and u8g2 cannot.`,
    );
  }
  return warnings;
}

/** A character-cell font keeps whole cells, since simple converters ignore BBX. */
function glyphText(font: PixelFont, codePoint: number, isCharacterCell: boolean): string {
  const bitmap = font.bitmap(codePoint);
  if (!bitmap) throw new RangeError(`The font has no glyph for ${toHex(codePoint)}.`);
  const { baseline, origin } = font.info;
  const { left, top, right, bottom } = isCharacterCell
    ? { left: 0, top: 0, right: bitmap.width, bottom: bitmap.height }
    : (inkBox(bitmap) ?? { left: origin, top: baseline, right: origin, bottom: baseline });
  const advance = font.advance(codePoint);
  const lines = [
    `STARTCHAR ${codePoint > 0xffff ? 'u' : 'uni'}${toHex(codePoint)}`,
    `ENCODING ${codePoint}`,
    `SWIDTH ${Math.round((advance * 1000) / bitmap.height)} 0`,
    `DWIDTH ${advance} 0`,
    `BBX ${right - left} ${bottom - top} ${left - origin} ${baseline - bottom}`,
    'BITMAP',
  ];
  for (let y = top; y < bottom; y++) {
    lines.push(hexRow(bitmap.data, y * bitmap.width + left, y * bitmap.width + right));
  }
  lines.push('ENDCHAR\n');
  return lines.join('\n');
}

function hexRow(pixels: Uint8Array, start: number, end: number): string {
  let row = '';
  for (let first = start; first < end; first += 8) {
    let byte = 0;
    for (let i = first; i < first + 8; i++)
      byte = (byte << 1) | Number(i < end && pixels[i] === INK);
    row += HEX_BYTES[byte];
  }
  return row;
}

function inkBox({ width, height, data }: Bitmap): Box | undefined {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[y * width + x] !== INK) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  return right > 0 ? { left, top, right, bottom } : undefined;
}
