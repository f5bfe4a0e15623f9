import { sameSize } from '../../core/bitmap';
import type { FontDocument } from '../../core/document/document';
import { sameSheet } from '../../core/document/merge-sheet';
import { UserError } from '../../core/errors';
import { OpenProject } from '../open-project';
import type { LoadedProject } from '../project/load';
import { planFiles } from '../project/save';

/**
 * The project as it stood when its files held `savedFont`, which it takes over. Whatever has
 * happened to them since is then a change from outside like any other: the window merges it as an
 * undoable step, and the designer settles any conflict.
 */
export function projectAsSaved(
  savedFont: FontDocument,
  { font, stored, fileProblems }: LoadedProject,
): OpenProject {
  const { location } = stored;
  if (!stored.fontJson && !sameSize(savedFont.info.cellSize, font.info.cellSize))
    throw new UserError(`${location.fontJsonPath} has gone, and the sheets need its cell size.`);
  const changedNames = savedFont.sheets
    .filter((sheet) => !sameSheet(sheet, font.sheet(sheet.fileName)))
    .map(({ fileName }) => fileName);
  const files = planFiles(savedFont, stored, new Set(changedNames), location);
  const project = new OpenProject(savedFont, files, fileProblems);
  // Finds the files of which this is now the only copy.
  if (changedNames.length > 0) project.readFolder();
  return project;
}
