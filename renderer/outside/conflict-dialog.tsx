import './conflict-dialog.css';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Conflict, Side } from '../../core/document/merge-conflict';
import type { Cell } from '../../core/sheets/sheet';
import { countOf } from '../../core/words';
import { DialogFrame } from '../dialogs/frame';
import { type Close, showDialog } from '../dialogs/host';
import { ACCENT_COLOR, MARKER_STYLES } from '../markers';
import { hairlineWidth, paintBitmap, paintMarker, prepareCanvas } from '../paint';

type Picks = ReadonlyMap<string, Side>;

const SIDES = ['ours', 'theirs'] as const;
const SIDE_NAMES: Record<Side, string> = { ours: 'Mine', theirs: 'On disk' };
const ROWS_PER_PAGE = 50;
const PICTURE_SIDE_PX = 96;

/** Pixels that differ from `other` are framed. */
function CellPicture(props: { cell: Cell; other?: Cell; sidePx: number }): ReactNode {
  const { cell, other, sidePx } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const { width, height, data } = cell.bitmap;
    const scale = Math.max(1, Math.floor((sidePx * devicePixelRatio) / Math.max(width, height)));
    const box = { left: 0, top: 0, width: width * scale, height: height * scale };
    const context = prepareCanvas(canvas.current, box.width, box.height);
    paintMarker(context, cell.marker, box);
    paintBitmap(context, cell.bitmap, 0, 0, scale);
    const line = hairlineWidth();
    if (!other || scale < 4 * line) return;
    context.strokeStyle = ACCENT_COLOR;
    context.lineWidth = line;
    data.forEach((pixel, i) => {
      if (pixel === other.bitmap.data[i]) return;
      const [left, top] = [(i % width) * scale, Math.floor(i / width) * scale];
      context.strokeRect(left + line / 2, top + line / 2, scale - line, scale - line);
    });
  }, [cell, other, sidePx]);
  return <canvas ref={canvas} aria-hidden />;
}

function ConflictRow(props: {
  conflict: Conflict;
  picked?: Side;
  onPick: (side: Side) => void;
}): ReactNode {
  const { conflict, picked, onPick } = props;
  return (
    <div className="conflict" role="radiogroup" aria-label={conflict.subject}>
      <div>
        <p>{conflict.subject}</p>
        <p className="quiet-text">{conflict.fileName}</p>
      </div>
      {SIDES.map((side) => {
        const { cells, text } = conflict[side];
        const isOneCell = text === '';
        const other = conflict[side === 'ours' ? 'theirs' : 'ours'].cells.at(0);
        const marker = isOneCell && cells[0].marker !== 'none' && MARKER_STYLES[cells[0].marker];
        return (
          <label key={side}>
            <input
              type="radio"
              name={conflict.id}
              checked={picked === side}
              onChange={() => onPick(side)}
            />
            <span className="conflict-words">
              {SIDE_NAMES[side]} <span>{marker ? marker.meaning : text}</span>
            </span>
            <span className="conflict-cells">
              {cells.map((cell, i) => (
                <CellPicture
                  key={i}
                  cell={cell}
                  other={isOneCell ? other : undefined}
                  sidePx={isOneCell ? PICTURE_SIDE_PX : PICTURE_SIDE_PX / 2}
                />
              ))}
            </span>
          </label>
        );
      })}
    </div>
  );
}

function ConflictDialog(props: { conflicts: readonly Conflict[]; close: Close<Picks> }): ReactNode {
  const { conflicts, close } = props;
  const [picks, setPicks] = useState<Picks>(new Map());
  const [shownCount, setShownCount] = useState(ROWS_PER_PAGE);
  const pickAll = (side: Side): void => setPicks(new Map(conflicts.map(({ id }) => [id, side])));
  const openCount = conflicts.length - picks.size;
  return (
    <DialogFrame
      title="Choose which changes to keep"
      className="conflict-dialog"
      submitLabel="Merge"
      objection={openCount > 0 ? `${countOf(openCount, 'choice')} to make` : undefined}
      onSubmit={() => close(picks)}
      onCancel={close}
    >
      <p>
        Another program changed the font on disk where you have unsaved changes too. Everything else
        merges by itself, and nothing is saved until you have chosen.
      </p>
      <div className="conflict conflict-all">
        <span />
        <button type="button" onClick={() => pickAll('ours')}>
          Keep All Mine
        </button>
        <button type="button" onClick={() => pickAll('theirs')}>
          Take All from Disk
        </button>
      </div>
      <div className="conflict-list">
        {conflicts.slice(0, shownCount).map((conflict) => (
          <ConflictRow
            key={conflict.id}
            conflict={conflict}
            picked={picks.get(conflict.id)}
            onPick={(side) => setPicks(new Map(picks).set(conflict.id, side))}
          />
        ))}
        {shownCount < conflicts.length && (
          <button type="button" onClick={() => setShownCount(shownCount + ROWS_PER_PAGE)}>
            Show More ({countOf(conflicts.length - shownCount, 'other')})
          </button>
        )}
      </div>
    </DialogFrame>
  );
}

/** Resolves to a side for every conflict, or to nothing if the designer leaves them for later. */
export function askWhichVersions(conflicts: readonly Conflict[]): Promise<Picks | undefined> {
  return showDialog<Picks>((close) => <ConflictDialog conflicts={conflicts} close={close} />);
}
