import { expect, it } from 'vitest';
import { followMoves } from './follow-moves';

/** A move to x at time x, merged with the moves to each of `earlier`. */
const moveTo = (x, ...earlier) => ({
  timeStamp: x,
  getCoalescedEvents: () => [...earlier, x].map((timeStamp) => ({ timeStamp })),
});

it('draws early once a frame, skips no move, and never goes back over one', () => {
  const path = [0];
  const { move, moveEarly } = followMoves(
    ({ timeStamp }) => timeStamp !== path.at(-1) && path.push(timeStamp) > 0,
    { wantsEveryMove: true },
  );
  [moveTo(0), moveTo(2, 1), moveTo(3)].forEach(moveEarly);
  expect(path).toEqual([0, 1, 2]);
  move(moveTo(4, 0, 1, 2, 3));
  moveEarly(moveTo(6, 5));
  expect(path).toEqual([0, 1, 2, 3, 4, 5, 6]);
  move(moveTo(5));
  // A browser without early moves.
  move(moveTo(9, 6, 7, 8));
  expect(path).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});
