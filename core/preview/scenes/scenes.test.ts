import { describe, expect, test } from 'vitest';
import { artFont } from '../../font/testing/art-font';
import { typeset } from '../../text/typeset';
import { DEFAULT_PREVIEW_SETTINGS } from '../settings';
import type { FilledBox, Stage, StageContext, TextBlock } from '../stage';
import { withoutCollisions } from './collision';
import { PLACES, coastYAt } from './map-world';
import { filledPolygon } from './shapes';
import { SCENES } from './table';

const cell = Array(12).fill('#####.');
const ascii = Array.from({ length: 95 }, (_, i) => [String.fromCharCode(32 + i), cell]);
const { font } = artFont(Object.fromEntries(ascii));

function contextOf(settings = {}, width = 880, height = 160, text = 'Sample'): StageContext {
  return {
    width,
    height,
    settings: { ...DEFAULT_PREVIEW_SETTINGS, ...settings },
    spans: [{ text, color: '#ff0000', sizePx: 99 }],
    pixelRatio: 1,
    paddingPx: 8,
    metrics: font.metrics,
    isPixelFont: true,
    shownSizePx: (sizePx) => sizePx,
    measure: ({ spans, options }) => typeset(spans, () => [font], options),
  };
}

const blocksOf = ({ items }: Stage) =>
  items.filter((item): item is TextBlock => item.kind === 'text');

test.each(Object.keys(SCENES))(
  '%s has finite numbers in a view of one pixel, with no text',
  (name) => {
    const stage = SCENES[name](contextOf({ sizePx: 1 }, 1, 1, ''));
    JSON.stringify(stage, (key, value) => {
      if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
      return value;
    });
    expect(stage.contentHeightPx).toBeGreaterThanOrEqual(1);
  },
);

test.each([
  [880, 160, 2],
  [1300, 400, 5],
  [200, 60, 1],
])(
  'the OLED in %i by %i has 128 by 48 blue dots of %i px, one to a font pixel',
  (width, height, dotPx) => {
    const [header, body] = blocksOf(SCENES.oled(contextOf({}, width, height)));
    expect(body).toMatchObject({
      dotPx,
      options: { sizePx: 12 * dotPx, maxWidthPx: 128 * dotPx },
      clip: { width: 128 * dotPx, height: 48 * dotPx },
    });
    expect(body.spans).toEqual([{ text: 'Sample' }]);
    expect((body.anchor.y - header.anchor.y) % dotPx).toBe(0);
  },
);

test("the terminal's cursor follows the last prompt, above the status line", () => {
  const stage = SCENES.terminal(contextOf({ sizePx: 12 }, 880, 100, 'one\ntwo'));
  const [cursor, status] = stage.items.filter((item): item is FilledBox => item.kind === 'box');
  expect(cursor.box).toEqual({
    left: 8 + 'ink@grid:~/font$ '.length * 6,
    top: 8 + 8 * 12,
    width: 6,
    height: 12,
  });
  expect(status.box.top).toBeGreaterThanOrEqual(cursor.box.top + 12);
  expect(stage.contentHeightPx).toBe(status.box.top + 12);
});

describe('the map', () => {
  const namesAt = (mapZoom, width = 20000, height = 6000) =>
    blocksOf(SCENES.map(contextOf({ mapZoom }, width, height))).map(({ spans }) => spans[0].text);

  test('zooming in uncovers labels, and the capital always shows', () => {
    const shown = [0, 2, 4].map((zoom) => namesAt(zoom));
    expect(shown.map((names) => names[0])).toEqual(Array(3).fill(PLACES[0].name));
    expect(shown[0].length).toBeLessThan(shown[1].length);
    expect(shown[2]).toEqual(PLACES.map(({ name }) => name));
  });

  test.each([0, 0.7, 1, 2.3])('no two haloed labels overlap at zoom %d', (mapZoom) => {
    const context = contextOf({ mapZoom, outline: { widthPx: 4, color: '#ffffff' } });
    const boxes = blocksOf(SCENES.map(context)).map((block) => {
      const { width, height } = context.measure(block).logicalBox;
      const { x, y } = block.anchor;
      return [x - 4, y - 4, x + width + 4, y + height + 4];
    });
    expect(boxes.length).toBeGreaterThan(3);
    for (const a of boxes)
      expect(boxes.filter((b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3])).toEqual(
        [a],
      );
  });

  test('a hidden label hides nothing', () => {
    const labels = [0, 8, 16].map((left) => ({ box: { left, top: 0, width: 10, height: 10 } }));
    expect(withoutCollisions(labels, 0)).toEqual([labels[0], labels[2]]);
    expect(withoutCollisions(labels, 7)).toEqual([labels[0]]);
  });

  test('no settlement lies in the sea', () => {
    expect(PLACES.filter(({ kind, x, y }) => kind !== 'water' && y > coastYAt(x))).toEqual([]);
  });

  test('a polygon is filled to the area of it that is in view', () => {
    const triangle = [
      { x: -20, y: 0 },
      { x: 20, y: 0 },
      { x: -20, y: 40 },
    ];
    const boxes = filledPolygon('#000000', triangle, { width: 50, height: 50 });
    expect(boxes.reduce((area, { box }) => area + box.width * box.height, 0)).toBeCloseTo(200);
  });
});
