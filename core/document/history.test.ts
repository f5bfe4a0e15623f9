import fc from 'fast-check';
import { expect, it } from 'vitest';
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
  );
  const gestures = fc.array(
    fc.tuple(
      fc.array(fc.array(change, { maxLength: 3 })),
      fc.constantFrom('finish', 'finish', 'cancel'),
    ),
  );
  const property = fc.property(gestures, (list) => {
    const { font, mirror, history, start } = setUp();
    const states = new Map([['start', start]]);
    const expectKnownState = () => {
      expect(stateOf(font)).toEqual(states.get(history.stateId));
      expect(stateOf(mirror)).toEqual(stateOf(font));
    };
    for (const [moves, ending] of list) {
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
      if (!states.has(history.stateId)) states.set(history.stateId, stateOf(font));
      expectKnownState();
    }
    const lastId = history.stateId;
    while (history.undo().length > 0) expectKnownState();
    expect(history.stateId).toBe('start');
    while (history.redo().length > 0) expectKnownState();
    expect(history.stateId).toBe(lastId);
  });
  fc.assert(property, { seed: 1 });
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
