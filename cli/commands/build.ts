import path from 'node:path';
import { BuildError, findBuildFile } from '../../backend/build/build-file';
import { Builder } from '../../backend/build/builder';
import { nextChange } from '../../backend/build/watch';
import { byteLengthOf } from '../../backend/export/run';
import { readFile } from '../../backend/files';
import { messageOf } from '../../core/errors';
import { countOf } from '../../core/words';
import { describeProblem, tell, warn } from '../terminal';

/** Whether it succeeded. */
async function buildOnce(builder: Builder, filePath: string): Promise<boolean> {
  try {
    for (const { line, outputPath, built, isChanged } of await builder.run()) {
      for (const warning of built.warnings) warn(`${filePath}:${line}: ${warning}`);
      const shown = path.relative('.', outputPath) || '.';
      const glyphCount = built.codePoints.length - (built.omitted?.length ?? 0);
      const size = `${countOf(glyphCount, 'glyph')}, ${countOf(byteLengthOf(built), 'byte')}`;
      tell(isChanged ? `Wrote ${shown} (${size}).` : `${shown} is up to date.`);
    }
    return true;
  } catch (error) {
    const messages = error instanceof BuildError ? error.mistakes : [messageOf(error)];
    for (const message of messages) tell(describeProblem({ severity: 'error', message }));
    if (error instanceof BuildError) tell('Nothing was written.');
    return false;
  }
}

export async function build(given: string | undefined, flags: { watch?: boolean }): Promise<void> {
  const fontsFolder = process.env.FONTS_DIR || process.env.GLYPHR_CONFIG || undefined;
  const filePath = findBuildFile(given, fontsFolder);
  // A mistyped path fails here, and is not watched for ever.
  readFile(filePath);
  const builder = new Builder(filePath, fontsFolder);
  if (!flags.watch) {
    if (!(await buildOnce(builder, filePath))) process.exitCode = 1;
    return;
  }
  for (;;) {
    await buildOnce(builder, filePath);
    tell('Watching for changes. Ctrl+C stops.');
    await nextChange(builder);
  }
}
