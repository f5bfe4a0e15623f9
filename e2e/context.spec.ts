import { expectAccessible } from './axe';
import { expectCurrent, inspector } from './editor';
import { colorsAt, shownRow, writeSmallFont } from './spaced-font';
import { expect, test } from './support';

test('a glyph is drawn in context', async ({ launch, tempFolder }) => {
  const { page, menu } = await launch({ path: writeSmallFont(tempFolder) });
  await page.setViewportSize({ width: 1100, height: 700 });
  await expectCurrent(page, 'A');
  const colorAt = async (x: number, y: number) => (await colorsAt(page, [[x, y]]))[0];

  await test.step('guides follow x and H, or Font Info', async () => {
    const guideRows = async () => {
      const colors = await colorsAt(
        page,
        Array.from({ length: 12 }, (_, y) => [5.5, y]),
      );
      return colors.flatMap(([red, , blue], y) => (red > blue + 40 ? y : []));
    };
    await expect.poll(guideRows).toEqual([3, 5, 10]);
    await menu('File', 'Font Info…');
    await page.getByLabel('x-height').fill('4');
    await page.keyboard.press('Enter');
    await expect.poll(guideRows).toEqual([3, 6, 10]);
  });

  await test.step('neighbours', async () => {
    await page.getByLabel('Letters on the left').fill('H');
    await page.getByLabel('Letters on the right').fill('i');
    await page.keyboard.press('Enter');
    await expect.poll(() => shownRow(page, 6)).toBe('ooooo.#...#...o...');
    await expect(inspector(page).getByRole('heading', { name: 'Problems' })).toBeInViewport();
    await expectAccessible(page, '[aria-label=Inspector], .previews');
    await page.keyboard.press('k');
    await expect.poll(() => shownRow(page, 6)).toBe('......#...#.......');
  });

  await test.step('onion skin', async () => {
    const paper = await colorAt(2.5, 6.5);
    await page.getByLabel('Onion skin letter').fill('H');
    await page.keyboard.press('Enter');
    await expect.poll(() => colorAt(2.5, 6.5)).not.toEqual(paper);
    expect(await colorAt(2.5, 8.5)).toEqual(paper);
    await page.keyboard.press('o');
    await expect.poll(() => colorAt(2.5, 6.5)).toEqual(paper);
  });

  await test.step('a click in a preview opens the letter', async () => {
    await page.getByLabel('Sample text').fill('AHx\nAL');
    await page.getByLabel('Preview size in pixels').fill('24');
    const preview = page.getByRole('img', { name: 'SDF preview', exact: true });
    await expect(async () => {
      await preview.click({ position: { x: 8 + 18, y: 8 + 36 } });
      await expect(inspector(page)).toContainText('U+004C', { timeout: 200 });
    }).toPass();
    await preview.blur();
  });

  await test.step('the reference stands between the baseline and the cap height', async () => {
    const litRows = async () => {
      const colors = await colorsAt(
        page,
        Array.from({ length: 12 }, (_, y) => [0.9, y + 0.5]),
      );
      return colors.flatMap(([red], y) => (red > colors[0][0] + 20 ? y : []));
    };
    expect(await litRows()).toEqual([]);
    await page.keyboard.press('g');
    await expect.poll(litRows).toEqual([3, 4, 5, 6, 7, 8, 9]);
  });
});
