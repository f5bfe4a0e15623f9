import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FormatChoice, ListedTarget } from '../../core/api/export';
import { baseName } from '../paths';
import { describeSubset } from './subset-fields';

interface Props {
  readonly targets: readonly ListedTarget[];
  readonly formats: readonly FormatChoice[];
  readonly onPick: (target: ListedTarget) => void;
  readonly onForget: (target: ListedTarget) => void;
}

export function TargetList({ targets, formats, onPick, onForget }: Props): ReactNode {
  if (targets.length === 0)
    return (
      <p className="quiet-text">
        Each export is kept here, and File &gt; Export Again repeats them all.
      </p>
    );
  return (
    <ul className="export-targets" aria-label="Targets">
      {targets.map((target) => {
        const format = formats.find(({ id }) => id === target.formatId);
        const name = baseName(target.path);
        return (
          <li key={`${target.formatId}:${target.path}`} className="row">
            <button
              type="button"
              className="quiet spacer"
              title={target.path}
              disabled={!format}
              onClick={() => onPick(target)}
            >
              <span className="ellipsis">{name}</span>
              <small className="ellipsis quiet-text">
                {format?.label ?? target.formatId} ·{' '}
                {target.source && `${baseName(target.source.path)} · `}
                {describeSubset(target.subset)}
              </small>
            </button>
            <button
              type="button"
              className="icon"
              aria-label={`Forget ${name}`}
              title="Forget this target. Its files stay."
              onClick={() => onForget(target)}
            >
              <X />
            </button>
          </li>
        );
      })}
    </ul>
  );
}
