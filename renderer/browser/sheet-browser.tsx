import './browser.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { Ellipsis } from 'lucide-react';
import {
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import { type Sheet, endCodePoint } from '../../core/sheets/sheet';
import { formatCodePoint, toHex } from '../../core/unicode/code-point';
import { cellMenu } from '../commands/glyph';
import { addSheetCommand, sheetMenu } from '../commands/sheet';
import { useProject } from '../state/project';
import { selectCell, useSelection } from '../state/selection';
import { CommandButton } from '../ui/command-button';
import { showPopupMenu } from '../ui/command-menu';
import { useDeviceSize } from '../ui/use-device-size';
import { CellRow, cellElementId } from './cell-row';
import { gridLines, gridMetrics, lineHolds } from './grid';
import { setShownLines } from './navigation';

const HEADING_HEIGHT_PX = 32;
const ROW_LABEL_WIDTH_PX = 42;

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
  const sheets = useProject((state) => state.font.sheets);
  const cellSize = useProject((state) => state.font.info.cellSize);
  const current = useSelection((state) => state.current);
  const scroller = useRef<HTMLDivElement>(null);
  const { width } = useDeviceSize(scroller);
  const metrics = useMemo(
    () => gridMetrics(width - ROW_LABEL_WIDTH_PX * devicePixelRatio, cellSize, devicePixelRatio),
    [width, cellSize],
  );
  const lines = useMemo(
    () => (width > 0 ? gridLines(sheets, metrics.columns) : []),
    [sheets, metrics.columns, width],
  );
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    // Whole device pixels, so that every row starts on one.
    estimateSize: (index) =>
      (lines[index].count > 0 ? metrics.pitchY : Math.round(HEADING_HEIGHT_PX * devicePixelRatio)) /
      devicePixelRatio,
    overscan: 4,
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
    if (currentIndex >= 0) virtualizer.scrollToIndex(currentIndex);
  }, [currentIndex, current, virtualizer]);

  const items = virtualizer.getVirtualItems();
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
  return (
    <section className="panel" aria-label="Sheets">
      <div className="bar">
        <h2 className="heading spacer">Sheets</h2>
        <CommandButton command={addSheetCommand} />
      </div>
      <div
        ref={scroller}
        className="cell-grid"
        role="grid"
        aria-label="Cells"
        aria-rowcount={lines.length}
        aria-activedescendant={activeId}
        tabIndex={0}
        onContextMenu={openMenuByKey}
      >
        <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
          {items.map(({ index, start, size }) => {
            const line = lines[index];
            return (
              <div
                key={index}
                role="row"
                aria-rowindex={index + 1}
                style={{ top: start, height: size }}
              >
                {line.count > 0 ? (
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
