import type { ExportTarget, FormatChoice } from '../../core/api/export';
import { fileStemOf } from '../../core/formats/file-stem';
import { nearbyFolder } from '../actions/project';
import { choosePath } from '../dialogs/file-chooser';
import { baseName, parentFolder } from '../paths';
import { currentFont } from '../state/project';

/** Starts from where this source last went in this format, or else beside the last export. */
export function chooseOutput(
  { id, label, output, extension }: Pick<FormatChoice, 'id' | 'label' | 'output' | 'extension'>,
  targets: readonly ExportTarget[],
  sourcePath?: string,
): Promise<string | undefined> {
  const previous = targets.findLast(
    ({ formatId, source }) => formatId === id && source?.path === sourcePath,
  )?.path;
  const nearest = previous ?? targets.at(-1)?.path;
  const isFolder = output === 'folder';
  const name = sourcePath ? baseName(sourcePath).replace(/\.\w+$/, '') : currentFont().info.name;
  const newName = fileStemOf(name) + (isFolder ? `-${id}` : extension);
  return choosePath({
    purpose: isFolder ? 'folder' : 'saveFile',
    title: `Export ${label}`,
    startFolder: nearest ? parentFolder(nearest) : nearbyFolder(),
    suggestedName: previous ? baseName(previous) : newName,
    ...(!isFolder && { extensions: [extension] }),
  });
}
