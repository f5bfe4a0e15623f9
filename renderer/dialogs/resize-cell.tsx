import { type ReactNode, useMemo, useState } from 'react';
import { type Bitmap, type Size, INK, blankBitmap, hasInk, sameSize } from '../../core/bitmap';
import type { CellAddress } from '../../core/document/change';
import type { FontDocument } from '../../core/document/document';
import { reframe } from '../../core/document/reframe';
import {
  type Resize,
  cellsLosingInk,
  resizeChanges,
  resizeOffset,
  resizedInfo,
  whyNotResizable,
} from '../../core/document/resize';
import { codePointsOf } from '../../core/text/pen-positions';
import { countOf } from '../../core/words';
import { commit, currentFont, useProject } from '../state/project';
import { useCellSizeFields } from './cell-size-fields';
import { DialogFrame } from './frame';
import { GlyphStrip, type Stamp } from './glyph-strip';
import { type Close, showDialog } from './host';

const ANCHORS = [
  ['Top left', 'Top', 'Top right'],
  ['Left', 'Centre', 'Right'],
  ['Bottom left', 'Bottom', 'Bottom right'],
].flatMap((row, y) => row.map((name, x) => ({ name, x: x / 2, y: y / 2 })));
const ROOM: Size = { width: 384, height: 96 };
const SAMPLE = 'AHgjx@';
const [CELL_COLOR, BELOW_BASELINE_COLOR, LOST_COLOR] = ['#33363d', '#24262b', '#ff6b61'];

function solid(size: Size): Bitmap {
  const bitmap = blankBitmap(size);
  bitmap.data.fill(INK);
  return bitmap;
}

/** Those that lose ink, or else some letters, each in its new cell with what is cut off in red. */
function previewStamps(font: FontDocument, resize: Resize, losing: CellAddress[]): Stamp[] {
  const { cellSize, baseline } = resizedInfo(font.info, resize);
  const offset = resizeOffset(font.info, resize);
  const pitch = Math.max(cellSize.width, font.info.cellSize.width) + 2;
  const letters = codePointsOf(SAMPLE).flatMap((codePoint) => font.addressOf(codePoint) ?? []);
  const drawn = (losing.length > 0 ? losing.slice(0, SAMPLE.length) : letters)
    .flatMap((address) => font.cell(address)?.bitmap ?? [])
    .filter(hasInk)
    .slice(0, Math.floor(ROOM.width / pitch));
  return (drawn.length > 0 ? drawn : [blankBitmap(font.info.cellSize)]).flatMap((bitmap, i) => [
    { bitmap: solid(cellSize), x: i * pitch, color: BELOW_BASELINE_COLOR },
    { bitmap: solid({ ...cellSize, height: baseline }), x: i * pitch, color: CELL_COLOR },
    { bitmap, x: i * pitch + offset.x, y: offset.y, color: LOST_COLOR },
    { bitmap: reframe(bitmap, cellSize, offset), x: i * pitch },
  ]);
}

function ResizeDialog({ font, close }: { font: FontDocument; close: Close<Resize> }): ReactNode {
  const { cellSize: typed, fields, objection } = useCellSizeFields(font.info.cellSize, true);
  const cellSize = typed ?? font.info.cellSize;
  const [anchor, setAnchor] = useState(ANCHORS[0]);
  const [keepsSpacing, setKeepsSpacing] = useState(
    () => font.info.origin > 0 || Object.keys(font.spacing.advances).length > 0,
  );
  const resize = useMemo(
    () => ({ cellSize, anchor, keepsSpacing }),
    [cellSize, anchor, keepsSpacing],
  );
  const losing = useMemo(() => cellsLosingInk(font, resize), [font, resize]);
  const unreadCount = useProject((state) => state.status.unreadFileNames.length);
  return (
    <DialogFrame
      title="Resize cell"
      submitLabel="Resize"
      onSubmit={() => close(resize)}
      onCancel={close}
      objection={objection ?? whyNotResizable(font, cellSize)}
    >
      <div className="resize-fields">
        {fields}
        <span aria-hidden>Anchor</span>
        <div className="anchors" role="radiogroup" aria-label="Anchor">
          {ANCHORS.map((each) => (
            <input
              key={each.name}
              type="radio"
              name="anchor"
              aria-label={each.name}
              title={`Anchor: ${each.name}`}
              checked={each === anchor}
              onChange={() => setAnchor(each)}
            />
          ))}
        </div>
      </div>
      <label className="row">
        <input
          type="checkbox"
          checked={keepsSpacing}
          onChange={({ target }) => setKeepsSpacing(target.checked)}
        />
        Keep the letter spacing as it is
      </label>
      <GlyphStrip
        label="Glyphs in the new cell"
        stamps={previewStamps(font, resize, losing)}
        room={ROOM}
      />
      <p role="status" className={losing.length > 0 ? 'error-text' : 'quiet-text'}>
        {losing.length > 0
          ? `${countOf(losing.length, 'glyph')} would lose ink.`
          : 'No glyph loses ink.'}
        {unreadCount > 0 && ` ${countOf(unreadCount, 'unread file')} will keep the old size.`}
      </p>
    </DialogFrame>
  );
}

export async function askToResizeCell(): Promise<void> {
  const font = currentFont();
  const resize = await showDialog<Resize>((close) => <ResizeDialog font={font} close={close} />);
  if (resize && font === currentFont() && !sameSize(resize.cellSize, font.info.cellSize))
    commit('Resize Cell', resizeChanges(font, resize));
}
