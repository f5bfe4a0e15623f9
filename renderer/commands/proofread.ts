import { ChevronDown, ChevronUp } from 'lucide-react';
import {
  activeProblem,
  dismissProblem,
  listedProblems,
  restoreDismissed,
  stepToProblem,
} from '../actions/problems';
import { currentFont } from '../state/project';
import type { Command } from './command';

const hasProblems = (): boolean => listedProblems().length > 0;

export const nextProblemCommand: Command = {
  id: 'problems.next',
  label: 'Next Problem',
  shortcuts: ['F8'],
  icon: ChevronDown,
  isEnabled: hasProblems,
  run: () => stepToProblem(1),
};

export const previousProblemCommand: Command = {
  id: 'problems.previous',
  label: 'Previous Problem',
  shortcuts: ['Shift+F8'],
  icon: ChevronUp,
  isEnabled: hasProblems,
  run: () => stepToProblem(-1),
};

const dismissProblemCommand: Command = {
  id: 'problems.dismiss',
  label: 'Dismiss Problem',
  shortcuts: ['CmdOrCtrl+F8'],
  isEnabled: () => activeProblem()?.id !== undefined,
  run() {
    const problem = activeProblem();
    if (problem) dismissProblem(problem);
  },
};

export const restoreDismissedCommand: Command = {
  id: 'problems.restoreDismissed',
  label: 'Restore Dismissed Problems',
  isEnabled: () => currentFont().info.dismissed.length > 0,
  run: restoreDismissed,
};

export const proofreadCommands: readonly Command[] = [
  nextProblemCommand,
  previousProblemCommand,
  dismissProblemCommand,
  restoreDismissedCommand,
];
