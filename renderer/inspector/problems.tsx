import './problems.css';
import { CircleAlert, EyeOff, TriangleAlert } from 'lucide-react';
import { type ReactNode, memo, useEffect, useRef, useState } from 'react';
import type { CellAddress } from '../../core/document/change';
import type { Problem } from '../../core/problems/problem';
import { mendStrays } from '../../core/sheets/sheet';
import { editCells } from '../actions/cells';
import {
  activeProblem,
  addressOf,
  dismissProblem,
  goToProblem,
  keyOf,
  listedProblems,
} from '../actions/problems';
import { putSheet } from '../actions/sheets';
import { call } from '../api';
import {
  nextProblemCommand,
  previousProblemCommand,
  restoreDismissedCommand,
} from '../commands/proofread';
import { useLive } from '../state/live';
import { reportFailure } from '../state/notices';
import { useProject } from '../state/project';
import { selectCell } from '../state/selection';
import { CommandButton } from '../ui/command-button';
import { ProblemGlyphs } from './problem-glyphs';

const FIX_LABELS = { mendStrays: 'Mend', convertSheet: 'Convert' };
const PROBLEMS_PER_PAGE = 30;

function mend(problems: readonly Problem[]): void {
  const addresses = problems.flatMap((problem) => addressOf(problem) ?? []);
  editCells('Mend', addresses, (cell) => ({ ...cell, bitmap: mendStrays(cell.bitmap) }));
}

async function fix(problem: Problem, address: CellAddress): Promise<void> {
  selectCell(address);
  if (problem.fix === 'mendStrays') mend([problem]);
  else putSheet('Convert Sheet', await call('convertSheet', { fileName: address.fileName }));
}

interface ItemProps {
  readonly problem: Problem;
  readonly isActive: boolean;
}

/** Every check sends the whole list anew, though a stroke changes little of it. */
function areSame(before: ItemProps, after: ItemProps): boolean {
  return before.problem === after.problem
    ? before.isActive === after.isActive
    : JSON.stringify(before) === JSON.stringify(after);
}

const ProblemItem = memo(function ProblemItem({ problem, isActive }: ItemProps): ReactNode {
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isActive) item.current?.scrollIntoView({ block: 'nearest' });
  }, [isActive]);

  function dismiss(): void {
    // The focus would otherwise be lost with the button.
    const neighbour = item.current?.nextElementSibling ?? item.current?.previousElementSibling;
    (neighbour?.querySelector('button') ?? item.current?.closest('section'))?.focus();
    dismissProblem(problem);
  }

  const address = addressOf(problem);
  const Icon = problem.severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <li ref={item} className={`problem ${problem.severity}`} aria-current={isActive}>
      <Icon role="img" aria-label={problem.severity} />
      {address ? (
        <button
          type="button"
          className="problem-text"
          aria-label={problem.summary && problem.message}
          onClick={() => goToProblem(problem)}
        >
          {problem.summary ?? problem.message}
        </button>
      ) : (
        <p className="problem-text">{problem.message}</p>
      )}
      {problem.id && (
        <button
          type="button"
          className="icon problem-dismiss"
          title="Dismiss: it is meant to be so"
          aria-label="Dismiss"
          onClick={dismiss}
        >
          <EyeOff aria-hidden />
        </button>
      )}
      {problem.codePoints && <ProblemGlyphs problem={problem} codePoints={problem.codePoints} />}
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
}, areSame);

export function Problems(): ReactNode {
  const reported = useProject((state) => state.problems);
  const dismissedCount = useProject((state) => state.font.info.dismissed).length;
  const activeKey = useLive(() => {
    const active = activeProblem();
    return active && keyOf(active);
  });
  const [pageCount, setPageCount] = useState(1);

  const problems = listedProblems();
  const unlistedCount = reported.totalCount - reported.problems.length;
  const count = problems.length + unlistedCount;
  const activeIndex = problems.findIndex((problem) => keyOf(problem) === activeKey);
  const shownPages = Math.max(pageCount, Math.ceil((activeIndex + 1) / PROBLEMS_PER_PAGE));
  const shown = problems.slice(0, shownPages * PROBLEMS_PER_PAGE);
  const mendable = problems.filter((problem) => problem.fix === 'mendStrays');
  return (
    <section className="problems" aria-label="Problems" tabIndex={-1}>
      <div className="bar">
        <h2 className="heading">Problems</h2>
        {count > 0 && <span className="badge">{count}</span>}
        <span className="spacer" />
        <CommandButton command={previousProblemCommand} />
        <CommandButton command={nextProblemCommand} />
      </div>
      {count === 0 && <p className="quiet-text">None found.</p>}
      {mendable.length > 1 && (
        <button type="button" className="problems-action" onClick={() => mend(mendable)}>
          Mend all {mendable.length}
        </button>
      )}
      <ul>
        {shown.map((problem, index) => (
          <ProblemItem key={keyOf(problem)} problem={problem} isActive={index === activeIndex} />
        ))}
      </ul>
      {shown.length < problems.length ? (
        <button
          type="button"
          className="problems-action"
          onClick={() => setPageCount(shownPages + 1)}
        >
          Show more ({count - shown.length} left)
        </button>
      ) : (
        unlistedCount > 0 && <p className="quiet-text">And {unlistedCount} more.</p>
      )}
      {dismissedCount > 0 && (
        <CommandButton
          command={restoreDismissedCommand}
          className="quiet quiet-text problems-action"
        >
          Restore {dismissedCount} dismissed
        </CommandButton>
      )}
    </section>
  );
}
