import { type CellAddress, sameAddress } from '../../core/document/change';
import { environment } from '../state/environment';
import {
  isSelected,
  selectCell,
  selectCells,
  selectedAddresses,
  useSelection,
} from '../state/selection';
import { extendSelectionTo } from './navigation';

/** Of the pointer's distance past the edge, each frame. */
const SCROLL_SHARE = 0.4;

function toggle(address: CellAddress): void {
  const { current } = useSelection.getState();
  const selected = selectedAddresses();
  if (!isSelected(address)) return selectCells([...selected, address], address);
  const rest = selected.filter((each) => !sameAddress(each, address));
  selectCells(rest, sameAddress(current, address) ? (rest.at(-1) ?? null) : current);
}

/** A press on a cell, and the drag that may follow. Resolves when the pointer is let go. */
export async function selectByPointer(
  press: PointerEvent,
  grid: HTMLElement,
  cellNear: (clientX: number, clientY: number) => CellAddress | undefined,
): Promise<void> {
  // By the middle of the cell that was hit, which rounding cannot move to a neighbour.
  const hit = (press.target as Element).getBoundingClientRect();
  const { top, bottom } = grid.getBoundingClientRect();
  let last = cellNear(hit.left + hit.width / 2, hit.top + hit.height / 2);
  if (!last) return;
  if (press.button !== 0 || (environment.isMac && press.ctrlKey)) {
    if (!isSelected(last)) selectCell(last);
    return;
  }
  const adds = press.ctrlKey || press.metaKey;
  const kept = adds ? selectedAddresses() : [];
  if (press.shiftKey) extendSelectionTo(last, kept);
  else if (adds) toggle(last);
  else selectCell(last);
  // A finger scrolls, and a click that dropped a cell starts no range.
  if (press.pointerType === 'touch' || !isSelected(last)) return;

  let pointer = press;
  const follow = (): void => {
    const address = cellNear(pointer.clientX, pointer.clientY);
    if (!address || sameAddress(address, last ?? null)) return;
    last = address;
    extendSelectionTo(address, kept);
  };
  let frame = requestAnimationFrame(function scroll() {
    const overshootPx = pointer.clientY - Math.max(top, Math.min(bottom, pointer.clientY));
    if (overshootPx !== 0) {
      grid.scrollTop += overshootPx * SCROLL_SHARE + Math.sign(overshootPx);
      follow();
    }
    frame = requestAnimationFrame(scroll);
  });
  const listening = new AbortController();
  const options = { signal: listening.signal };
  await new Promise((resolve) => {
    const onMove = (event: PointerEvent): void => {
      pointer = event;
      follow();
    };
    window.addEventListener('pointermove', onMove, options);
    for (const ending of ['pointerup', 'pointercancel', 'blur'])
      window.addEventListener(ending, resolve, options);
  });
  listening.abort();
  cancelAnimationFrame(frame);
}
