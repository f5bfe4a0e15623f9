import './export.css';
import { CircleCheck, CircleHelp, CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ExportResult, ExportSummary } from '../../core/api/export';
import { countOf } from '../../core/words';
import { useJobShare } from './jobs';

const MAX_LISTED_WARNINGS = 50;
const VERDICT_ICONS = { matches: <CircleCheck />, differs: <CircleX />, unchecked: <CircleHelp /> };

export function describeSize({ byteLength, compiledByteLength, fileCount }: ExportSummary): string {
  if (compiledByteLength) return `${countOf(compiledByteLength, 'byte')} once compiled`;
  const bytes = countOf(byteLength, 'byte');
  return fileCount > 1 ? `${bytes} in ${countOf(fileCount, 'file')}` : bytes;
}

export function JobProgress({ jobId, label }: { jobId: string; label: string }): ReactNode {
  return (
    <label className="export-progress">
      <span className="quiet-text">{label}</span>
      <progress value={useJobShare(jobId)} />
    </label>
  );
}

export function Summary({ summary }: { summary: ExportSummary }): ReactNode {
  const { glyphCount, warnings } = summary;
  const restCount = warnings.length - MAX_LISTED_WARNINGS;
  return (
    <>
      <p role="status">
        <strong>
          {countOf(glyphCount, 'glyph')}, {describeSize(summary)}
        </strong>
      </p>
      {warnings.slice(0, MAX_LISTED_WARNINGS).map((warning, index) => (
        <p key={index} className="export-note warning">
          <TriangleAlert />
          {warning}
        </p>
      ))}
      {restCount > 0 && <p className="quiet-text">and {countOf(restCount, 'more', 'more')}</p>}
    </>
  );
}

export function Result({ result }: { result: ExportResult }): ReactNode {
  const { outcome, message } = result.verdict;
  return (
    <>
      <p className="export-path">{result.path}</p>
      <p role="alert" className={`export-note ${outcome}`}>
        {VERDICT_ICONS[outcome]}
        {message}
      </p>
      <Summary summary={result} />
    </>
  );
}
