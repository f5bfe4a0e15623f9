import {
  art,
  cellOf,
  drag,
  expectCurrent,
  glyphCanvas,
  moveTo,
  pickGlyph,
  positionOf,
  shownGlyph,
} from './editor';
import { expect, test } from './support';

async function press(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

/** Checks the glyph, and that one undo takes it back to `before`. */
async function expectOneStep(page, rows, before = art(0)) {
  expect(await shownGlyph(page)).toEqual(rows);
  await press(page, 'ControlOrMeta+z');
  expect(await shownGlyph(page)).toEqual(before);
}

async function openBlank(launch) {
  const editor = await launch();
  await pickGlyph(editor.page, ' ');
  return editor;
}

// prettier-ignore
const SHAPES = [
  ['Pencil', [[0, 0], [2, 0], [2, 2]], art(0, '###', '..#', '..#')],
  ['Line', [[0, 0], [5, 9], [3, 3]], art(0, '#', '.#', '..#', '...#')],
  ['Rectangle', [[3, 3], [5, 9], [0, 1]], art(1, '####', '#..#', '####')],
  ['Filled Rectangle', [[4, 10], [9, 11]], art(10, '....##', '....##')],
  ['Ellipse', [[0, 0], [4, 4]], art(0, '.###', '#...#', '#...#', '#...#', '.###')],
  ['Filled Ellipse', [[0, 0], [3, 3]], art(0, '.##', '####', '####', '.##')],
];

test('each tool draws with the mouse, as one step', async ({ launch }) => {
  const { page } = await openBlank(launch);
  for (const [name, path, rows] of SHAPES) {
    await test.step(name, async () => {
      await page.getByRole('button', { name, exact: true }).click();
      await drag(page, path);
      await expectOneStep(page, rows);
    });
  }

  await test.step('Shift, pressed and released without moving', async () => {
    await press(page, 'r');
    await moveTo(page, [0, 0]);
    await page.mouse.down();
    await moveTo(page, [2, 1]);
    await page.keyboard.down('Shift');
    await page.mouse.up();
    await page.keyboard.up('Shift');
    await expectOneStep(page, art(0, '###', '#.#', '###'));
    await press(page, 'l');
    await moveTo(page, [0, 0]);
    await page.mouse.down();
    await moveTo(page, [3, 1]);
    await press(page, 'Shift');
    await page.mouse.up();
    await expectOneStep(page, art(0, '##', '..##'));
  });

  const diagonal = art(0, '..#', '.#', '#');
  await drag(page, [
    [2, 0],
    [0, 2],
  ]);
  await test.step('Fill', async () => {
    await press(page, 'f');
    await drag(page, [[0, 0]]);
    await expectOneStep(page, art(0, '###', '##', '#'), diagonal);
  });
  await test.step('Eraser', async () => {
    await press(page, 'e');
    await drag(page, [
      [0, 1],
      [5, 1],
    ]);
    await expectOneStep(page, art(0, '..#', '', '#'), diagonal);
  });

  await test.step('Mirror, about the letters and then about a moved axis', async () => {
    await press(page, 'Delete b x');
    await drag(page, [
      [0, 0],
      [1, 1],
    ]);
    await expectOneStep(page, art(0, '#...#', '.#.#'));
    const [x, y] = await positionOf(page, [2, -0.5]);
    await page.mouse.move(x, y - 10);
    await page.mouse.down();
    await moveTo(page, [2.5, -1]);
    await page.mouse.up();
    await drag(page, [[0, 0]]);
    await expectOneStep(page, art(0, '#....#'));
    await press(page, 'Shift+A Shift+A');
    await drag(page, [[0, 0]]);
    await expectOneStep(page, art(0, '#..#'));
  });
});

test('the marquee and the transforms lose no ink', async ({ launch }) => {
  const { page, menu } = await openBlank(launch);
  await drag(page, [
    [1, 1],
    [1, 2],
    [2, 2],
  ]);
  await drag(page, [[4, 6]]);
  const start = art(1, '.#', '.##', '', '', '', '....#');

  await test.step('a nudge off the cell and back', async () => {
    await press(page, 'Alt+ArrowLeft Alt+ArrowLeft');
    expect(await shownGlyph(page)).toEqual(art(2, '#', '', '', '', '..#'));
    await press(page, 'ArrowRight ArrowLeft Alt+ArrowRight Alt+ArrowRight');
    expect(await shownGlyph(page)).toEqual(start);
  });

  await test.step('a move over other ink, off the cell and back', async () => {
    await press(page, 'm');
    await drag(page, [
      [1, 1],
      [2, 2],
    ]);
    await drag(page, [
      [1, 1],
      [4, 6],
    ]);
    expect(await shownGlyph(page)).toEqual(art(6, '....#', '....##'));
    await drag(page, [
      [4, 6],
      [5, 8],
    ]);
    expect(await shownGlyph(page)).toEqual(art(6, '....#', '', '.....#', '.....#'));
    await drag(page, [
      [5, 8],
      [1, 1],
    ]);
    expect(await shownGlyph(page)).toEqual(start);
  });

  await test.step('transforms keep to the marquee, which follows undo', async () => {
    await press(page, 'Alt+ArrowDown ControlOrMeta+z');
    await menu('Glyph', 'Flip Horizontally');
    await expectOneStep(page, art(1, '..#', '.##', '', '', '', '....#'), start);
    await press(page, 'i');
    await expectOneStep(page, art(1, '..#', '', '', '', '', '....#'), start);
    await press(page, 'Delete');
    await expectOneStep(page, art(6, '....#'), start);
  });

  await test.step('and otherwise act on the glyph', async () => {
    await press(page, 'Shift+B');
    await expectOneStep(page, art(1, '.##', '.###', '', '', '', '....##'), start);
    await press(page, 'v');
    await expectOneStep(page, art(1, '....#', '', '', '', '.##', '.#'), start);
    await pickGlyph(page, 'd');
    const d = await shownGlyph(page);
    await pickGlyph(page, 'b');
    await press(page, 'h');
    expect(await shownGlyph(page)).toEqual(d);
  });
});

test('every tool works by keyboard alone', async ({ launch }) => {
  const { page } = await openBlank(launch);
  const keys = (text) => press(page, text.replace(/\b(Left|Right|Up|Down)\b/g, 'Arrow$1'));
  await keys('d Space Right Space Space Right');
  await page.keyboard.down('Space');
  await keys('Down Down');
  await page.keyboard.up('Space');
  await keys('Down');
  await expectOneStep(page, art(0, '#.#', '..#', '..#'), art(0, '#'));
  await keys('Delete Up l Enter Left Left Up Up Enter');
  await expectOneStep(page, art(0, '#', '.#', '..#'));
  await keys('c Space Right Shift+Right Space');
  expect(await shownGlyph(page)).toEqual(art(0, '.#', '#.#', '.#'));
  await keys('f Left Down Space');
  expect(await shownGlyph(page)).toEqual(art(0, '.#', '###', '.#'));
  await keys('r Enter Down Down Down Escape');
  await keys('Up Up e Space Up m Enter Right Enter Enter Down Down Enter');
  expect(await shownGlyph(page)).toEqual(art(0, '.#', '#', '', '.##'));
  await keys('d Right');
  await expectCurrent(page, '!');
});

test('a pen draws and erases, and the palm does not @browser', async ({ launch }) => {
  const { page } = await openBlank(launch);
  const devTools = await page.context().newCDPSession(page);
  const pen = async (type, pixel, button, buttons, force = buttons ? 0.5 : 0) => {
    const [x, y] = await positionOf(page, pixel);
    const event = { type, x, y, button, buttons, force, pointerType: 'pen', clickCount: 1 };
    await devTools.send('Input.dispatchMouseEvent', event);
  };
  const touch = async (type, ...pixels) => {
    const points = await Promise.all(pixels.map((pixel) => positionOf(page, pixel)));
    const touchPoints = points.map(([x, y]) => ({ x, y }));
    await devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
  };

  await touch('touchStart', [4, 9]);
  expect(await shownGlyph(page), 'a finger alone draws').toEqual(art(9, '....#'));
  await pen('mousePressed', [0, 0], 'left', 1);
  await touch('touchMove', [2, 9]);
  await touch('touchEnd');
  await touch('touchStart', [5, 5]);
  await touch('touchEnd');
  await pen('mouseMoved', [5, 0], 'left', 1);
  await pen('mouseReleased', [5, 0], 'left', 0);
  expect(await shownGlyph(page)).toEqual(art(0, '######'));

  await pen('mousePressed', [1, 0], 'right', 2);
  await pen('mouseReleased', [1, 0], 'right', 0);
  expect(await shownGlyph(page), 'the barrel button').toEqual(art(0, '#.####'));

  // The protocol has no eraser end, so this one event is made in the page.
  const [clientX, clientY] = await positionOf(page, [3, 0]);
  const eraserEnd = { clientX, clientY, pointerId: 1, pointerType: 'pen', button: 5 };
  await glyphCanvas(page).dispatchEvent('pointerdown', { ...eraserEnd, buttons: 32 });
  await glyphCanvas(page).dispatchEvent('pointerup', { ...eraserEnd, buttons: 0 });
  expect(await shownGlyph(page), 'the eraser end').toEqual(art(0, '#.#.##'));
});

test('a stroke on the whole sheet crosses cells and makes glyphs of them', async ({ launch }) => {
  const { page, menu } = await launch();
  await menu('File', 'New…');
  await page.getByRole('button', { name: 'Create' }).click();
  await expect(cellOf(page, '"')).toHaveAccessibleName(/to do/);
  await menu('Tools', 'Whole Sheet');
  await press(page, 'l');
  await drag(page, [
    [10, 3],
    [22, 20],
    [13, 3],
  ]);
  await expectCurrent(page, '!');
  await expect(cellOf(page, '"')).not.toHaveAccessibleName(/to do/);
  await expect(cellOf(page, '3'), 'only passed over').toHaveAccessibleName(/to do/);
  await press(page, 'w');
  expect(await shownGlyph(page)).toEqual(art(3, '....##'));
  await pickGlyph(page, '"');
  await expectOneStep(page, art(3, '##'));
  await expect(cellOf(page, '!')).toHaveAccessibleName(/to do/);
});
