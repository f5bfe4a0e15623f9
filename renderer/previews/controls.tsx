// Each control is bound to one option, and is disabled in a scene that ignores it.
import { type ReactNode, useState } from 'react';
import { clamp } from '../../core/raster/raster';
import { CHOICES, type NameOf, type OptionName, RANGES } from './options';
import { currentOptions, setOptions, useOptions } from './state';
import { isHeeded } from './to-settings';

interface Bound<Name extends OptionName> {
  readonly name: Name;
  readonly label: string;
}

interface NumberProps extends Bound<NameOf<number>> {
  /** The accessible names of the slider and of the number beside it, if `label` does not say enough. */
  readonly sliderName?: string;
  readonly fullName?: string;
  /** The effect that it belongs to, which a change turns on. */
  readonly enables?: NameOf<boolean>;
}

export function NumberControl(props: NumberProps): ReactNode {
  const { name, label, fullName = label, sliderName = `${fullName} slider`, enables } = props;
  const options = useOptions();
  const [min, max, step] = RANGES[name];
  // What is being typed may not be in range yet, as the "1" of a size of "16" is not.
  const [typed, setTyped] = useState<{ text: string; value: number } | null>(null);
  // A change from elsewhere, such as the wheel over the map, replaces it.
  const draft = typed?.value === options[name] ? typed.text : null;
  const change = (value: number): void =>
    setOptions({ [name]: value, ...(enables && { [enables]: true }) });
  const settle = (): void => {
    if (draft) change(clamp(Number(draft), min, max));
    setTyped(null);
  };
  const shared = { min, max, disabled: !isHeeded(name, options) };
  return (
    <div className="option" data-idle={enables && !options[enables] ? '' : undefined}>
      <span aria-disabled={shared.disabled}>{label}</span>
      <input
        {...shared}
        type="range"
        aria-label={sliderName}
        step={step}
        value={options[name]}
        onChange={({ target }) => change(target.valueAsNumber)}
      />
      <input
        {...shared}
        type="number"
        aria-label={fullName}
        step={name === 'sizePx' ? 'any' : step}
        value={draft ?? Number(options[name].toFixed(2))}
        onChange={({ target }) => {
          const isInRange = target.valueAsNumber >= min && target.valueAsNumber <= max;
          if (isInRange) change(target.valueAsNumber);
          setTyped({ text: target.value, value: currentOptions()[name] });
        }}
        onBlur={settle}
        onKeyDown={({ key }) => key === 'Enter' && settle()}
      />
    </div>
  );
}

interface ChoiceProps extends Bound<keyof typeof CHOICES> {
  /** Instead of storing the choice. */
  readonly onChoose?: (value: string) => void;
}

export function ChoiceControl({ name, label, onChoose }: ChoiceProps): ReactNode {
  const options = useOptions();
  return (
    <label className="option">
      <span>{label}</span>
      <select
        aria-label={label}
        disabled={!isHeeded(name, options)}
        value={options[name]}
        onChange={({ target }) =>
          onChoose ? onChoose(target.value) : setOptions({ [name]: target.value })
        }
      >
        {Object.entries(CHOICES[name]).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

function ColorWell({
  name,
  label,
  enables,
}: Bound<NameOf<string>> & Pick<NumberProps, 'enables'>): ReactNode {
  const options = useOptions();
  return (
    <input
      type="color"
      aria-label={label}
      disabled={!isHeeded(name, options)}
      value={options[name]}
      onChange={({ target }) =>
        setOptions({ [name]: target.value, ...(enables && { [enables]: true }) })
      }
    />
  );
}

export function ColorControl({ name, label }: Bound<NameOf<string>>): ReactNode {
  return (
    <label className="option">
      <span className="spacer">{label}</span>
      <ColorWell name={name} label={`${label} colour`} />
    </label>
  );
}

/** `color` is the option that holds the colour of what it turns on. */
export function SwitchControl({
  name,
  label,
  color,
}: Bound<NameOf<boolean>> & { readonly color?: NameOf<string> }): ReactNode {
  const options = useOptions();
  return (
    <div className="option">
      <label className="spacer">
        <input
          type="checkbox"
          disabled={!isHeeded(name, options)}
          checked={options[name]}
          onChange={({ target }) => setOptions({ [name]: target.checked })}
        />
        {label}
      </label>
      {color && <ColorWell name={color} label={`${label} colour`} enables={name} />}
    </div>
  );
}
