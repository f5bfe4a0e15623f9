import { type ComponentProps, type ReactNode, useState } from 'react';
import { clamp } from '../../core/raster/raster';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** Called only with a whole number in range. */
  readonly onChange: (value: number) => void;
}

export function WholeNumberInput({ value, onChange, ...input }: Props): ReactNode {
  // What is being typed may not be a number yet, as the "-" of "-1" is not.
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <input
      type="number"
      {...input}
      value={draft ?? value}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => {
        const isSound = target.value !== '' && target.validity.valid;
        setDraft(isSound && target.value !== '-0' ? null : target.value);
        if (isSound) onChange(target.valueAsNumber);
      }}
      onBlur={() => {
        if (draft) onChange(clamp(Math.round(Number(draft)), input.min, input.max));
        setDraft(null);
      }}
    />
  );
}
