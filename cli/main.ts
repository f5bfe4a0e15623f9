#!/usr/bin/env node
import { CommanderError } from 'commander';
import { messageOf } from '../core/errors';
import { createProgram } from './program';
import { describeProblem, tell } from './terminal';

const EXIT_FAILURE = 1;
const EXIT_WRONG_USAGE = 2;

createProgram(process.argv[2])
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      // Commander has already printed the help or the mistake.
      process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE;
    } else {
      tell(describeProblem({ severity: 'error', message: messageOf(error) }));
      process.exitCode = EXIT_FAILURE;
    }
  });
