import { PixelFont } from '../../core/font/pixel-font';
import { runCheck } from '../../core/problems/problem';
import { proofread } from '../../core/problems/proofread';
import { countOf } from '../../core/words';
import { loadSource } from '../source';
import { describeProblem, print } from '../terminal';

const JSON_VERSION = 1;

export interface CheckOptions {
  readonly json?: boolean;
  readonly strict?: boolean;
}

export async function check(sourcePath: string, { json, strict }: CheckOptions): Promise<void> {
  const { font, problems: sourceProblems } = await loadSource(sourcePath);
  const problems = [...sourceProblems, ...runCheck(proofread, font)];
  const glyphCount = new PixelFont(font).codePoints().length;
  const errorCount = problems.filter(({ severity }) => severity === 'error').length;
  const warningCount = problems.length - errorCount;
  if (json) {
    const report = { version: JSON_VERSION, glyphCount, errorCount, warningCount, problems };
    print(JSON.stringify(report, null, 2));
  } else {
    for (const problem of problems) print(describeProblem(problem));
    print(
      `${countOf(glyphCount, 'glyph')}, ${countOf(errorCount, 'error')}, ${countOf(warningCount, 'warning')}.`,
    );
  }
  if (errorCount > 0 || (strict && warningCount > 0)) process.exitCode = 1;
}
