import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BACKGROUND, INK } from '../bitmap';
import {
  ellipseBrush,
  fillBrush,
  freehandBrush,
  lineBrush,
  rectangleBrush,
} from '../editing/brushes';
import { Draft } from '../editing/draft';
import { liftRect, replaceFloating } from '../editing/floating';
import {
  clear,
  embolden,
  flipHorizontally,
  flipVertically,
  invert,
  nudge,
  rotate,
  slant,
} from '../editing/glyph-transforms';
import { rectBetween } from '../editing/patch';
import { transformCells } from '../editing/transform-cells';
import { sheetFileName } from '../sheets/file-name';
import { createSheet } from '../sheets/sheet';
import { anyCell, cellChange, cellOf, fontOf } from '../testing/fonts';
import { History } from './history';

const SIZE = { width: 2, height: 2 };
const draw = (codePoint, ...rows) => cellChange(0, codePoint, cellOf(rows, 'none', SIZE));
const stateOf = (font) => structuredClone(font.toData());

/** `mirror` hears only what the history announces, as the backend does. */
function setUp() {
  const [font, mirror] = [0, 1].map(() => fontOf(createSheet(0, 1, SIZE, 'none', 4)));
  const history = new History(font, 'start', (changes) => mirror.apply(structuredClone(changes)));
  return { font, mirror, history, start: stateOf(font) };
}

const anyEnding = fc.constantFrom('finish', 'finish', 'cancel');
/** On the first sheet or a little way off it. */
const anyPoint = fc.record({
  x: fc.integer({ min: -1, max: 8 }),
  y: fc.integer({ min: -1, max: 4 }),
});
const anyAxis = fc.constantFrom(undefined, 0.5, 1, 1.5);
const anyTransform = fc.constantFrom(
  nudge(1, 0),
  nudge(-1, 0),
  nudge(0, 1),
  flipHorizontally,
  flipVertically,
  rotate(true),
  rotate(false),
  invert,
  embolden,
  slant,
  clear,
);

const anyStroke = fc
  .record({
    brush: fc.constantFrom(
      freehandBrush,
      lineBrush,
      fillBrush,
      ...[true, false].flatMap((isFilled) => [rectangleBrush(isFilled), ellipseBrush(isFilled)]),
    ),
    start: anyPoint,
    moves: fc.array(fc.tuple(anyPoint, fc.boolean()), { minLength: 1, maxLength: 4 }),
    value: fc.constantFrom(INK, INK, BACKGROUND),
    mirror: fc.record({ x: anyAxis, y: anyAxis }),
    ending: anyEnding,
  })
  .map(({ brush, moves, ending, ...stroke }) => (font, history) => {
    if (font.sheets.length === 0) return;
    const draft = new Draft(font, font.sheets[0]);
    const gesture = history.begin('Stroke');
    const extend = brush({ ...stroke, draft });
    for (const [to, isConstrained] of moves) {
      extend(to, isConstrained);
      gesture.apply(draft.takeChanges());
    }
    gesture[ending]();
  });

const anyCellTransform = fc
  .tuple(fc.uniqueArray(fc.nat(5)), anyTransform)
  .map(([codePoints, transform]) => (font, history) => {
    const addresses = codePoints.flatMap((codePoint) => font.addressOf(codePoint) ?? []);
    transformCells(font, history, 'Transform', addresses, transform);
  });

const anyMarqueeTransform = fc
  .tuple(anyPoint, anyPoint, anyTransform)
  .map(([from, to, transform]) => (font, history) => {
    if (font.sheets.length === 0) return;
    const draft = new Draft(font, font.sheets[0]);
    const floating = liftRect(draft, rectBetween(from, to));
    replaceFloating(draft, floating, transform.ofMarquee(floating.pixels, font.info.baseline));
    history.commit('Marquee', draft.takeChanges());
  });

it('undoes and redoes any edits exactly', () => {
  const first = fc.constantFrom(0, 2);
  const { info } = setUp().font;
  const change = fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(first, fc.nat(3), anyCell(SIZE))
        .map(([at, i, cell]) => cellChange(at, at + i, cell)),
    },
    fc.tuple(first, fc.nat(2)).map(([at, rows]) => ({
      kind: 'sheet',
      fileName: sheetFileName(at),
      sheet: rows ? createSheet(at, rows, SIZE, 'blue', 4) : null,
    })),
    fc.string().map((name) => ({ kind: 'info', info: { ...info, name } })),
    fc.record({
      kind: fc.constant('advance'),
      codePoint: fc.nat(2),
      advance: fc.option(fc.nat(3)),
    }),
    fc.record({
      kind: fc.constant('kerning'),
      left: fc.nat(1),
      right: fc.nat(1),
      amount: fc.integer({ min: -1, max: 1 }),
    }),
  );
  const anyChanges = fc
    .tuple(fc.array(fc.array(change, { maxLength: 3 })), anyEnding)
    .map(([moves, ending]) => (font, history) => {
      const gesture = history.begin('Edit');
      for (const changes of moves) {
        try {
          gesture.apply(changes);
        } catch (error) {
          // A cell of a sheet that is not there: the whole list must be without effect.
          expect(error).toBeInstanceOf(RangeError);
        }
      }
      gesture[ending]();
    });
  const edits = fc.array(fc.oneof(anyChanges, anyStroke, anyCellTransform, anyMarqueeTransform), {
    maxLength: 20,
    size: 'max',
  });
  const property = fc.property(edits, (list) => {
    const { font, mirror, history, start } = setUp();
    const states = new Map([['start', start]]);
    const expectKnownState = () => {
      expect(stateOf(font)).toEqual(states.get(history.stateId));
      expect(stateOf(mirror)).toEqual(stateOf(font));
    };
    for (const edit of list) {
      edit(font, history);
      if (!states.has(history.stateId)) states.set(history.stateId, stateOf(font));
      expectKnownState();
    }
    const lastId = history.stateId;
    while (history.undo().length > 0) expectKnownState();
    expect(history.stateId).toBe('start');
    while (history.redo().length > 0) expectKnownState();
    expect(history.stateId).toBe(lastId);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('makes one step of a gesture, across glyphs', () => {
  const { font, history, start } = setUp();
  const stroke = history.begin('Draw');
  for (const change of [draw(0, '#'), draw(0, '##'), draw(1, '#')]) stroke.apply([change]);
  stroke.finish();
  expect(history.undoLabel).toBe('Draw');
  history.undo();
  expect([stateOf(font), history.undoLabel]).toEqual([start, undefined]);
});

it('drops the redo steps only for an edit that changes something', () => {
  const { history } = setUp();
  history.commit('Draw', [draw(0, '#')]);
  history.undo();
  history.commit('There and back', [draw(1, '#'), draw(1)]);
  expect([history.stateId, history.undoLabel, history.redoLabel]).toEqual([
    'start',
    undefined,
    'Draw',
  ]);
  history.commit('Other', [draw(1, '#')]);
  expect(history.redoLabel).toBeUndefined();
});
