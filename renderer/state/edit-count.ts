import { startTransition, useEffect, useReducer } from 'react';
import { useProject } from './project';

/**
 * Draws the component again when one of these code points is edited: after the canvas, which a
 * designer is watching. Returns a number that rises each time.
 */
export function useEditCount(codePoints: readonly number[]): number {
  const font = useProject((state) => state.font);
  const [count, raise] = useReducer((old: number) => old + 1, 0);
  useEffect(
    () =>
      font.subscribe((effect) => {
        if (codePoints.some((each) => effect.codePoints.has(each)))
          // Not yet: React would take its turn before the previews have been asked for.
          queueMicrotask(() => startTransition(raise));
      }),
    [font, codePoints],
  );
  return count;
}
