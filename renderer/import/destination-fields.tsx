import type { ReactNode } from 'react';
import type { MergeChoices, MergePlan } from '../../core/import/merge';
import { countOf } from '../../core/words';

export interface Destination extends MergeChoices {
  readonly merges: boolean;
}

interface Props {
  readonly openFontName: string;
  readonly destination: Destination;
  /** Present while merging. */
  readonly plan?: MergePlan;
  readonly onChange: (destination: Destination) => void;
}

export function DestinationFields({ openFontName, destination, plan, onChange }: Props): ReactNode {
  const toggle = (key: keyof MergeChoices, label: string): ReactNode => (
    <label className="row import-choice">
      <input
        type="checkbox"
        checked={destination[key]}
        onChange={({ target }) => onChange({ ...destination, [key]: target.checked })}
      />
      {label}
    </label>
  );
  const grown = plan?.grownFrame?.cellSize;
  return (
    <div className="import-destination" role="radiogroup" aria-label="Import into">
      {[false, true].map((merges) => (
        <label key={`${merges}`} className="row">
          <input
            type="radio"
            name="destination"
            checked={destination.merges === merges}
            onChange={() => onChange({ ...destination, merges })}
          />
          <span className="ellipsis">
            {merges ? `Merge into ${openFontName}` : 'Make a new font'}
          </span>
        </label>
      ))}
      {plan &&
        plan.clashCount > 0 &&
        toggle('replacesGlyphs', `Replace ${countOf(plan.clashCount, 'existing glyph')}`)}
      {grown && toggle('growsCell', `Grow the cell to ${grown.width}x${grown.height}`)}
    </div>
  );
}
