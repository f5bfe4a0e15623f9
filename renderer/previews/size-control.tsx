import { type ReactNode, useState } from 'react';
import { clamp } from '../../core/raster/raster';
import { MAX_SIZE_PX, MIN_SIZE_PX } from './settings';

interface SizeProps {
  readonly sizePx: number;
  readonly onChange: (sizePx: number) => void;
}

export function SizeControl({ sizePx, onChange }: SizeProps): ReactNode {
  // What is being typed may not be a size yet, as the "1" of "16" is not.
  const [draft, setDraft] = useState<string | null>(null);
  const settle = (): void => {
    if (draft) onChange(clamp(Number(draft), MIN_SIZE_PX, MAX_SIZE_PX));
    setDraft(null);
  };
  return (
    <div className="preview-size">
      <span className="quiet-text">Size</span>
      <input
        type="range"
        aria-label="Preview size"
        min={MIN_SIZE_PX}
        max={MAX_SIZE_PX}
        step={0.5}
        value={sizePx}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <input
        type="number"
        aria-label="Preview size in pixels"
        min={MIN_SIZE_PX}
        max={MAX_SIZE_PX}
        step="any"
        value={draft ?? sizePx}
        onChange={({ target }) => {
          setDraft(target.value);
          if (target.value && target.validity.valid) onChange(target.valueAsNumber);
        }}
        onBlur={settle}
        onKeyDown={({ key }) => key === 'Enter' && settle()}
      />
    </div>
  );
}
