import { type ReactNode, useEffect, useState } from 'react';
import type { ExportSource, SourceFacts } from '../../core/api/export';
import { nearbyFolder } from '../actions/project';
import { call } from '../api';
import { choosePath } from '../dialogs/file-chooser';
import { baseName, parentFolder } from '../paths';
import { reportFailure } from '../state/notices';
import { currentFont } from '../state/project';

/** Undefined until the file has been read, and if it cannot be. */
export function useSourceFacts(path: string | undefined): SourceFacts | undefined {
  const [answer, setAnswer] = useState<{ path: string; facts: SourceFacts }>();
  useEffect(() => {
    if (!path) return undefined;
    let isWanted = true;
    call('describeExportSource', { path }).then(
      (facts) => isWanted && setAnswer({ path, facts }),
      // The preview reads the same file, and says what is wrong with it.
      () => undefined,
    );
    return () => {
      isWanted = false;
    };
  }, [path]);
  return answer?.path === path ? answer?.facts : undefined;
}

interface Props {
  /** Undefined for the open project. */
  readonly source: ExportSource | undefined;
  /** An outline font is to become pixels. */
  readonly needsSize: boolean;
  readonly onChange: (source: ExportSource | undefined) => void;
}

export function SourceField({ source, needsSize, onChange }: Props): ReactNode {
  const choose = async (): Promise<void> => {
    const path = await choosePath({
      purpose: 'openFile',
      title: 'Choose a font to export',
      startFolder: source ? parentFolder(source.path) : nearbyFolder(),
    });
    if (path) onChange({ path });
  };
  return (
    <div className="row export-source" role="group" aria-label="Source">
      <span className="quiet-text">From</span>
      <span className="ellipsis spacer" title={source?.path}>
        {source ? baseName(source.path) : currentFont().info.name}
      </span>
      {source && needsSize && (
        <label className="row">
          Size in pixels
          <input
            type="number"
            min={1}
            step="any"
            placeholder="Auto"
            value={source.sizePx ?? ''}
            onChange={({ target: { valueAsNumber } }) =>
              onChange({ ...source, sizePx: valueAsNumber > 0 ? valueAsNumber : undefined })
            }
          />
        </label>
      )}
      {source && (
        <button type="button" className="quiet" onClick={() => onChange(undefined)}>
          Use This Project
        </button>
      )}
      <button type="button" className="quiet" onClick={() => void choose().catch(reportFailure)}>
        Another Font…
      </button>
    </div>
  );
}
