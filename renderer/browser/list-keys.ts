import type { KeyboardEvent } from 'react';

const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 8,
  PageUp: -8,
};

/** Lets a search field's keys move through the list under it. */
export function moveInList(
  event: KeyboardEvent,
  index: number,
  count: number,
  moveTo: (index: number) => void,
): void {
  const step = STEPS[event.key];
  if (step === undefined || count === 0) return;
  event.preventDefault();
  moveTo(Math.max(0, Math.min(count - 1, index + step)));
}
