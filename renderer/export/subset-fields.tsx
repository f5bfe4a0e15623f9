import type { ReactNode } from 'react';
import type { ExportChoices, Subset } from '../../core/api/export';
import { ENCODINGS } from '../../core/unicode/encodings';
import { nearbyFolder } from '../actions/project';
import { choosePath } from '../dialogs/file-chooser';
import { Field } from '../dialogs/frame';
import { baseName } from '../paths';
import { reportFailure } from '../state/notices';

/** What the designer has entered. It is kept while "All" is chosen. */
export interface SubsetDraft extends Subset {
  readonly isWhole: boolean;
}

export function draftOf(subset: Subset): SubsetDraft {
  return { ...subset, isWhole: Object.keys(subset).length === 0 };
}

/** Undefined while a subset is wanted and nothing is chosen yet. */
export function subsetOf({
  isWhole,
  ranges,
  blocks,
  textFile,
  encoding,
}: SubsetDraft): Subset | undefined {
  if (isWhole) return {};
  const subset = {
    ...(ranges?.trim() && { ranges }),
    ...(blocks?.length && { blocks }),
    ...(textFile && { textFile }),
    ...(textFile && encoding && { encoding }),
  };
  return Object.keys(subset).length > 0 ? subset : undefined;
}

export function describeSubset({ ranges, blocks = [], textFile }: Subset): string {
  return (
    [ranges, ...blocks, textFile && baseName(textFile)].filter(Boolean).join(', ') || 'All glyphs'
  );
}

interface Props {
  readonly blocks: ExportChoices['blocks'];
  readonly draft: SubsetDraft;
  readonly onChange: (draft: SubsetDraft) => void;
}

function TextFileField({ draft, onChange }: Omit<Props, 'blocks'>): ReactNode {
  const choose = async (): Promise<void> => {
    const title = 'Choose a text file';
    const textFile = await choosePath({ purpose: 'openFile', title, startFolder: nearbyFolder() });
    if (textFile) onChange({ ...draft, textFile, encoding: undefined });
  };
  if (!draft.textFile)
    return (
      <button type="button" onClick={() => void choose().catch(reportFailure)}>
        Characters of a Text File…
      </button>
    );
  return (
    <>
      <div className="row">
        <span className="ellipsis spacer" title={draft.textFile}>
          {baseName(draft.textFile)}
        </span>
        <button type="button" onClick={() => onChange({ ...draft, textFile: undefined })}>
          Remove
        </button>
      </div>
      <select
        aria-label="Encoding"
        value={draft.encoding ?? ''}
        onChange={({ target }) => onChange({ ...draft, encoding: target.value })}
      >
        <option value="">UTF-8 or UTF-16</option>
        {Object.entries(ENCODINGS).map(([id, label]) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
    </>
  );
}

export function SubsetFields({ blocks, draft, onChange }: Props): ReactNode {
  const chosen = draft.blocks ?? [];
  // A remembered block that has since lost its glyphs must still be there to untick.
  const emptied = chosen
    .filter((name) => !blocks.some((block) => block.name === name))
    .map((name) => ({ name, glyphCount: 0 }));
  const toggle = (name: string): void =>
    onChange({
      ...draft,
      blocks: chosen.includes(name) ? chosen.filter((each) => each !== name) : [...chosen, name],
    });
  return (
    <>
      <div className="row" role="radiogroup" aria-label="Glyphs">
        {[true, false].map((isWhole) => (
          <label key={String(isWhole)} className="row">
            <input
              type="radio"
              name="subset"
              checked={draft.isWhole === isWhole}
              onChange={() => onChange({ ...draft, isWhole })}
            />
            {isWhole ? 'All glyphs' : 'A subset'}
          </label>
        ))}
      </div>
      {!draft.isWhole && (
        <div className="export-subset">
          <div className="list" role="group" aria-label="Blocks">
            {[...blocks, ...emptied].map(({ name, glyphCount }) => (
              <label key={name} className="row">
                <input
                  type="checkbox"
                  checked={chosen.includes(name)}
                  onChange={() => toggle(name)}
                />
                <span className="ellipsis spacer">{name}</span>
                <span className="quiet-text">{glyphCount.toLocaleString('en')}</span>
              </label>
            ))}
          </div>
          <div className="export-column">
            <Field
              label="Ranges, in hexadecimal"
              placeholder="20-7E, A0-FF"
              value={draft.ranges ?? ''}
              onChange={({ target }) => onChange({ ...draft, ranges: target.value })}
            />
            <TextFileField draft={draft} onChange={onChange} />
          </div>
        </div>
      )}
    </>
  );
}
