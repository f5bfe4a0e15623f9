export interface MoveFollower {
  /** A `pointerrawupdate`: a move as it happens. */
  moveEarly(event: PointerEvent): void;
  /** A `pointermove`, which comes with the next frame and repeats the early moves. */
  move(event: PointerEvent): void;
}

/**
 * Passes a pointer's moves to `extend` in order, which returns whether it drew. Drawing early gives
 * the previews a head start; once a frame is enough, however fast the mouse reports.
 */
export function followMoves(
  extend: (event: PointerEvent) => boolean,
  { wantsEveryMove }: { wantsEveryMove: boolean },
): MoveFollower {
  let hasDrawnEarly = false;
  let followedUntilMs = -Infinity;
  const follow = (event: PointerEvent): boolean => {
    // The browser merges moves, and a quick freehand curve needs them all.
    const merged = wantsEveryMove ? event.getCoalescedEvents() : [];
    const moves = [...merged.filter(({ timeStamp }) => timeStamp > followedUntilMs), event];
    return moves.map(extend).includes(true);
  };
  return {
    moveEarly(event) {
      if (hasDrawnEarly) return;
      hasDrawnEarly = follow(event);
      followedUntilMs = event.timeStamp;
    },
    move(event) {
      hasDrawnEarly = false;
      if (event.timeStamp >= followedUntilMs) follow(event);
    },
  };
}
