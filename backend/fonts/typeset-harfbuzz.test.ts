import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { typeset } from '../../core/text/typeset';
import { lacksFile } from '../testing/needs';
import { loadOutlineFont } from './load';

const HB_SHAPE = '/usr/bin/hb-shape';
const DEJAVU = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';
const NOTO = '/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf';
const HEBREW = '/usr/share/fonts/truetype/noto/NotoSerifHebrew-Regular.ttf';
const LATIN = 'AVATAR, To Wave. “Yes” LTA r. Te\u0301';

for (const [file, text, isKerned] of [
  [DEJAVU, LATIN, true],
  [NOTO, LATIN, true],
  [NOTO, 'ГДЕ Уголь, Тула.', true],
  [HEBREW, 'דג סקרן שט בים מאוכזב ולפתע מצא חברה', true],
  [DEJAVU, 'السلام عليكم ورحمة', false],
]) {
  it.skipIf(lacksFile(HB_SHAPE) || lacksFile(file))(`places "${text}" as HarfBuzz does`, async () => {
    const font = await loadOutlineFont(file);
    const flags = ['--output-format=json', '--no-glyph-names', '--features=-liga,-clig'];
    const shaped = JSON.parse(execFileSync(HB_SHAPE, [...flags, file, text], { encoding: 'utf8', env: { LC_ALL: 'C.UTF-8' } }));
    let pen = 0;
    const origins = shaped.map(({ ax, dx }) => (pen += ax) - ax + dx);
    const set = (kerning) => typeset([{ text }], () => [font], { sizePx: font.metrics.unitsPerEm, kerning });
    expect(set(true).glyphs.map(({ originXPx }) => originXPx)).toEqual(origins);
    expect(set(true).logicalBox.width).toBe(pen);
    expect(set(false).logicalBox.width !== pen).toBe(isKerned);
  });
}
