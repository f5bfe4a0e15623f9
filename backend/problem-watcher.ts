import type { FontDocument } from '../core/document/document';
import type { Check, Problem } from '../core/problems/problem';

const QUIET_MS = 60;
const SLICE_MS = 1;

/**
 * Rechecks a font once edits pause, a millisecond at a time, so that a stroke never waits for
 * a check however large the font is.
 */
export class ProblemWatcher {
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly font: FontDocument,
    private readonly check: Check,
    private readonly report: (problems: Problem[]) => void,
  ) {}

  restart(): void {
    this.stop();
    const steps = this.check(this.font);
    const problems: Problem[] = [];
    const runSlice = (): void => {
      for (const deadline = performance.now() + SLICE_MS; performance.now() < deadline;) {
        const step = steps.next();
        if (step.done) return this.report(problems);
        if (step.value) problems.push(step.value);
      }
      this.#timer = setTimeout(runSlice);
    };
    this.#timer = setTimeout(runSlice, QUIET_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
