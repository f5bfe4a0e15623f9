import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CellAddress } from '../../core/document/change';
import type { Problem } from '../../core/problems/problem';
import { mendStrays } from '../../core/sheets/sheet';
import { editCells } from '../actions/cells';
import { putSheet } from '../actions/sheets';
import { call } from '../api';
import { reportFailure } from '../state/notices';
import { useProject } from '../state/project';
import { selectCell } from '../state/selection';

const FIX_LABELS = { mendStrays: 'Mend', convertSheet: 'Convert' };

function addressOf({ fileName, codePoint }: Problem): CellAddress | undefined {
  return fileName === undefined || codePoint === undefined ? undefined : { fileName, codePoint };
}

function mend(problems: readonly Problem[]): void {
  const addresses = problems.flatMap((problem) => addressOf(problem) ?? []);
  editCells('Mend', addresses, (cell) => ({ ...cell, bitmap: mendStrays(cell.bitmap) }));
}

async function fix(problem: Problem, address: CellAddress): Promise<void> {
  selectCell(address);
  if (problem.fix === 'mendStrays') mend([problem]);
  else putSheet('Convert Sheet', await call('convertSheet', { fileName: address.fileName }));
}

function ProblemItem({ problem }: { problem: Problem }): ReactNode {
  const address = addressOf(problem);
  const Icon = problem.severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <li className={`problem ${problem.severity}`}>
      <Icon role="img" aria-label={problem.severity} />
      {address ? (
        <button
          type="button"
          className="problem-text"
          onClick={() => selectCell(address, problem.pixel)}
        >
          {problem.message}
        </button>
      ) : (
        <p className="problem-text">{problem.message}</p>
      )}
      {problem.fix && address && (
        <button
          type="button"
          className="problem-fix"
          onClick={() => void fix(problem, address).catch(reportFailure)}
        >
          {FIX_LABELS[problem.fix]}
        </button>
      )}
    </li>
  );
}

export function Problems(): ReactNode {
  const { problems, totalCount } = useProject((state) => state.problems);
  const mendable = problems.filter((problem) => problem.fix === 'mendStrays');
  return (
    <section className="problems" aria-label="Problems">
      <div className="bar">
        <h2 className="heading">Problems</h2>
        {totalCount > 0 && <span className="badge">{totalCount}</span>}
        <span className="spacer" />
        {mendable.length > 1 && (
          <button type="button" className="quiet" onClick={() => mend(mendable)}>
            Mend all {mendable.length}
          </button>
        )}
      </div>
      {totalCount === 0 && <p className="quiet-text">None found.</p>}
      <ul>
        {problems.map((problem) => (
          <ProblemItem key={problem.message} problem={problem} />
        ))}
      </ul>
      {totalCount > problems.length && (
        <p className="quiet-text">And {totalCount - problems.length} more.</p>
      )}
    </section>
  );
}
