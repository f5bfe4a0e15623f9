import { type ReactNode, useMemo, useState } from 'react';
import type { Size } from '../../core/bitmap';
import { MAX_CELL_SIDE_PX } from '../../core/limits';
import { Field } from './frame';

interface CellSizeFields {
  /** Undefined while there is an objection. */
  readonly cellSize: Size | undefined;
  readonly objection: string | undefined;
  readonly fields: ReactNode;
}

export function useCellSizeFields(initial: Size, autoFocus = false): CellSizeFields {
  const [texts, setTexts] = useState({ width: `${initial.width}`, height: `${initial.height}` });
  const cellSize = useMemo(() => {
    const size = { width: Number(texts.width), height: Number(texts.height) };
    const isSound = Object.values(size).every(
      (side) => Number.isInteger(side) && side >= 1 && side <= MAX_CELL_SIDE_PX,
    );
    return isSound ? size : undefined;
  }, [texts]);
  return {
    cellSize,
    objection: cellSize ? undefined : `A cell’s sides are 1 to ${MAX_CELL_SIDE_PX} pixels.`,
    fields: (
      <div className="row">
        {(['width', 'height'] as const).map((side) => (
          <Field
            key={side}
            label={`Cell ${side}`}
            type="number"
            autoFocus={autoFocus && side === 'width'}
            min={1}
            max={MAX_CELL_SIDE_PX}
            value={texts[side]}
            onChange={({ target }) => setTexts({ ...texts, [side]: target.value })}
          />
        ))}
      </div>
    ),
  };
}
