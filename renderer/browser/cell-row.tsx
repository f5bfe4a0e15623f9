import { type MouseEvent, type ReactNode, memo, useLayoutEffect, useMemo, useRef } from 'react';
import { hasInk } from '../../core/bitmap';
import { type CellAddress, sameAddress } from '../../core/document/change';
import { awaitsGlyph } from '../../core/editing/draft';
import { type Cell, cellAt, hasStrays } from '../../core/sheets/sheet';
import { displayCharacter, formatCodePoint, toHex } from '../../core/unicode/code-point';
import { cellMenu } from '../commands/edit';
import { MARKER_STYLES } from '../markers';
import { useEditCount } from '../state/edit-count';
import { isSelected, useSelection } from '../state/selection';
import { showPopupMenu } from '../ui/command-menu';
import { type GridMetrics, type Line } from './grid';
import { paintRow } from './paint-row';

const [UNSELECTED, IN_RANGE, CURRENT] = '012';

export function cellElementId({ fileName, codePoint }: CellAddress): string {
  return `${fileName}-${codePoint}`;
}

function describeCell(codePoint: number, { marker, bitmap }: Cell): string {
  const name = `${formatCodePoint(codePoint)} ${displayCharacter(codePoint)}`.trim();
  if (marker !== 'none') return `${name}, ${MARKER_STYLES[marker].meaning.toLowerCase()}`;
  return hasStrays(bitmap) ? `${name}, stray pixel` : name;
}

/** One canvas paints the row; the elements over it take clicks and speak to screen readers. */
export const CellRow = memo(function CellRow({
  line,
  metrics,
}: {
  line: Line;
  metrics: GridMetrics;
}): ReactNode {
  const { sheet, codePoints } = line;
  const addresses = codePoints.map((codePoint) => ({ fileName: sheet.fileName, codePoint }));
  // A digit a cell, so that the row is drawn again only when its own part of the selection changes.
  const states = useSelection((selection) =>
    addresses
      .map((address) =>
        sameAddress(address, selection.current)
          ? CURRENT
          : isSelected(address, selection)
            ? IN_RANGE
            : UNSELECTED,
      )
      .join(''),
  );
  const hintedCodePoints = useRef<Line['codePoints']>(null);
  const editCount = useEditCount(codePoints);
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const cells = codePoints.map((codePoint) => cellAt(sheet, codePoint));
    const element = canvas.current;
    if (!element) return;
    const hints = cells.map((cell, column) =>
      awaitsGlyph(codePoints[column], cell) && !hasInk(cell.bitmap)
        ? displayCharacter(codePoints[column])
        : '',
    );
    const paintWithHints = (): void => {
      hintedCodePoints.current = codePoints;
      paintRow(element, cells, metrics, hints);
    };
    if (hintedCodePoints.current === codePoints || !hints.some(Boolean)) return paintWithHints();
    // Finding a system font is slow the first time, so each new row gets a task of its own.
    paintRow(element, cells, metrics);
    const timer = setTimeout(paintWithHints);
    return () => clearTimeout(timer);
  }, [sheet, codePoints, metrics, editCount]);

  const openMenu = (event: MouseEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    showPopupMenu(cellMenu, { x: event.clientX, y: event.clientY });
  };
  const cellStyle = useMemo(() => ({ width: metrics.pitchX / devicePixelRatio }), [metrics]);
  return (
    <>
      <span className="row-label mono" aria-hidden>
        {toHex(codePoints[0])}
      </span>
      <canvas ref={canvas} aria-hidden />
      {addresses.map((address, column) => {
        const label = describeCell(address.codePoint, cellAt(sheet, address.codePoint));
        return (
          <div
            key={column}
            id={cellElementId(address)}
            role="gridcell"
            className={states[column] === CURRENT ? 'cell current' : 'cell'}
            aria-label={label}
            title={label}
            aria-selected={states[column] !== UNSELECTED}
            style={cellStyle}
            onContextMenu={openMenu}
          />
        );
      })}
    </>
  );
});
