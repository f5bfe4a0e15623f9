import './import.css';
import { type ReactNode, useMemo, useState } from 'react';
import { FontDocument } from '../../core/document/document';
import type { GridSettings } from '../../core/formats/grid/settings';
import { type MergePlan, planMerge } from '../../core/import/merge';
import type { ImportOptions } from '../../core/import/options';
import { countOf } from '../../core/words';
import { DialogFrame } from '../dialogs/frame';
import type { Close } from '../dialogs/host';
import { baseName } from '../paths';
import { useFont } from '../state/project';
import { CellFields } from './cell-fields';
import { type Destination, DestinationFields } from './destination-fields';
import { FontFields } from './font-fields';
import { FontSample } from './font-sample';
import { GridFields } from './grid-fields';
import { GridPicture } from './grid-picture';
import { usePreview } from './use-preview';

export interface ImportDecision {
  readonly previewId: string;
  readonly incoming: FontDocument;
  /** Absent for a new font. */
  readonly plan?: MergePlan;
}

interface Props {
  readonly path: string;
  readonly onSubmit: (decision: ImportDecision) => void;
  readonly close: Close<never>;
}

function describePlan({ glyphs, replacedCount }: MergePlan): string {
  if (glyphs.size === 0) return '';
  return `Adds ${countOf(glyphs.size - replacedCount, 'glyph')} and replaces ${replacedCount || 'none'}.`;
}

export function ImportDialog({ path, onSubmit, close }: Props): ReactNode {
  const openFont = useFont();
  const [options, setOptions] = useState<ImportOptions>({});
  const [destination, setDestination] = useState<Destination>({
    merges: false,
    replacesGlyphs: false,
    growsCell: false,
  });
  const { preview, previewId, failure, progress } = usePreview(path, options);
  const font = failure ? undefined : preview?.font;
  const incoming = useMemo(() => font && new FontDocument(font.data), [font]);
  const plan = useMemo(
    () => (incoming && destination.merges ? planMerge(openFont, incoming, destination) : undefined),
    [openFont, incoming, destination],
  );
  const isReading = progress !== undefined;
  const settings = useMemo(
    () => preview?.grid && { ...preview.grid.settings, ...options.grid },
    [preview, options],
  );
  const changeOptions = (changed: ImportOptions): void => setOptions({ ...options, ...changed });
  const changeGrid = (changed: Partial<GridSettings>): void =>
    setOptions({ grid: { ...options.grid, ...changed } });
  const warnings = [...(font?.warnings ?? []), ...(plan?.warnings ?? [])];
  const cell = incoming?.info.cellSize;
  const canImport = incoming && !isReading && plan?.glyphs.size !== 0;
  // Blank where the status line gives the reason already.
  const objection = incoming && !isReading ? 'There is no glyph to add.' : ' ';

  return (
    <DialogFrame
      title={`Import ${baseName(path)}`}
      className={preview ? 'wide import-dialog' : 'import-dialog'}
      onSubmit={() => canImport && onSubmit({ previewId, incoming, plan })}
      onCancel={close}
      submitLabel={preview || isReading ? 'Import' : undefined}
      objection={canImport ? undefined : objection}
    >
      {preview && (
        <div className="import-columns">
          <div className="import-views">
            {preview.grid && settings && (
              <GridPicture
                png={preview.grid.png}
                settings={settings}
                onPick={(ink) => changeGrid({ ink })}
              />
            )}
            {incoming ? (
              <FontSample font={incoming} />
            ) : (
              <div className="import-view import-sample" />
            )}
          </div>
          <div className="import-fields">
            {settings ? (
              <GridFields settings={settings} onChange={changeGrid} />
            ) : (
              <>
                <FontFields preview={preview} options={options} onChange={changeOptions} />
                <CellFields shown={cell} onChange={changeOptions} />
              </>
            )}
            <DestinationFields
              openFontName={openFont.info.name}
              destination={destination}
              plan={plan}
              onChange={setDestination}
            />
          </div>
        </div>
      )}
      <div className="row">
        <p role="status" className={failure ? 'error-text spacer' : 'spacer'}>
          {failure ??
            (font && cell
              ? `${preview?.formatLabel}: ${countOf(font.glyphCount, 'glyph')} in ${cell.width}x${cell.height} cells. ${plan ? describePlan(plan) : ''}`
              : 'Reading the file…')}
        </p>
        {isReading && <progress aria-label="Reading" value={progress} />}
      </div>
      {preview && (
        <ul className="import-warnings" aria-label="What cannot be kept" tabIndex={0}>
          {warnings.map((warning, index) => (
            <li key={index}>{warning}</li>
          ))}
          {font && warnings.length === 0 && <li className="quiet-text">Nothing is left out.</li>}
        </ul>
      )}
    </DialogFrame>
  );
}
