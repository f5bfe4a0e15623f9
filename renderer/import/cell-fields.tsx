import { type ReactNode, useState } from 'react';
import type { Size } from '../../core/bitmap';
import type { ImportOptions } from '../../core/import/options';
import { MAX_CELL_SIDE_PX } from '../../core/limits';
import { Field } from '../dialogs/frame';

interface Props {
  /** The cell of the latest preview, if that succeeded. */
  readonly shown: Size | undefined;
  readonly onChange: (changed: ImportOptions) => void;
}

/** A few far-reaching glyphs can make the automatic cell twice as large as the letters need. */
export function CellFields({ shown, onChange }: Props): ReactNode {
  const [typed, setTyped] = useState<Partial<Size>>({});
  const [automatic, setAutomatic] = useState(shown);
  if (shown && shown !== automatic && !typed.width && !typed.height) setAutomatic(shown);

  const change = (sides: Partial<Size>): void => {
    setTyped(sides);
    const { width = automatic?.width, height = automatic?.height } = sides;
    const isForced = (sides.width ?? sides.height) && width && height;
    onChange({ cellSize: isForced ? { width, height } : undefined });
  };
  return (
    <div className="field">
      <div className="row">
        {(['width', 'height'] as const).map((side) => (
          <Field
            key={side}
            label={`Cell ${side}`}
            type="number"
            min={1}
            max={MAX_CELL_SIDE_PX}
            placeholder={String(automatic?.[side] ?? '')}
            onChange={({ target }) =>
              target.validity.valid &&
              change({ ...typed, [side]: target.valueAsNumber || undefined })
            }
          />
        ))}
      </div>
      <p className="quiet-text">Left empty, it holds every glyph. Those too large become drafts.</p>
    </div>
  );
}
