import './browser.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { Ellipsis } from 'lucide-react';
import {
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import type { CellAddress } from '../../core/document/change';
import { type Sheet, endCodePoint } from '../../core/sheets/sheet';
import { formatCodePoint, toHex } from '../../core/unicode/code-point';
import { cellMenu } from '../commands/edit';
import { sheetMenu } from '../commands/sheet';
import { useProject } from '../state/project';
import { selectCell, useSelection } from '../state/selection';
import { showPopupMenu } from '../ui/command-menu';
import { useDeviceSize } from '../ui/use-device-size';
import { BrowserBars } from './browser-bars';
import { CellRow, cellElementId } from './cell-row';
import { selectByPointer } from './drag-selection';
import { useShownLines } from './filter';
import { addressIn, gridMetrics, lineHolds } from './grid';
import { GRID_ID, setShownLines } from './navigation';

const HEADING_HEIGHT_PX = 32;
const OVERSCAN_ROWS = 2;
const ROW_LABEL_WIDTH_PX = 40;
/** Room for the outline of a selected cell in the last column. */
const RIGHT_MARGIN_PX = 2;

function SheetHeading({ sheet }: { sheet: Sheet }): ReactNode {
  const { fileName, firstCodePoint } = sheet;
  const openMenu = (event: MouseEvent): void => {
    if (useSelection.getState().current?.fileName !== fileName)
      selectCell({ fileName, codePoint: firstCodePoint });
    const { left, bottom } = event.currentTarget.getBoundingClientRect();
    showPopupMenu(sheetMenu, { x: left, y: bottom });
  };
  return (
    <div role="gridcell" className="sheet-heading">
      <strong>
        {formatCodePoint(firstCodePoint)}–{toHex(endCodePoint(sheet) - 1)}
      </strong>
      <span className="quiet-text ellipsis spacer">{fileName}</span>
      <button
        type="button"
        className="icon"
        tabIndex={-1}
        aria-label={`Change ${fileName}`}
        onClick={openMenu}
      >
        <Ellipsis aria-hidden />
      </button>
    </div>
  );
}

export function SheetBrowser(): ReactNode {
  const cellSize = useProject((state) => state.font.info.cellSize);
  const current = useSelection((state) => state.current);
  const hasRange = useSelection((state) => state.range !== null);
  const isDragging = useRef(false);
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useDeviceSize(scroller);
  const metrics = useMemo(
    () =>
      gridMetrics(
        width - (ROW_LABEL_WIDTH_PX + RIGHT_MARGIN_PX) * devicePixelRatio,
        cellSize,
        devicePixelRatio,
      ),
    [width, cellSize],
  );
  const lines = useShownLines(width > 0 ? metrics.columns : 0);
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    // Whole device pixels, so that every row starts on one.
    estimateSize: (index) =>
      (lines[index].codePoints.length > 0
        ? metrics.pitchY
        : Math.round(HEADING_HEIGHT_PX * devicePixelRatio)) / devicePixelRatio,
    overscan: OVERSCAN_ROWS,
    // A leap replaces every row, and that should not share one task with the frame's painting.
    useFlushSync: false,
    scrollPaddingStart: HEADING_HEIGHT_PX,
    scrollPaddingEnd: HEADING_HEIGHT_PX,
  });

  useLayoutEffect(() => {
    setShownLines(lines);
    virtualizer.measure();
  }, [lines, metrics, virtualizer]);
  const currentIndex = useMemo(
    () => lines.findIndex((line) => lineHolds(line, current)),
    [lines, current],
  );
  useEffect(() => {
    // Scrolling under a pressed pointer would select cells that it never crossed.
    if (currentIndex >= 0 && !isDragging.current) virtualizer.scrollToIndex(currentIndex);
  }, [currentIndex, current, virtualizer]);

  const items = virtualizer.getVirtualItems();
  // Rows take turns in a fixed set of slots, so that a long jump makes no new canvases or cells.
  const leastRowHeight = Math.min(metrics.pitchY, HEADING_HEIGHT_PX * devicePixelRatio);
  const slotCount = Math.max(
    items.length,
    Math.ceil(height / leastRowHeight) + 2 * OVERSCAN_ROWS + 1,
  );
  const activeId =
    current && items.some(({ index }) => index === currentIndex)
      ? cellElementId(current)
      : undefined;
  const openMenuByKey = (event: MouseEvent): void => {
    event.preventDefault();
    const box = activeId && document.getElementById(activeId)?.getBoundingClientRect();
    if (box && event.target === event.currentTarget)
      showPopupMenu(cellMenu, { x: box.left, y: box.bottom });
  };
  const cellNear = (clientX: number, clientY: number): CellAddress | undefined => {
    const grid = scroller.current;
    if (!grid) return undefined;
    const box = grid.getBoundingClientRect();
    const y = Math.max(0, Math.min(box.height - 1, clientY - box.top)) + grid.scrollTop;
    const index = virtualizer.getVirtualItemForOffset(y)?.index;
    if (index === undefined) return undefined;
    if (lines[index].codePoints.length === 0) return addressIn(lines[index + 1], 0);
    const x = clientX - box.left - ROW_LABEL_WIDTH_PX;
    return addressIn(lines[index], Math.floor((x * devicePixelRatio) / metrics.pitchX));
  };
  const onPointerDown = async (event: PointerEvent<HTMLElement>): Promise<void> => {
    if (!(event.target as Element).matches('.cell')) return;
    isDragging.current = true;
    await selectByPointer(event.nativeEvent, event.currentTarget, cellNear);
    isDragging.current = false;
  };
  return (
    <section className="panel" aria-label="Sheets">
      <BrowserBars />
      <div
        ref={scroller}
        id={GRID_ID}
        className={hasRange ? 'cell-grid has-range' : 'cell-grid'}
        role="grid"
        aria-label="Cells"
        aria-multiselectable
        aria-rowcount={lines.length}
        aria-activedescendant={activeId}
        tabIndex={0}
        onContextMenu={openMenuByKey}
        onPointerDown={(event) => void onPointerDown(event)}
        onKeyDown={(event) => event.key === 'Escape' && hasRange && selectCell(current)}
      >
        <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
          {items.map(({ index, start, size }) => {
            const line = lines[index];
            return (
              <div
                key={index % slotCount}
                role="row"
                aria-rowindex={index + 1}
                style={{ top: start, height: size }}
              >
                {line.codePoints.length > 0 ? (
                  <CellRow line={line} metrics={metrics} />
                ) : (
                  <SheetHeading sheet={line.sheet} />
                )}
              </div>
            );
          })}
        </div>
      </div>
    </section>
  );
}
