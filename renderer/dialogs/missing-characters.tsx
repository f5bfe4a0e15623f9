import './finding.css';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { TextScan } from '../../core/api/unicode';
import { type Standing, canQueue, standingOf } from '../../core/document/coverage';
import { messageOf } from '../../core/errors';
import { displayCharacter, formatCodePoint, toHex } from '../../core/unicode/code-point';
import { ENCODINGS, type Encoding } from '../../core/unicode/encodings';
import type { CharacterUse } from '../../core/unicode/text-characters';
import { countOf } from '../../core/words';
import { describeStanding, queueCharacters } from '../actions/finding';
import { nearbyFolder } from '../actions/project';
import { call } from '../api';
import { baseName } from '../paths';
import { notify, reportFailure } from '../state/notices';
import { currentFont } from '../state/project';
import { choosePath } from './file-chooser';
import { DialogFrame } from './frame';
import { type Close, showDialog } from './host';

type Source = { readonly text: string } | { readonly path: string; readonly encoding?: Encoding };
type Lack = CharacterUse & { readonly standing: Standing };

const MAX_LISTED = 200;
const NO_SCAN: TextScan = { encoding: null, sample: '', characters: [] };

/** The last answer, which stays in view while the next is awaited. */
function useScan(source: Source, readsEscapes: boolean): { scan: TextScan; isStale: boolean } {
  const [answer, setAnswer] = useState({ scan: NO_SCAN, source, readsEscapes });
  useEffect(() => {
    let isWanted = true;
    const request =
      'path' in source
        ? call('scanTextFile', { ...source, readsEscapes })
        : call('scanText', { ...source, readsEscapes });
    void request
      .catch((error: unknown) => ({ ...NO_SCAN, objection: messageOf(error) }))
      .then((scan) => isWanted && setAnswer({ scan, source, readsEscapes }));
    return () => void (isWanted = false);
  }, [source, readsEscapes]);
  const isStale = answer.source !== source || answer.readsEscapes !== readsEscapes;
  return { scan: answer.scan, isStale };
}

function LackList({ title, lacks }: { title: string; lacks: readonly Lack[] }): ReactNode {
  if (lacks.length === 0) return null;
  return (
    <>
      <h3 className="heading">
        {title} ({lacks.length.toLocaleString('en')})
      </h3>
      <ul aria-label={title}>
        {lacks.slice(0, MAX_LISTED).map(({ codePoint, count }) => (
          <li
            key={codePoint}
            title={`${formatCodePoint(codePoint)}, used ${countOf(count, 'time')}`}
          >
            <span className="mono">{displayCharacter(codePoint)}</span>
            <small className="mono quiet-text">{toHex(codePoint)}</small>
          </li>
        ))}
      </ul>
      {lacks.length > MAX_LISTED && (
        <p className="quiet-text">and {countOf(lacks.length - MAX_LISTED, 'more', 'more')}</p>
      )}
    </>
  );
}

function summaryOf(usedCount: number, lackCount: number): string {
  if (usedCount === 0) return 'The characters that the font lacks will be listed here.';
  const used = countOf(usedCount, 'different character');
  return lackCount === 0
    ? `The font has every one of the text's characters.`
    : `The font lacks ${lackCount.toLocaleString('en')} of ${used}.`;
}

function MissingCharactersDialog({ close }: { close: Close<number[]> }): ReactNode {
  const [source, setSource] = useState<Source>({ text: '' });
  const [readsEscapes, setReadsEscapes] = useState(true);
  const { scan, isStale } = useScan(source, readsEscapes);
  const lacks = useMemo(
    () =>
      scan.characters
        .map((use) => ({ ...use, standing: standingOf(currentFont(), use.codePoint) }))
        .filter(({ standing }) => standing !== 'glyph'),
    [scan],
  );
  const toQueue = lacks.filter(({ standing }) => canQueue(standing));
  const pickFile = async (): Promise<void> => {
    const title = 'Choose a text file';
    const path = await choosePath({ purpose: 'openFile', title, startFolder: nearbyFolder() });
    if (path) setSource({ path });
  };

  return (
    <DialogFrame
      title="Find missing characters"
      className="missing-dialog"
      submitLabel={
        toQueue.length > 0 ? `Queue ${toQueue.length.toLocaleString('en')} as To Do` : undefined
      }
      onSubmit={() =>
        !isStale && toQueue.length > 0 && close(toQueue.map(({ codePoint }) => codePoint))
      }
      onCancel={close}
      objection={scan.objection}
    >
      {'path' in source ? (
        <>
          <div className="row">
            <strong className="ellipsis spacer" title={source.path}>
              {baseName(source.path)}
            </strong>
            <label className="row">
              Encoding
              <select
                value={source.encoding ?? scan.encoding ?? ''}
                onChange={(event) =>
                  setSource({ ...source, encoding: event.target.value as Encoding })
                }
              >
                <option value="" disabled>
                  Choose…
                </option>
                {Object.entries(ENCODINGS).map(([id, label]) => (
                  <option key={id} value={id}>
                    {label}
                  </option>
                ))}
              </select>
            </label>
          </div>
          <textarea aria-label="Preview of the file" readOnly wrap="off" value={scan.sample} />
        </>
      ) : (
        <textarea
          aria-label="Text to check"
          placeholder="Paste the text that the font must be able to show."
          autoFocus
          spellCheck={false}
          value={source.text}
          onChange={(event) => setSource({ text: event.target.value })}
        />
      )}
      <div className="row">
        <label className="row spacer">
          <input
            type="checkbox"
            checked={readsEscapes}
            onChange={(event) => setReadsEscapes(event.target.checked)}
          />
          {'Read \\u00E9 as é'}
        </label>
        {'path' in source && (
          <button type="button" onClick={() => setSource({ text: '' })}>
            Paste Text Instead
          </button>
        )}
        <button type="button" onClick={() => void pickFile().catch(reportFailure)}>
          Choose File…
        </button>
      </div>
      <div
        className="list lack-lists"
        role="group"
        aria-label="Missing characters"
        aria-busy={isStale}
        tabIndex={0}
      >
        <p role="status" className={scan.characters.length > 0 ? undefined : 'quiet-text'}>
          {summaryOf(scan.characters.length, lacks.length)}
        </p>
        <LackList title="To queue" lacks={toQueue} />
        {(['blue', 'green', 'stray'] as const).map((standing) => (
          <LackList
            key={standing}
            title={standing === 'blue' ? 'Already to do' : describeStanding(standing)}
            lacks={lacks.filter((lack) => lack.standing === standing)}
          />
        ))}
      </div>
    </DialogFrame>
  );
}

export async function findMissingCharacters(): Promise<void> {
  const codePoints = await showDialog<number[]>((close) => (
    <MissingCharactersDialog close={close} />
  ));
  if (!codePoints) return;
  queueCharacters(codePoints);
  notify('success', `Queued ${countOf(codePoints.length, 'character')}. N goes to the next.`);
}
