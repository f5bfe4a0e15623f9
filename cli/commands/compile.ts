import { refuseSourceFile } from '../../backend/export/write-files';
import { writeFilesAtomically } from '../../backend/files';
import { UserError } from '../../core/errors';
import { PixelFont } from '../../core/font/pixel-font';
import { type CompiledAbf, compileAbf } from '../../core/formats/abf/abf';
import { loadSource } from '../source';
import { warn } from '../terminal';

export interface CompileOptions {
  readonly output: string;
  readonly name?: string;
}

export async function compile(sourcePath: string, { output, name }: CompileOptions): Promise<void> {
  refuseSourceFile(output);
  const { bytes, warnings } = await compileToAbf(sourcePath, name);
  warnings.forEach(warn);
  writeFilesAtomically([{ path: output, bytes }]);
}

/** Fails if a sheet is unreadable, since the font would lack its glyphs. */
export async function compileToAbf(sourcePath: string, name?: string): Promise<CompiledAbf> {
  const { font, problems } = await loadSource(sourcePath);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new UserError(errors.map(({ message }) => message).join('\n'));
  try {
    const { bytes, warnings } = await compileAbf(new PixelFont(font), name);
    return { bytes, warnings: [...problems.map(({ message }) => message), ...warnings] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`Cannot compile ${sourcePath}. ${error.message}`, { cause: error });
  }
}
