import path from 'node:path';
import { writeFilesAtomically } from '../../backend/files';
import { FONT_JSON } from '../../backend/project/locate';
import { FontDocument } from '../../core/document/document';
import { UserError } from '../../core/errors';
import { PixelFont } from '../../core/font/pixel-font';
import { abfFormat } from '../../core/formats/abf/abf';
import type { Written } from '../../core/formats/format';
import { parseSheetFileName } from '../../core/sheets/file-name';
import { loadSource } from '../source';
import { warn } from '../terminal';

export interface CompileOptions {
  readonly output: string;
  readonly name?: string;
}

export async function compile(sourcePath: string, { output, name }: CompileOptions): Promise<void> {
  const outputName = path.basename(output);
  if (outputName === FONT_JSON || parseSheetFileName(outputName) !== undefined) {
    throw new UserError(`Cannot write ${output}: that is the name of a font's source file.`);
  }
  const { bytes, warnings } = await compileToAbf(sourcePath, name);
  warnings.forEach(warn);
  writeFilesAtomically([{ path: output, bytes }]);
}

/** Fails if a sheet is unreadable, since the font would lack its glyphs. */
export async function compileToAbf(sourcePath: string, name?: string): Promise<Written> {
  const { font, problems } = await loadSource(sourcePath);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new UserError(errors.map(({ message }) => message).join('\n'));
  const info = { ...font.info, name: name ?? font.info.name };
  const named = new FontDocument({ ...font.toData(), info });
  try {
    const { bytes, warnings } = await abfFormat.write(new PixelFont(named));
    return { bytes, warnings: [...problems.map(({ message }) => message), ...warnings] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`Cannot compile ${sourcePath}. ${error.message}`, { cause: error });
  }
}
