import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_SAMPLE_LENGTH } from '../../core/preview/limits';
import { SETTING_RANGES } from '../../core/preview/settings';
import { createSheet, writeCell } from '../../core/sheets/sheet';
import { cellOf } from '../../core/testing/fonts';
import { DEFAULT_OPTIONS, soundOptions } from './options';
import { sheetSample } from './samples';
import { toSettings } from './to-settings';

test('the defaults are sound, and each bad value is mended alone', () => {
  expect(soundOptions(DEFAULT_OPTIONS)).toEqual(DEFAULT_OPTIONS);
  const stored = {
    sizePx: 1e9,
    tabSize: 2.6,
    lineHeight: NaN,
    color: 'red',
    scene: 'toString',
    kerning: 0,
    comparedPath: 'a\0',
    align: 'right',
  };
  expect(soundOptions(stored)).toEqual({
    ...DEFAULT_OPTIONS,
    sizePx: 128,
    tabSize: 3,
    align: 'right',
  });
});

test('whatever is stored gives settings in the ranges that the backend accepts', () => {
  const anything = fc.oneof(fc.double(), fc.jsonValue({ maxDepth: 1 }), fc.constant(true));
  const stored = fc.record(
    Object.fromEntries(Object.keys(DEFAULT_OPTIONS).map((name) => [name, anything])),
  );
  fc.assert(
    fc.property(stored, (values) => {
      const { layout, outline, shadow, ...settings } = toSettings(soundOptions(values));
      const found = {
        ...settings,
        ...layout,
        outlineWidthPx: outline?.widthPx ?? 0,
        shadowOffsetPx: shadow?.offsetXPx ?? 0,
        shadowBlurPx: shadow?.blurPx ?? 0,
      };
      for (const [name, [min, max]] of Object.entries(SETTING_RANGES)) {
        if (!(name in found)) continue;
        expect(found[name], name).toBeGreaterThanOrEqual(min);
        expect(found[name], name).toBeLessThanOrEqual(max);
      }
    }),
    { seed: 1 },
  );
});

test('a scene is not changed by an option whose control it disables', () => {
  const options = { ...DEFAULT_OPTIONS, isClipped: true, rotationDegrees: 30, hasOutline: true };
  expect(toSettings(options)).toMatchObject({ clipBox: { left: 6 }, rotationDegrees: 30 });
  expect(toSettings({ ...options, scene: 'map' })).toMatchObject({
    clipBox: null,
    rotationDegrees: 0,
    outline: { widthPx: 1.5 },
  });
});

test("a sheet's sample holds its drawn glyphs, a row to a line, and fits", () => {
  const sheet = createSheet(0, 6, { width: 6, height: 12 }, 'blue');
  for (const codePoint of [0x0a, 0x21, 0x41, 0x42]) writeCell(sheet, codePoint, cellOf(['#']));
  expect(sheetSample(sheet)).toBe('!\nAB');
  const icons = sheetSample(createSheet(0xf0000, 400, { width: 6, height: 12 }, 'none'));
  expect(icons.length).toBeGreaterThan(MAX_SAMPLE_LENGTH - 40);
  expect(icons.length).toBeLessThanOrEqual(MAX_SAMPLE_LENGTH);
  expect(icons).not.toMatch(/\p{Cs}/u);
});
