import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ExportRecipe } from '../../core/api/export';
import type { FormatOption } from '../../core/formats/entry';
import { namesFont } from '../../core/formats/options';
import { nearbyFolder } from '../actions/project';
import { choosePath } from '../dialogs/file-chooser';
import { baseName } from '../paths';
import { reportFailure } from '../state/notices';

type Values = ExportRecipe['options'];

interface ControlProps {
  readonly option: FormatOption;
  readonly value: Values[string] | undefined;
  /** Undefined leaves it to the default. */
  readonly onChange: (value: Values[string] | undefined) => void;
}

function FontControl({ option, value, onChange }: ControlProps): ReactNode {
  const choose = async (): Promise<void> => {
    onChange(
      await choosePath({ purpose: 'openFile', title: option.label, startFolder: nearbyFolder() }),
    );
  };
  if (!value)
    return (
      <button type="button" onClick={() => void choose().catch(reportFailure)}>
        Choose…
      </button>
    );
  return (
    <button type="button" title={`Stop using ${value}`} onClick={() => onChange(undefined)}>
      <span className="ellipsis">{baseName(String(value))}</span>
      <X aria-hidden />
    </button>
  );
}

function OptionControl({ option, value, onChange }: ControlProps): ReactNode {
  if (namesFont(option.id))
    return <FontControl option={option} value={value} onChange={onChange} />;
  switch (option.kind) {
    case 'switch':
      return (
        <input
          type="checkbox"
          checked={value === true}
          onChange={({ target }) => onChange(target.checked || undefined)}
        />
      );
    case 'choice':
      return (
        <select
          value={String(value ?? option.default)}
          onChange={({ target }) => onChange(target.value)}
        >
          {option.choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      );
    case 'number':
      return (
        <input
          type="number"
          min={option.min}
          max={option.max}
          step={option.isWhole ? 1 : 'any'}
          placeholder={String(option.default ?? 'Auto')}
          value={String(value ?? '')}
          onChange={({ target }) =>
            onChange(target.value === '' ? undefined : target.valueAsNumber)
          }
        />
      );
    case 'text':
      return (
        <input
          spellCheck={false}
          value={String(value ?? '')}
          onChange={({ target }) => onChange(target.value || undefined)}
        />
      );
  }
}

interface Props {
  readonly options: readonly FormatOption[];
  readonly values: Values;
  readonly onChange: (values: Values) => void;
}

export function OptionFields({ options, values, onChange }: Props): ReactNode {
  if (options.length === 0) return null;
  return (
    <div className="export-options" role="group" aria-label="Options">
      {options.map((option) => {
        const { [option.id]: value, ...others } = values;
        return (
          <label key={option.id} className="row">
            <span className="spacer">{option.label}</span>
            <OptionControl
              option={option}
              value={value}
              onChange={(next) =>
                onChange(next === undefined ? others : { ...values, [option.id]: next })
              }
            />
          </label>
        );
      })}
    </div>
  );
}
