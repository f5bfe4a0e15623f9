import { type ReactNode, useState } from 'react';
import {
  ANY_INK,
  type GridOrder,
  type GridSettings,
  MAX_GRID_SPACING_PX,
} from '../../core/formats/grid/settings';
import { MAX_CELL_SIDE_PX } from '../../core/limits';
import { formatCodePoint, parseCodePoint } from '../../core/unicode/code-point';
import { Field } from '../dialogs/frame';
import { WholeNumberInput } from '../ui/whole-number-input';

interface Props {
  readonly settings: GridSettings;
  readonly onChange: (changed: Partial<GridSettings>) => void;
}

const ORDERS: Record<GridOrder['kind'], { label: string; initial: GridOrder }> = {
  from: { label: 'In Unicode order', initial: { kind: 'from', firstCodePoint: 0x20 } },
  cp437: { label: 'Code page 437', initial: { kind: 'cp437' } },
  list: { label: 'As listed', initial: { kind: 'list', characters: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' } },
};

function FirstCodePoint({
  value,
  onChange,
}: {
  value: number;
  onChange: (value: number) => void;
}): ReactNode {
  const [draft, setDraft] = useState<string>();
  return (
    <Field
      label="First code point"
      value={draft ?? formatCodePoint(value)}
      aria-invalid={draft !== undefined && parseCodePoint(draft) === undefined}
      onBlur={() => setDraft(undefined)}
      onChange={({ target }) => {
        setDraft(target.value);
        const codePoint = parseCodePoint(target.value);
        if (codePoint !== undefined) onChange(codePoint);
      }}
    />
  );
}

export function GridFields({ settings, onChange }: Props): ReactNode {
  const { cellSize, ink, order } = settings;
  return (
    <>
      <div className="import-numbers">
        <span aria-hidden>Cell</span>
        {(['width', 'height'] as const).map((side) => (
          <WholeNumberInput
            key={side}
            aria-label={`Cell ${side}`}
            title={`Cell ${side}`}
            min={1}
            max={MAX_CELL_SIDE_PX}
            value={cellSize[side]}
            onChange={(value) => onChange({ cellSize: { ...cellSize, [side]: value } })}
          />
        ))}
        {(['margin', 'gap'] as const).flatMap((key) => {
          const name = key === 'gap' ? 'Gap' : 'Margin';
          return [
            <span key={key} aria-hidden>
              {name}
            </span>,
            ...(['x', 'y'] as const).map((axis) => {
              const label = `${name} ${axis === 'x' ? 'across' : 'down'}`;
              return (
                <WholeNumberInput
                  key={label}
                  aria-label={label}
                  title={label}
                  min={0}
                  max={MAX_GRID_SPACING_PX}
                  value={settings[key][axis]}
                  onChange={(value) => onChange({ [key]: { ...settings[key], [axis]: value } })}
                />
              );
            }),
          ];
        })}
        <span aria-hidden>Ink</span>
        <input
          type="color"
          aria-label="Ink colour"
          disabled={ink === ANY_INK}
          value={ink === ANY_INK ? '#ffffff' : ink}
          onChange={({ target }) => onChange({ ink: target.value })}
        />
        <label className="row" title="Whatever is not background is ink">
          <input
            type="checkbox"
            aria-label="Any colour is ink"
            checked={ink === ANY_INK}
            onChange={({ target }) => onChange({ ink: target.checked ? ANY_INK : '#ffffff' })}
          />
          Any
        </label>
      </div>
      <label className="field">
        <span>Characters</span>
        <select
          value={order.kind}
          onChange={({ target }) =>
            onChange({ order: ORDERS[target.value as GridOrder['kind']].initial })
          }
        >
          {Object.entries(ORDERS).map(([kind, { label }]) => (
            <option key={kind} value={kind}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {order.kind === 'from' && (
        <FirstCodePoint
          value={order.firstCodePoint}
          onChange={(firstCodePoint) => onChange({ order: { kind: 'from', firstCodePoint } })}
        />
      )}
      {order.kind === 'list' && (
        <textarea
          aria-label="Character list"
          rows={3}
          spellCheck={false}
          value={order.characters}
          onChange={({ target }) => onChange({ order: { kind: 'list', characters: target.value } })}
        />
      )}
    </>
  );
}
