import {
  type MouseEvent,
  type ReactNode,
  memo,
  useEffect,
  useLayoutEffect,
  useReducer,
  useRef,
} from 'react';
import { hasInk } from '../../core/bitmap';
import { type CellAddress, sameAddress } from '../../core/document/change';
import { type Cell, cellAt, hasStrays } from '../../core/sheets/sheet';
import { displayCharacter, formatCodePoint, toHex } from '../../core/unicode/code-point';
import { cellMenu } from '../commands/edit';
import { ACCENT_COLOR, MARKER_STYLES } from '../markers';
import { type Box, paintBitmap, paintMarker, prepareCanvas } from '../paint';
import { useProject } from '../state/project';
import { isSelected, useSelection } from '../state/selection';
import { showPopupMenu } from '../ui/command-menu';
import { type GridMetrics, type Line } from './grid';

const HINT_COLOR = '#8fb2f0';
const [UNSELECTED, IN_RANGE, CURRENT] = '012';

export function cellElementId({ fileName, codePoint }: CellAddress): string {
  return `${fileName}-${codePoint}`;
}

function describeCell(codePoint: number, { marker, bitmap }: Cell): string {
  const name = `${formatCodePoint(codePoint)} ${displayCharacter(codePoint)}`.trim();
  if (marker !== 'none') return `${name}, ${MARKER_STYLES[marker].meaning.toLowerCase()}`;
  return hasStrays(bitmap) ? `${name}, stray pixel` : name;
}

/** The character, with the marker's symbol small beneath it. */
function paintHint(context: CanvasRenderingContext2D, character: string, box: Box): void {
  const footHeight = Math.round(box.height / 3);
  paintMarker(context, 'blue', { ...box, top: box.height - footHeight, height: footHeight });
  context.font = `${Math.min(box.width * 0.8, box.height * 0.6)}px 'Noto Sans Mono', monospace`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = HINT_COLOR;
  context.fillText(character, box.left + box.width / 2, box.height * 0.42, box.width);
}

function paintRow(
  canvas: HTMLCanvasElement,
  cells: readonly Cell[],
  { pitchX, pitchY, scale }: GridMetrics,
  /** The characters that are still to do, by column. */
  hints: readonly string[] = [],
): void {
  const context = prepareCanvas(canvas, pitchX * cells.length, pitchY);
  const gap = Math.max(1, Math.floor(devicePixelRatio));
  cells.forEach(({ marker, bitmap }, column) => {
    const box = { left: column * pitchX, top: 0, width: pitchX - gap, height: pitchY - gap };
    paintMarker(context, marker, box, hints[column] ? 0 : 1);
    if (hints[column]) paintHint(context, hints[column], box);
    const left = box.left + Math.ceil((box.width - bitmap.width * scale) / 2);
    const top = Math.floor((box.height - bitmap.height * scale) / 2);
    paintBitmap(context, bitmap, left, top, scale, marker === 'none' ? undefined : '#ffffffa0');
    if (!hasStrays(bitmap)) return;
    const right = box.left + box.width;
    const side = 7 * devicePixelRatio;
    context.fillStyle = ACCENT_COLOR;
    context.fill(new Path2D(`M${right} 0v${side}l${-side} ${-side}z`));
  });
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
  const font = useProject((state) => state.font);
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
  const [paintTurn, repaint] = useReducer((turn: number) => turn + 1, 0);
  const canvas = useRef<HTMLCanvasElement>(null);

  useEffect(
    () =>
      font.subscribe((effect) => {
        if (codePoints.some((codePoint) => effect.codePoints.has(codePoint))) repaint();
      }),
    [font, codePoints],
  );
  useLayoutEffect(() => {
    const cells = codePoints.map((codePoint) => cellAt(sheet, codePoint));
    const element = canvas.current;
    if (!element) return;
    const hints = cells.map(({ marker, bitmap }, column) =>
      marker === 'blue' && !hasInk(bitmap) ? displayCharacter(codePoints[column]) : '',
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
  }, [sheet, codePoints, metrics, paintTurn]);

  const openMenu = (event: MouseEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    showPopupMenu(cellMenu, { x: event.clientX, y: event.clientY });
  };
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
            style={{ width: metrics.pitchX / devicePixelRatio }}
            onContextMenu={openMenu}
          />
        );
      })}
    </>
  );
});
