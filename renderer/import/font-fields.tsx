import type { ReactNode } from 'react';
import type { ImportOptions } from '../../core/import/options';
import { type ImportPreview, OUTLINE_FORMAT_IDS } from '../../core/import/preview';
import { MAX_CELL_SIDE_PX } from '../../core/limits';
import { Field } from '../dialogs/frame';

/** Their files may not say which characters the codes stand for. */
const CHARSET_FORMAT_IDS = ['bdf', 'pcf', 'psf', 'bmfont'];
const CHARSETS = {
  unicode: 'Unicode',
  cp437: 'Western (DOS 437)',
  cp850: 'Western (DOS 850)',
  'iso8859-1': 'Western (ISO 8859-1)',
  'iso8859-15': 'Western (ISO 8859-15)',
  cp1252: 'Western (Windows-1252)',
  macintosh: 'Western (Mac Roman)',
  'iso8859-2': 'Central European (ISO 8859-2)',
  cp1250: 'Central European (Windows-1250)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  cp866: 'Cyrillic (DOS 866)',
  cp1251: 'Cyrillic (Windows-1251)',
  'iso8859-7': 'Greek (ISO 8859-7)',
  'iso8859-8': 'Hebrew (ISO 8859-8)',
  'iso8859-9': 'Turkish (ISO 8859-9)',
};

interface Props {
  readonly preview: ImportPreview;
  readonly options: ImportOptions;
  readonly onChange: (changed: ImportOptions) => void;
}

/** The options that matter for a format. */
export function FontFields({ preview: { formatId }, options, onChange }: Props): ReactNode {
  const percent = Math.round((options.threshold ?? 0.5) * 100);
  if (OUTLINE_FORMAT_IDS.includes(formatId)) {
    return (
      <>
        <Field
          label="Size in pixels"
          type="number"
          min={1}
          max={MAX_CELL_SIDE_PX}
          step="any"
          placeholder="Automatic"
          hint="Left empty, a pixel font gets its own size."
          onChange={({ target }) =>
            target.validity.valid && onChange({ sizePx: target.valueAsNumber || undefined })
          }
        />
        <label className="field">
          <span>Threshold: {percent}%</span>
          <input
            type="range"
            min={5}
            max={95}
            step={5}
            value={percent}
            onChange={({ target }) => onChange({ threshold: target.valueAsNumber / 100 })}
          />
        </label>
      </>
    );
  }
  if (!CHARSET_FORMAT_IDS.includes(formatId)) return null;
  return (
    <label className="field">
      <span>Character set</span>
      <select
        value={options.charset ?? ''}
        onChange={({ target }) => onChange({ charset: target.value || undefined })}
      >
        <option value="">Automatic</option>
        {Object.entries(CHARSETS).map(([id, label]) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}
